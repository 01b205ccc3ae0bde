#include "solving/engines/local/anneal.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace qcn::local {
namespace {

std::int64_t total_cost(const Placement& placement) {
  std::int64_t sum = 0;
  for (std::uint32_t edge = 0; edge < placement.costs.size(); ++edge) sum += placement.cost(edge);
  return sum;
}

}  // namespace

std::vector<Extent> anneal(Placement& placement, unsigned sweeps, double noise, std::uint64_t most_work,
                           const Stop& stop) {
  constexpr std::int32_t plain_weight = 1024;
  std::vector<Extent> best = placement.timeline();
  std::int64_t least = total_cost(placement);
  std::vector<Vertex> vertices(best.size());
  std::iota(vertices.begin(), vertices.end(), 0);
  Random random(placement.work(), sweeps);
  for (unsigned sweep = 0; sweep < sweeps && least > 0 && placement.work() < most_work; ++sweep) {
    const auto spread =
        static_cast<std::int32_t>(plain_weight * noise * std::max(0.0, 1 - 1.25 * sweep / sweeps));
    random.shuffle(vertices);
    for (std::size_t at = 0; at < vertices.size() && placement.work() < most_work; ++at) {
      if (at % 64 == 0) stop.check();
      for (const std::uint32_t edge : placement.edges_at(vertices[at]))
        placement.weights[edge] =
            plain_weight - spread +
            static_cast<std::int32_t>((random.next() >> 32U) * (2U * static_cast<unsigned>(spread)) >> 32U);
      placement.move(vertices[at]);
    }
    if (const std::int64_t cost = total_cost(placement); cost <= least) {
      least = cost;
      best = placement.timeline();
    }
  }
  return best;
}

}  // namespace qcn::local
