#include "files/vocabulary/comparison.hpp"

#include <array>

#include "base/calendar/calendar.hpp"
#include "model/calculus/endpoints.hpp"

namespace qcn {
namespace {

using enum Comparator;

std::int32_t place_of(Extent extent, Side side) { return side == Side::end ? extent.end : extent.start; }

bool compares(std::int32_t first, Comparator comparator, std::int32_t second) {
  if (comparator == before || comparator == after)
    return comparator == before ? first < second : first > second;
  if (comparator == by || comparator == no_later_than) return first <= second;
  return comparator == from || comparator == no_earlier_than ? first >= second : first == second;
}

// What ends in 1793 may last through its last day, so an end belongs to the date that it closes. What ends at
// 15:00 may end on the dot.
bool lies_in(std::int32_t place, Extent stretch, bool closes) {
  return closes ? stretch.start < place && place <= stretch.end
                : stretch.start <= place && place < stretch.end;
}

bool holds_of_date(std::int32_t place, bool is_end, Comparator comparator, Extent date, bool has_time) {
  const bool is_inside = lies_in(place, date, is_end && !has_time);
  const bool is_earlier = !is_inside && place <= date.start;
  const bool is_later = is_end ? place > date.end : place >= date.end;
  if (comparator == before || comparator == after) return comparator == before ? is_earlier : is_later;
  if (comparator == by || comparator == no_later_than) return !is_later;
  return comparator == from || comparator == no_earlier_than ? !is_earlier : is_inside;
}

bool holds_of_endpoint(const Comparison& phrase, Side side, Extent first, Extent second, Operands operands) {
  const std::int32_t place = place_of(first, side);
  const Comparator comparator = phrase.comparator;
  const bool is_end = side == Side::end && !operands.is_first_an_instant;
  if (phrase.second != Side::whole || operands.second == TimeKind::instant)
    return compares(place, comparator, place_of(second, phrase.second));
  if (comparator == just_before || comparator == just_after)
    return place == (comparator == just_before ? second.start : second.end);
  if (comparator == with) return place == place_of(second, side);
  if (operands.second == TimeKind::date)
    return holds_of_date(place, is_end, comparator, second, operands.has_time);
  if (comparator == during) return second.start < place && place < second.end;
  if (comparator == in || comparator == at) return lies_in(place, second, is_end);
  if (phrase.has_verb) return compares(place, comparator, place_of(second, side));
  return compares(place, comparator,
                  comparator == before || comparator == from || comparator == no_earlier_than ? second.start
                                                                                              : second.end);
}

bool holds(const Comparison& phrase, Extent first, Extent second, Operands operands) {
  const auto holds_of = [&](Side side) { return holds_of_endpoint(phrase, side, first, second, operands); };
  if (phrase.comparator == contains)
    return first.start < place_of(second, phrase.second) && place_of(second, phrase.second) < first.end;
  if (phrase.first != Side::whole) return holds_of(phrase.first);
  if (phrase.comparator == just_before || phrase.comparator == just_after)
    return holds_of(phrase.comparator == just_before ? Side::end : Side::start);
  // What is at 14:00 starts then, and need not be over within that minute.
  if (phrase.comparator == at && phrase.second == Side::whole && operands.is_a_moment)
    return holds_of(Side::start);
  return holds_of(Side::start) && holds_of(Side::end);
}

// The relation of two extents of which one or both have no length.
std::string_view relation_of_instant(Extent first, Extent second) {
  if (first.end < second.start || second.end < first.start)
    return first.end < second.start ? "before" : "after";
  if (first == second) return "equals";
  const bool is_first = first.start == first.end;
  if (first.start == second.start) return is_first ? "starts" : "started-by";
  if (first.end == second.end) return is_first ? "finishes" : "finished-by";
  return is_first ? "during" : "contains";
}

// Calls visit(first, second, relation) for every order of the endpoints of two such variables.
template <class Visit>
void for_each_order(const CalculusData& calculus, bool is_first_an_instant, bool is_second_an_instant,
                    Visit visit) {
  const auto& endpoints = calculus.derived<Endpoints>();
  // Four places are enough for four endpoints.
  for (std::int32_t digits = 0; digits < 256; ++digits) {
    const Extent first{digits % 4, digits / 4 % 4};
    const Extent second{digits / 16 % 4, digits / 64};
    if (is_first_an_instant ? first.start != first.end : first.start >= first.end) continue;
    if (is_second_an_instant ? second.start != second.end : second.start >= second.end) continue;
    visit(first, second,
          is_first_an_instant || is_second_an_instant
              ? calculus.with_meaning(relation_of_instant(first, second)).value()
              : endpoints.relate(first, second));
  }
}

}  // namespace

Operands operands_of(const Variables& variables, Variable from, Variable to) {
  const bool is_date = variables.is_date(to);
  return {variables.is_instant(from), variables.kind(to),
          is_date && calendar::has_time_of_day(variables.date(to)),
          is_date && calendar::is_a_moment(variables.date(to))};
}

Relation relation_of(const Comparison& comparison, const CalculusData& calculus, Operands operands) {
  Relation relation;
  Relation possible;
  const bool is_second_an_instant = operands.second == TimeKind::instant;
  for_each_order(calculus, operands.is_first_an_instant, is_second_an_instant,
                 [&](Extent first, Extent second, BaseRelation base) {
                   possible.insert(base);
                   if (holds(comparison, first, second, operands) != comparison.is_negated)
                     relation.insert(base);
                 });
  if (!operands.is_first_an_instant && !is_second_an_instant) return relation;
  // A constraint on an instant keeps the label that intervals would have, if that label says the same of the
  // instant.
  const Relation of_intervals = relation_of(comparison, calculus);
  return (of_intervals & possible) == relation ? of_intervals : relation;
}

void require_one_reading(const Comparison& comparison, Operands operands) {
  const Comparator comparator = comparison.comparator;
  if (comparison.second != Side::whole || operands.second != TimeKind::interval) return;
  if (comparator == at)
    throw Error(
        "the second is no date or instant, so this could mean at its start, at its end or during it; write "
        "'starts with', 'ends with', 'starts during' or 'at the end of'");
  const bool is_bound = comparator == no_later_than || comparator == no_earlier_than || comparator == with;
  if (comparator == by || comparator == from || (is_bound && !comparison.has_verb))
    throw Error(
        "the second is no date or instant, so this could mean its start or its end; write 'the start of' or "
        "'the end of' before it, or @ before a date");
}

Relation Phrase::relation(const CalculusData& calculus, Operands operands) const {
  Relation all = named;
  for (const Comparison& comparison : comparisons) all |= relation_of(comparison, calculus, operands);
  return is_negated ? calculus.universal() - all : all;
}

}  // namespace qcn
