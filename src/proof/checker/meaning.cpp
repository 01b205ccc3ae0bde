#include "proof/checker/meaning.hpp"

#include <set>

#include "proof/checker/step.hpp"

namespace qcn::checker {
namespace {

enum Name {
  before,
  after,
  equals,
  meets,
  met_by,
  starts,
  started_by,
  finishes,
  finished_by,
  during,
  contains,
  overlaps,
  overlapped_by
};

constexpr std::array<const char*, 3> point_names{"<", ">", "="};
constexpr std::array<const char*, 13> interval_names{
    "before",   "after",       "equals", "meets",    "met-by",   "starts",       "started-by",
    "finishes", "finished-by", "during", "contains", "overlaps", "overlapped-by"};

// Two points are always before, after or equal. An instant among intervals never meets an interval.
Name name_of(Span a, Span b) {
  if (a[1] < b[0]) return before;
  if (b[1] < a[0]) return after;
  if (a == b) return equals;
  const bool have_length = a[0] < a[1] && b[0] < b[1];
  if (have_length && a[1] == b[0]) return meets;
  if (have_length && b[1] == a[0]) return met_by;
  if (a[0] == b[0]) return a[1] < b[1] ? starts : started_by;
  if (a[1] == b[1]) return a[0] > b[0] ? finishes : finished_by;
  if (a[0] > b[0]) return a[1] < b[1] ? during : overlapped_by;
  return a[1] < b[1] ? overlaps : contains;
}

}  // namespace

Meaning::Meaning(const CalculusData& calculus) : are_points_(calculus.domain() == Domain::points) {
  if (!calculus.has_endpoints()) return;
  // Four values are enough for every order of four endpoints, and the name fixes the order.
  std::set<Name> seen;
  Relation meant;
  for (std::int64_t digits = 0; digits < 256; ++digits) {
    const Span a{digits % 4, digits / 4 % 4};
    const Span b{digits / 16 % 4, digits / 64};
    const Name name = name_of(a, b);
    if (!is_proper(a) || !is_proper(b) || !seen.insert(name).second) continue;
    const auto base = calculus.with_meaning(are_points_ ? point_names.at(name) : interval_names.at(name));
    require(base && !meant.contains(*base),
            "the calculus lacks a relation of its own for an order of endpoints");
    meant.insert(bases_[name] = *base);
    arrangements_.push_back({a, b});
  }
  require(meant == calculus.universal(), "a relation of the calculus has no meaning");
}

BaseRelation Meaning::relation(Span a, Span b) const { return bases_[name_of(a, b)]; }

}  // namespace qcn::checker
