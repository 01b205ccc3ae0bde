#include "files/tables/event_plans.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "base/calendar/calendar.hpp"
#include "base/errors/error.hpp"
#include "base/text/csv_cell.hpp"
#include "files/dates/amount_reader.hpp"
#include "files/dates/date_reader.hpp"
#include "files/tables/event_doubts.hpp"
#include "model/network/time_kinds.hpp"

namespace qcn {

namespace {

// Spreadsheets save 2.5 as "2,5" in much of the world. Before just three digits, the comma could mark
// thousands.
std::string with_decimal_point(std::string_view text) {
  std::string number(text);
  const std::size_t comma = text.find(',');
  if (comma == std::string_view::npos || !parse_unsigned(text.substr(0, comma))) return number;
  const std::string_view rest = text.substr(comma + 1);
  const std::size_t digits = std::min(rest.find_first_not_of("0123456789"), rest.size());
  if (digits > 0 && digits != 3) number[comma] = '.';
  return number;
}

// Planning tools write "3FS+2d" or "3SS".
bool has_link_type(std::string_view name) {
  const std::string_view start = trimmed(name.substr(0, name.find_first_of("+-")));
  return start.size() > 2 && is_among(start.substr(start.size() - 2), "FS SS FF SF");
}

}  // namespace

void EventPlans::object_to(const Cell& cell, const std::string& cause) {
  const Location where{*path_, cell.line, cell.column};
  if (!columns_->has_dates()) throw Error(where, cause);
  notices_->tell(NoticeKind::passed_over, where, "this cell is passed over: {}", cause);
}

void EventPlans::add_duration(Variable event, const Cell& cell, std::span<const EventDate> dates) {
  const std::string_view text = trimmed(cell.text);
  if (text.empty() || text == "-" || calendar::is_blank_date(text)) return;
  const Location where{*path_, cell.line, cell.column};
  if (!columns_->unit.empty() && !is_time_unit(columns_->unit))
    return object_to(
        cell,
        "the header's unit is none that qcn knows; write it as in 'duration (days)' or 'duration (min)'");
  const std::optional<AmountRange> length =
      located_at(where, [&] { return parse_amounts(with_decimal_point(text), columns_->unit); });
  if (!length) return object_to(cell, about_unread_amounts(text));
  if (is_among(folded(network_->variables.name(event)), "total total: totals grandtotal subtotal sum"))
    notices_->tell(NoticeKind::assumption, where,
                   "the row {} is taken for an event; if it only adds up the others, take it out",
                   in_quotes(network_->variables.name(event)));
  AmountTally own;
  own.add(*length);
  if (own.has_bare_numbers() && network_->variables.has_dates())
    return object_to(cell,
                     fmt::format("{}, or in the header, as in 'duration (days)'", bare_numbers_with_dates));
  if (length->most && length->most->amount.count == Decimal() && length->most->amount.months == Decimal() &&
      !network_->variables.is_instant(event))
    return object_to(cell,
                     "an interval cannot last 0; for a milestone, add a column 'kind' that says instant");
  located_at(where, [&] { require_gap_fits(*network_, network_->tally(), length.value()); });
  tell_of_misfit(*length, dates, where, *notices_);
  network_->add({{event, event},
                 network_->calculus->universal(),
                 {static_cast<std::uint32_t>(cell.line), true},
                 GapData{Endpoint::start, Endpoint::end, *length}},
                {fmt::format("{} lasts {}", network_->variables.name(event), format_amounts(*length)),
                 keeps_spans_ ? cell.span : ByteRange()});
}

std::optional<Variable> EventPlans::event_named(std::string_view name) const {
  if (const std::optional<Variable> variable = network_->variables.find(name)) return variable;
  const auto alias = aliases_.find(name);
  return alias == aliases_.end() ? std::nullopt : std::optional(alias->second);
}

// A name may have commas or spaces of its own, so a text is parted only if it is no name.
std::vector<std::string_view> EventPlans::names_in(std::string_view list) const {
  list = trimmed(list);
  if (event_named(list)) return {list};
  const std::size_t mark =
      list.find_first_of(";|\n") != std::string_view::npos ? list.find_first_of(";|\n") : list.find(',');
  if (list.size() > 1 && is_among(std::string{list.front(), list.back()}, "[] {}"))
    return names_in(list.substr(1, list.size() - 2));
  if (mark != std::string_view::npos) {
    std::vector<std::string_view> names;
    for (std::size_t start = 0, end = 0; start <= list.size(); start = end + 1) {
      end = std::min(list.find(list[mark], start), list.size());
      std::ranges::copy(names_in(list.substr(start, end - start)), std::back_inserter(names));
    }
    return names;
  }
  if (list.size() > 1 && is_among(std::string{list.front(), list.back()}, "\"\" ''"))
    return {list.substr(1, list.size() - 2)};
  std::vector<std::string_view> words = split_words(list);
  if (std::ranges::all_of(words, [&](std::string_view word) { return event_named(word).has_value(); }))
    return words;
  return list == "-" || is_among(lower_case(list), "none n/a") ? std::vector<std::string_view>()
                                                               : std::vector{list};
}

// The span is empty if the cell's text is not in the file as it stands.
ByteRange EventPlans::span_of(std::string_view part, const Cell& cell) const {
  if (!keeps_spans_) return {};
  if (part == trimmed(cell.text)) return cell.span;
  const std::size_t quotes = cell.span.end - cell.span.begin - cell.text.size();
  const std::size_t start =
      cell.span.begin + quotes / 2 + static_cast<std::size_t>(part.data() - cell.text.data());
  return quotes == 0 || quotes == 2 ? ByteRange{start, start + part.size()} : ByteRange();
}

void EventPlans::add_predecessors(Variable event, const Cell& cell) {
  constexpr std::size_t most_brackets = 100;
  if (std::ranges::count_if(cell.text, [](char c) { return c == '[' || c == '{'; }) >
      std::ptrdiff_t{most_brackets})
    return object_to(cell, "expected a list of names");
  for (const std::string_view name : names_in(cell.text)) {
    const std::optional<Variable> earlier = event_named(name);
    if (!earlier) {
      object_to(cell, "there is no event " + in_quotes(name) + " for this one to come after" +
                          (has_link_type(name) ? "; link types and lags are not read here, so type them as "
                                                 "in 'b starts 2 days after a ends'"
                                               : ""));
      continue;
    }
    located_at({*path_, cell.line, cell.column}, [&] { require_intervals(*network_); });
    const Operands operands = operands_of(network_->variables, *earlier, event);
    const auto [label, is_new] = labels_.try_emplace(operands);
    if (is_new)
      label->second = relation_of({Side::end, Comparator::no_later_than, Side::start, true},
                                  *network_->calculus, operands);
    network_->add({{*earlier, event}, label->second, {static_cast<std::uint32_t>(cell.line), true}},
                  {fmt::format("{} ends no later than {} starts", network_->variables.name(*earlier),
                               network_->variables.name(event)),
                   span_of(name, cell)});
  }
}

}  // namespace qcn
