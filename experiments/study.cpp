#include "experiments/study.hpp"

#include <fmt/format.h>

#include "base/text/method_names.hpp"

namespace qcn {

std::vector<StudyPart> study_parts(const std::string& folder, std::uint64_t first_seed, std::uint64_t count,
                                   std::optional<std::uint64_t> node_limit) {
  constexpr std::uint64_t seeds = 3;
  // The first is about the most nodes that the paper's heuristics took. Under `plain` far more runs do not
  // end, so its limit is lower.
  constexpr std::uint64_t usual_limit = 2'000'000;
  constexpr std::uint64_t plain_limit = 100'000;
  std::vector<StudyPart> parts;
  // The seeds come first, so that a study that is stopped early has some of everything.
  for (std::uint64_t seed = first_seed; seed - first_seed < seeds; ++seed) {
    for (const PlanRow& row : {PlanRow{"ba", 80, 6}, PlanRow{"h", 40, 12}}) {
      for (const std::string_view order : edge_order_names) {
        parts.push_back({fmt::format("{}/{}-{}-seed-{}", folder, row.model, order, seed),
                         {.seed = seed,
                          .count = row.model == "ba" && order != "plain" ? count : (count + 9) / 10,
                          .heuristics = {"static", "min", "avg", "oracle"},
                          .edge_order = std::string(order),
                          .node_limit = std::min(order == "plain" ? plain_limit : usual_limit,
                                                 node_limit.value_or(usual_limit)),
                          .rows = {row}}});
      }
    }
  }
  return parts;
}

}  // namespace qcn
