#include "proof/checker/completion.hpp"

#include <algorithm>

namespace qcn::checker {

void Completion::add(const std::vector<std::pair<std::size_t, BaseRelation>>& given) {
  const std::size_t count = relations_.size();
  if (count == most_variables) return;
  stop_.check();
  std::vector<std::pair<std::size_t, BaseRelation>> related = given;
  for (std::size_t other = 0; other < count; ++other) {
    if (std::ranges::any_of(given, [&](const auto& each) { return each.first == other; })) continue;
    const auto fits = [&](BaseRelation base) {
      return std::ranges::all_of(related, [&](const auto& third) {
        return is_closed_triangle(*calculus_, base, relations_[other][third.first], third.second);
      });
    };
    BaseRelation base = 0;
    while (base < calculus_->size() && !fits(base)) ++base;
    require(base < calculus_->size(),
            "the scenario does not extend to all pairs, so closure does not decide this calculus");
    related.emplace_back(other, base);
  }
  relations_.emplace_back(count + 1, calculus_->identity());
  for (const auto& [other, base] : related) {
    relations_[count][other] = base;
    relations_[other].push_back(calculus_->base(base).converse);
  }
}

}  // namespace qcn::checker
