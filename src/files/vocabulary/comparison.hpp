#pragma once

#include <compare>
#include <string>
#include <vector>

#include "model/network/network.hpp"

namespace qcn {

// The part of a variable that a phrase speaks of.
enum class Side { whole, start, end };

enum class Comparator {
  before,
  after,
  with,
  no_later_than,
  no_earlier_than,
  by,    // a deadline: at or before
  from,  // at or after
  at,
  in,
  during,
  contains,
  just_before,
  just_after
};

// "starts before", "ends by" or "the start of ... is after the end of".
struct Comparison {
  Side first = Side::whole;
  Comparator comparator = Comparator::before;
  Side second = Side::whole;
  // True as in "a starts before b", which compares the two starts unless b is a date.
  bool has_verb = false;
  bool is_negated = false;
};

// What the meaning of a comparison depends on.
struct Operands {
  bool is_first_an_instant = false;
  TimeKind second = TimeKind::interval;
  bool has_time = false;     // is the second a date with a time of day?
  bool is_a_moment = false;  // is the second a single time, such as 14:00?

  auto operator<=>(const Operands&) const = default;
};

Operands operands_of(const Variables& variables, Variable from, Variable to);

// The relations of Allen's algebra under which the comparison holds.
Relation relation_of(const Comparison& comparison, const CalculusData& calculus, Operands operands = {});

// Throws an Error, with no place, if the comparison has two readings for such operands.
void require_one_reading(const Comparison& comparison, Operands operands);

// Alternatives whose meaning is known only once the kinds of the variables are.
struct Phrase {
  Relation named;  // the union of the alternatives that are no comparisons
  std::vector<Comparison> comparisons = {};
  bool is_negated = false;  // as a whole

  [[nodiscard]] Relation relation(const CalculusData& calculus, Operands operands = {}) const;
};

}  // namespace qcn
