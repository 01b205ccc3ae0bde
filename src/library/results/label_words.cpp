#include "library/results/label_words.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "library/results/range_text.hpp"

namespace qcn {
namespace {

using Signs = EndpointOrders::Signs;
using Allowed = std::array<unsigned, 4>;

constexpr unsigned any_order = 7;

unsigned bit_of(int sign) { return 1U << static_cast<unsigned>(sign + 1); }

bool allows(const Allowed& allowed, const Signs& signs) {
  return std::ranges::equal(allowed, signs,
                            [](unsigned bits, int sign) { return (bits & bit_of(sign)) != 0; });
}

Allowed widened_to(Allowed allowed, const Signs& signs) {
  for (std::size_t place = 0; place < allowed.size(); ++place) allowed[place] |= bit_of(signs[place]);
  return allowed;
}

}  // namespace

// Each alternative takes in as many of the relations as it can, and then drops the comparisons that the rest
// imply.
LabelWords::Alternatives LabelWords::alternatives_of(std::size_t kinds,
                                                     const std::vector<std::string>& relations) const {
  const Calculus calculus = network_->calculus();
  std::vector<Signs> inside;
  std::vector<Signs> outside;
  for (BaseRelation base = 0; base < calculus.size(); ++base) {
    if (const std::optional<Signs>& signs = orders_.of(kinds, base))
      (std::ranges::count(relations, calculus.relation_name(base)) > 0 ? inside : outside).push_back(*signs);
  }
  const auto is_exact = [&](const Allowed& allowed) {
    return std::ranges::none_of(outside, [&](const Signs& signs) { return allows(allowed, signs); });
  };
  Alternatives alternatives;
  while (!inside.empty()) {
    Allowed allowed{};
    for (const Signs& signs : inside) allowed = widened_to(allowed, signs);
    if (!is_exact(allowed)) allowed = {};
    for (const Signs& signs : inside) {
      if (is_exact(widened_to(allowed, signs))) allowed = widened_to(allowed, signs);
    }
    // Comparisons of a start with an end are dropped first, since those of like endpoints are easier to
    // follow.
    for (const std::size_t place : {1U, 2U, 3U, 0U}) {
      Allowed fewer = allowed;
      fewer[place] = any_order;
      if (is_exact(fewer)) allowed = fewer;
    }
    std::erase_if(inside, [&](const Signs& signs) { return allows(allowed, signs); });
    alternatives.push_back(allowed);
  }
  return alternatives;
}

std::string LabelWords::comparison(Variable from, Variable to, std::size_t place, unsigned allowed) const {
  constexpr std::array<std::string_view, 7> orders{
      "", "before", "when", "no later than", "after", "before or after", "no earlier than"};
  const auto endpoint = [&](Variable variable, bool is_end) {
    return shown_name(*network_, variable) + (network_->kind(variable) == TimeKind::instant ? " happens"
                                              : is_end                                      ? " ends"
                                                                                            : " starts");
  };
  return fmt::format("{} {} {}", endpoint(from, place / 2 == 1), orders.at(allowed),
                     endpoint(to, place % 2 == 1));
}

std::string LabelWords::of(const Constraint& constraint) {
  const Variable from = network_->variable(constraint.from);
  const Variable to = network_->variable(constraint.to);
  if (network_->calculus().domain() == Domain::other && !constraint.relations.empty())
    return fmt::format("{} {} {}", shown_name(*network_, from),
                       printable(joined(constraint.relations, " or ")), shown_name(*network_, to));
  const auto [entry, is_new] = known_.try_emplace({orders_.kinds_of(from, to), constraint.relations});
  if (is_new) entry->second = alternatives_of(entry->first.first, constraint.relations);
  std::vector<std::string> alternatives;
  for (const Allowed& allowed : entry->second) {
    std::vector<std::string> comparisons;
    for (std::size_t place = 0; place < allowed.size(); ++place) {
      if (allowed[place] != any_order) comparisons.push_back(comparison(from, to, place, allowed[place]));
    }
    if (comparisons.empty())
      return fmt::format("{} and {} may lie in any way", shown_name(*network_, from),
                         shown_name(*network_, to));
    alternatives.push_back(joined(comparisons, " and "));
  }
  return alternatives.empty() ? "this can never hold" : joined(alternatives, "; or ");
}

}  // namespace qcn
