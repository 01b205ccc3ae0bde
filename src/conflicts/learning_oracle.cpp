#include "conflicts/oracles.hpp"
#include "engines/learning/dense_order.hpp"
#include "engines/learning/solver.hpp"
#include "problem/loose_network.hpp"
#include "support/sorted_set.hpp"

namespace qcn {
namespace {

// The hard constraints share one more selector, which is always assumed.
learning::Problem guarded_problem(const LooseNetwork& loose, std::uint32_t member_count) {
  learning::Problem problem{&loose.universal, {}, member_count + 1, &loose.tight};
  for (std::size_t index = 0; index < loose.restrictions.size(); ++index) {
    const auto [edge, member] = loose.restrictions[index];
    problem.guarded.push_back(
        {edge, loose.labels.get<NarrowRelation>(index), std::min(member, member_count)});
  }
  return problem;
}

class LearningOracle final : public cores::Oracle {
 public:
  LearningOracle(const NetworkData& network, const Members& members, const Stop& stop)
      : loose_(network, members, stop),
        hard_selector_(members.size()),
        solver_(guarded_problem(loose_, members.size()),
                loose_.universal.graph.vertex_count <= learning::max_dense_vertices
                    ? learning::OrderKind::dense
                    : learning::OrderKind::sparse,
                stop) {}

  bool check(const cores::Groups& groups) override {
    return solver_.solve(cores::united(groups, {hard_selector_})) == learning::Outcome::satisfiable;
  }

  cores::Groups core() override { return cores::without(sorted_set(solver_.failed()), {hard_selector_}); }

  cores::Groups correction() override {
    std::vector<BaseRelation> bases;
    for (std::uint32_t edge = 0; edge < loose_.universal.graph.edges.size(); ++edge)
      bases.push_back(solver_.relation(edge));
    return loose_.broken_members(bases);
  }

 private:
  LooseNetwork loose_;
  learning::Selector hard_selector_;
  learning::Solver solver_;
};

}  // namespace

std::unique_ptr<cores::Oracle> make_learning_oracle(const NetworkData& network, const Members& members,
                                                    const Stop& stop) {
  require_endpoints(*network.calculus);
  return std::make_unique<LearningOracle>(network, members, stop);
}

}  // namespace qcn
