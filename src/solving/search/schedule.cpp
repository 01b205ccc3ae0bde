#include "solving/search/schedule.hpp"

#include <algorithm>
#include <limits>

namespace qcn {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

double weighted_work(const Contender& each) {
  return each.has_left ? never : (each.role.entry_work + each.work) / each.role.weight;
}
double expected_work(const Contender& each) {
  return each.has_left || each.progress.value_or(0) <= 0 ? never : each.work / *each.progress;
}

}  // namespace

std::optional<std::size_t> whose_turn(std::span<const Contender> contenders) {
  constexpr double share_of_the_others = 0.004;
  const Contender& favourite = *std::ranges::min_element(contenders, {}, expected_work);
  // An idle thread is no reason for a set-up that takes far longer than the search has lasted.
  constexpr double longest_set_up = 8;
  const double affordable =
      longest_set_up * weighted_work(*std::ranges::min_element(contenders, {}, weighted_work));
  const auto rank = [&](const Contender& each) {
    const bool is_due =
        &each == &favourite || weighted_work(each) < share_of_the_others * expected_work(favourite);
    const bool can_run =
        each.is_free && !each.has_left && (each.work > 0 || weighted_work(each) <= affordable);
    return std::tuple(!can_run, !is_due, weighted_work(each));
  };
  const auto chosen = std::ranges::min_element(contenders, {}, rank);
  if (std::get<0>(rank(*chosen))) return std::nullopt;
  return chosen - contenders.begin();
}

}  // namespace qcn
