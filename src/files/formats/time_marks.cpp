#include "files/formats/time_marks.hpp"

#include <fmt/format.h>

#include "base/calendar/iso_date.hpp"
#include "files/formats/gap_marks.hpp"
#include "files/formats/name_warnings.hpp"
#include "files/typed/qcn_text.hpp"
#include "model/network/time_kinds.hpp"

namespace qcn {

void TimeReader::settle(NetworkData& network, const TimeMarks& marks, Naming naming) {
  for (const auto& [variable, where] : marks.instants)
    located_at(where, [&, name = network.variables.name(variable)] { declare_instant(network, name); });
  if (network.calculus->domain() != Domain::intervals) {
    if (!marks.dates.empty())
      notices_->tell(NoticeKind::assumption, marks.dates.begin()->second,
                     "dates are for Allen's algebra, so here this is just a name");
    return;
  }
  settle_marked_dates(network, marks);
  find_unmarked_dates(network, naming == Naming::cells);
  if (options_->dates && naming == Naming::typed) count_bare_years(network, marks);
  if (options_->dates && !network.provenance.unmarked_dates.empty()) refuse_bare_numbers(network, file_);
  if (options_->dates) count_unmarked_dates(network, false);
  settle_phrases(network, marks);
  settle_open_gaps(network, marks, file_);
}

void TimeReader::count_bare_years(NetworkData& network, const TimeMarks& marks) {
  for (const Variable variable : bare_years(network, marks)) {
    const std::string name = network.variables.name(variable);
    network.provenance.unmarked_dates.push_back(
        {variable, calendar::years(std::stoi(name)), true, 0, name + " is that date"});
  }
}

void TimeReader::settle_phrases(NetworkData& network, const TimeMarks& marks) {
  std::map<std::pair<const Phrase*, Operands>, Relation> meanings;
  for (const auto& [index, phrase, likelier_words, is_as_qcn_writes] : marks.phrases) {
    const ConstraintData& each = network.constraint(index);
    const Operands operands = operands_of(network.variables, each.from, each.to);
    if (!likelier_words.empty() && operands.second == TimeKind::date && !operands.is_first_an_instant &&
        !network.variables.is_date(each.from))
      notices_->tell(is_as_qcn_writes ? NoticeKind::remark : NoticeKind::assumption,
                     {file_, network.line(index)},
                     "this is Allen's relation, in which one is the very {} part of the other; write it in "
                     "braces if so, and otherwise write '{}'",
                     likelier_words.starts_with("ends") ? "last" : "first", likelier_words);
    const auto [entry, is_new] = meanings.try_emplace({phrase.get(), operands});
    if (is_new) {
      for (const Comparison& comparison : phrase->comparisons)
        located_at({file_, network.line(index)}, [&] { require_one_reading(comparison, operands); });
      entry->second = phrase->relation(*network.calculus, operands);
    }
    network.set_relation(index, entry->second);
  }
}

void TimeReader::settle_marked_dates(NetworkData& network, const TimeMarks& marks) {
  for (const auto& [variable, where] : marks.dates)
    dates_.look_at(network.variables.name(variable).substr(1), where);
  for (const auto& [variable, where] : marks.dates) {
    const std::string name = network.variables.name(variable);
    if (const std::optional<calendar::ParsedDate> date = dates_.read(name.substr(1), where)) {
      located_at(where,
                 [&, dated = variable] { network.variables.set_kind(dated, TimeKind::date, date->stretch); });
      if (name.size() < 5 && parse_unsigned(name.substr(1)))
        notices_->tell(name.size() < 4 ? NoticeKind::assumption : NoticeKind::remark, where,
                       "{} is read as a year; a decade is written as @179X, and a name in quotes",
                       in_quotes(name));
      network.provenance.earlier_reading = "took " + in_quotes(name) + " for a name";
      continue;
    }
    // A word such as @2pac is no error, since qcn has always read it as a name.
    const bool is_wordy =
        lower_case(name).find_first_not_of("@0123456789-+:/.,twqhzxs ") != std::string::npos &&
        name.find(' ') == std::string::npos;
    if (!is_wordy)
      throw Error(
          where,
          in_quotes(name) +
              " is no date such as @1789-07-14 or @2024-05-03T14:00; if it is a name, put it in quotes");
    notices_->tell(NoticeKind::assumption, where,
                   "{} is no date such as @1789-07-14, so it is read as a name", in_quotes(name));
  }
}

namespace {

// The variables whose names could be full dates, each with the first line that has it.
std::map<Variable, std::uint32_t> possible_dates(const NetworkData& network, bool takes_any_form) {
  constexpr std::size_t shortest = 8;
  std::map<Variable, std::uint32_t> first_lines;
  for (Variable variable = network.variables.numbered_count(); variable < network.variables.size();
       ++variable) {
    const std::string name = network.variables.name(variable);
    if (name.size() >= shortest && !network.variables.is_date(variable) &&
        (takes_any_form || is_digit(name[1])))
      first_lines[variable] = 0;
  }
  for (ConstraintIndex index = first_lines.empty() ? 0 : network.size(); index-- > 0;) {
    for (const Variable variable : {network.constraint(index).from, network.constraint(index).to}) {
      if (first_lines.contains(variable)) first_lines[variable] = network.line(index);
    }
  }
  return first_lines;
}

}  // namespace

void TimeReader::find_unmarked_dates(NetworkData& network, bool is_table) {
  const bool takes_any_form = is_table && options_->dates;
  const std::map<Variable, std::uint32_t> first_lines = possible_dates(network, takes_any_form);
  for (const auto& [variable, line] : first_lines) {
    if (takes_any_form) dates_.look_at(network.variables.name(variable), {file_, line});
  }
  for (const auto& [variable, line] : first_lines) {
    const std::string name = network.variables.name(variable);
    try {
      const auto date = takes_any_form ? dates_.read(name, {file_, line}) : calendar::parse_iso_date(name);
      if (date && date->has_day)
        network.provenance.unmarked_dates.push_back(
            {variable, date->stretch, true, line, name + " is that date"});
    } catch (const Error& error) {
      if (!options_->dates) continue;
      if (takes_any_form) throw;
      throw Error({file_, line}, fmt::format("the date {}: {}", in_quotes(name), error.message()));
    }
  }
}

void TimeReader::warn_of_impossible_relations(const NetworkData& network) const {
  if (!network.variables.has_kinds() || !notices_->are_heard()) return;
  const PlainLabels labels(network);
  const auto named = [&](std::string_view names) { return allen_relation(*network.calculus, names); };
  // A label with `meets` and not `overlaps` was probably meant to include the instant at the end.
  const std::array<std::pair<Relation, Relation>, 2> touching{
      {{named("meets"), named("overlaps starts finished-by equals")},
       {named("met-by"), named("overlapped-by finishes started-by equals")}}};

  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& each = network.constraint(index);
    if (!network.variables.is_instant(each.from) && !network.variables.is_instant(each.to)) continue;
    const Relation label = network.relation(index);
    const Relation possible = labels.possible(each.from, each.to);
    const bool means_touching = std::ranges::any_of(touching, [&](const auto& pair) {
      return label.intersects(pair.first) && !label.intersects(pair.second);
    });
    if (label.empty() || (label.intersects(possible) && !means_touching)) continue;
    notices_->tell(NoticeKind::assumption, {file_, network.line(index)},
                   "an instant has no length, so all that can hold here is {}",
                   printable(qcn_statement(network, each.from, possible, each.to)));
  }
}

}  // namespace qcn
