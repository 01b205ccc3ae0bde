#include "operations/evaluate/mismatches.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text/text.hpp"

namespace qcn::evaluation {

void Mismatches::Sample::add(const std::string& item) {
  constexpr std::size_t most_named = 10;
  if (++count <= most_named) first.push_back(item);
}

std::string Mismatches::Sample::text() const {
  return fmt::format("{} ({}{})", count, joined(first, ", "), count > first.size() ? ", and more" : "");
}

void Mismatches::note_pair(const NetworkData& gold, const NetworkData& system, const Partners& partners) {
  ++shared_documents_;
  const auto note_lone = [&](std::size_t side, const NetworkData& network, const Partners& own) {
    for (Variable variable = 0; variable < own.size(); ++variable) {
      // The calendar places a date, so it is no stranger to the other side.
      if (!own[variable] && !network.variables.is_date(variable))
        variables_[side].add(in_quotes(network.variables.name(variable)) +
                             (network.name.empty() ? "" : " in " + printable(network.name)));
    }
  };
  note_lone(0, gold, partners);
  note_lone(1, system, inverse(partners, system.variables.size()));
  for (Variable variable = 0; variable < partners.size(); ++variable) {
    const std::optional<std::size_t> partner = partners[variable];
    if (!partner || gold.variables.is_date(variable)) continue;
    ++shared_variables_;
    // Two annotations of one event may mark a little more or less of the text.
    const std::string own = folded(annotation_of(gold, variable).words);
    const std::string other = folded(annotation_of(system, static_cast<Variable>(*partner)).words);
    if (own.find(other) == std::string::npos && other.find(own) == std::string::npos)
      reworded_.add(in_quotes(gold.variables.name(variable)) + " and " +
                    in_quotes(system.variables.name(static_cast<Variable>(*partner))));
  }
}

void Mismatches::tell(const Notify& notify) const {
  if (!notify) return;
  const auto tell_of = [&](const char* kind, const std::array<Sample, 2>& lone, std::size_t shared) {
    for (std::size_t side = 0; side < 2; ++side) {
      if (lone[side].count > 0)
        notify(fmt::format("{} that only the {} side has, whose links count too: {}", kind,
                           side == 0 ? "gold" : "system", lone[side].text()));
    }
    constexpr std::size_t strangers_for_each_shared = 4;
    if (std::min(lone[0].count, lone[1].count) > strangers_for_each_shared * shared)
      notify(fmt::format("the two sides share {} of their {}, so their ids probably differ",
                         shared == 0 ? "none" : fmt::format("only {}", shared), kind));
  };
  tell_of("documents", documents_, shared_documents_);
  tell_of("variables", variables_, shared_variables_);
  if (reworded_.count > 0)
    notify(fmt::format(
        "ids that mark other words on each side are paired all the same{}: {}",
        2 * reworded_.count > shared_variables_ ? ", though with so many their ids probably differ" : "",
        reworded_.text()));
}

}  // namespace qcn::evaluation
