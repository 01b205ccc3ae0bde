#include "files/tables/unmatched_events.hpp"

#include <algorithm>
#include <map>

#include "base/text/word_runs.hpp"

namespace qcn {
namespace {

// For each variable, the first event whose name contains the variable's name, is contained in it, or differs
// from it by one slip.
std::map<Variable, std::string> likely_events(const TextMap<Variable>& variables,
                                              const TextMap<std::string_view>& events) {
  constexpr std::size_t most_pairs_to_compare = 100'000;
  std::map<Variable, std::string> likely;
  const auto offer = [&](Variable variable, std::string_view event) {
    const auto [entry, is_new] = likely.try_emplace(variable, event);
    entry->second = std::min(entry->second, std::string(event));
  };
  for (const auto& [plain, event] : events) {
    std::vector<std::string> runs = shorter_word_runs(plain);
    runs.push_back(plain);
    for (const std::string& run : runs) {
      if (const auto found = variables.find(run); found != variables.end()) offer(found->second, event);
    }
  }
  for (const auto& [plain, variable] : variables) {
    for (const std::string& run : shorter_word_runs(plain)) {
      if (const auto found = events.find(run); found != events.end()) offer(variable, found->second);
    }
    // Names that end in a digit are not searched for slips, since ids such as e12 and e13 are alike by
    // design.
    if (variables.size() * events.size() > most_pairs_to_compare || plain.size() < 5 || plain.size() > 60 ||
        is_digit(plain.back()))
      continue;
    for (const auto& [other, event] : events) {
      if (other.size() <= plain.size() + 1 && edit_distance(plain, other) == 1) offer(variable, event);
    }
  }
  return likely;
}

}  // namespace

void tell_of_unmatched_events(const NetworkData& network, const std::vector<std::string_view>& events,
                              const std::string& file, Notices& notices) {
  if (!notices.are_heard() || network.variables.are_numbered()) return;
  std::vector<bool> is_event(network.variables.size());
  TextMap<std::string_view> other_events;
  for (const std::string_view event : events) {
    const std::optional<Variable> variable = network.variables.find(event);
    if (variable) is_event[*variable] = true;
    if (!variable) other_events.emplace(plain_words(event), event);
  }
  TextMap<Variable> unmatched;
  for (Variable variable = 0; !other_events.empty() && variable < is_event.size(); ++variable) {
    if (!is_event[variable] && !network.variables.is_date(variable))
      unmatched.emplace(plain_words(network.variables.name(variable)), variable);
  }
  if (unmatched.empty()) return;
  const std::map<Variable, std::string> likely = likely_events(unmatched, other_events);
  for (const auto& [variable, event] : likely)
    notices.tell(NoticeKind::assumption, {file},
                 "{} is no event of this table, and so gets no dates; did you mean {}?",
                 in_quotes(network.variables.name(variable)), in_quotes(event));
  if (likely.empty() && std::count(is_event.begin(), is_event.end(), true) == 0)
    notices.tell(NoticeKind::assumption, {file},
                 "no variable of {} is an event of this table, whose first is {}", in_quotes(network.name),
                 in_quotes(events.front()));
}

}  // namespace qcn
