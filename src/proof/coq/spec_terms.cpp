#include "proof/coq/spec_terms.hpp"

#include "base/utility/sorted_set.hpp"

namespace qcn::coq {

std::string allen_name(const CalculusData& calculus, BaseRelation base) {
  const std::string& meaning = calculus.base(base).meaning;
  if (calculus.domain() == Domain::intervals) return replaced(meaning, "-", "_");
  return meaning == "<" ? "before" : meaning == ">" ? "after" : "equals";
}

std::vector<RankedDate> ranked_dates(const Variables& variables) {
  const std::vector<Variable> dates = variables.dates();
  std::vector<Moment> moments;
  for (const Variable date : dates)
    moments.insert(moments.end(), {variables.date(date).start, variables.date(date).end});
  moments = sorted_set(std::move(moments));
  const auto rank = [&](Moment moment) {
    return static_cast<std::size_t>(std::ranges::lower_bound(moments, moment) - moments.begin());
  };
  std::vector<RankedDate> ranked;
  for (const Variable date : dates)
    ranked.push_back({date, rank(variables.date(date).start), rank(variables.date(date).end)});
  return ranked;
}

std::vector<Variable> instants_of(const Variables& variables) {
  std::vector<Variable> instants;
  for (Variable variable = 0; variables.has_kinds() && variable < variables.size(); ++variable) {
    if (variables.is_instant(variable)) instants.push_back(variable);
  }
  return instants;
}

std::array<ScaledBound, 2> scaled_bounds(const AmountRange& range, const TimeScale& scale) {
  const auto& [least, most] = range;
  return {least ? ScaledBound{least->is_strict ? "Strict" : "Weak", scale.least(least->amount)}
                : ScaledBound{"Unbounded"},
          most ? ScaledBound{most->is_strict ? "Strict" : "Weak", scale.most(most->amount)}
               : ScaledBound{"Unbounded"}};
}

}  // namespace qcn::coq
