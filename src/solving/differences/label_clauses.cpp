#include "solving/differences/label_clauses.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <utility>

#include "base/text/text.hpp"
#include "model/calculus/endpoints.hpp"

namespace qcn::differences {
namespace {

using Arrangement = std::pair<BaseRelation, std::array<std::int32_t, 4>>;

// Four endpoints for each relation that such a pair can have.
std::vector<Arrangement> arrangements(const CalculusData& calculus, bool is_first_an_instant,
                                      bool is_second_an_instant) {
  std::vector<Arrangement> all;
  if (!is_first_an_instant && !is_second_an_instant) {
    for (std::int32_t digits = 0; digits < 256; ++digits) {
      const std::array ends{digits % 4, digits / 4 % 4, digits / 16 % 4, digits / 64};
      if (ends[0] < ends[1] && ends[2] < ends[3])
        all.emplace_back(calculus.derived<Endpoints>().relate({ends[0], ends[1]}, {ends[2], ends[3]}), ends);
    }
    return all;
  }
  const bool are_both = is_first_an_instant && is_second_an_instant;
  std::int32_t at = 0;
  for (const std::string_view name :
       split_words(are_both ? "before equals after" : "before starts during finishes after")) {
    const BaseRelation base = calculus.with_meaning(name).value();
    all.push_back(is_first_an_instant ? Arrangement{base, {at, at, 1, are_both ? 1 : 3}}
                                      : Arrangement{calculus.base(base).converse, {1, 3, at, at}});
    ++at;
  }
  return all;
}

LabelClauses::Clause single(const std::vector<Arrangement>& all, LabelClauses::Precedence order) {
  LabelClauses::Clause clause{{}, {order}};
  for (const auto& [base, ends] : all) {
    if (ends[order.earlier] + (order.is_strict ? 1 : 0) > ends[order.later]) clause.ruled_out.insert(base);
  }
  return clause;
}

std::vector<LabelClauses::Clause> all_clauses(const std::vector<Arrangement>& all) {
  std::vector<LabelClauses::Clause> singles;
  // Starts come first, so that an instant's end is never named.
  for (const auto& [first, second] : {std::pair(0U, 2U), {1U, 2U}, {0U, 3U}, {1U, 3U}}) {
    for (const bool is_strict : {false, true})
      singles.insert(singles.end(),
                     {single(all, {first, second, is_strict}), single(all, {second, first, is_strict})});
  }
  std::vector<LabelClauses::Clause> clauses(1);
  for (const Arrangement& each : all) clauses.front().ruled_out.insert(each.first);
  for (std::size_t shorter = 0; shorter < clauses.size(); ++shorter) {
    for (const LabelClauses::Clause& more : singles) {
      const NarrowRelation ruled_out = clauses[shorter].ruled_out & more.ruled_out;
      if (ruled_out.empty() || std::ranges::count(clauses, ruled_out, &LabelClauses::Clause::ruled_out) > 0)
        continue;
      clauses.push_back({ruled_out, clauses[shorter].alternatives});
      clauses.back().alternatives.push_back(more.alternatives.front());
    }
  }
  std::ranges::stable_sort(clauses, std::greater(),
                           [](const LabelClauses::Clause& clause) { return clause.ruled_out.size(); });
  return clauses;
}

}  // namespace

LabelClauses::LabelClauses(const CalculusData& calculus) {
  for (unsigned kinds = 0; kinds < by_kinds_.size(); ++kinds)
    by_kinds_[kinds] = all_clauses(arrangements(calculus, kinds / 2 == 1, kinds % 2 == 1));
  for (const std::string_view name : {"before", "meets", "met-by", "after"})
    apart_.insert(calculus.with_meaning(name).value());
}

void LabelClauses::find(NarrowRelation label, bool is_first_an_instant, bool is_second_an_instant,
                        std::vector<const Clause*>& clauses) const {
  clauses.clear();
  NarrowRelation by_singles;
  for (const Clause& clause : by_kinds_[(is_first_an_instant ? 2U : 0U) + (is_second_an_instant ? 1U : 0U)]) {
    const auto is_stronger = [&](const Clause* other) { return clause.ruled_out.within(other->ruled_out); };
    if (!(clause.ruled_out & label).empty() || std::ranges::any_of(clauses, is_stronger)) continue;
    clauses.push_back(&clause);
    if (clause.alternatives.size() == 1) by_singles |= clause.ruled_out;
  }
  std::erase_if(clauses, [&](const Clause* clause) {
    return clause->alternatives.size() > 1 && clause->ruled_out.within(by_singles);
  });
}

}  // namespace qcn::differences
