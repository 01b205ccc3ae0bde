#include "operations/reduce/reduce.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "base/graph/blocks.hpp"
#include "base/utility/sorted_set.hpp"
#include "model/network/answering.hpp"
#include "model/network/time_kinds.hpp"
#include "operations/reduce/reduce_gaps.hpp"
#include "operations/solve/solve.hpp"
#include "operations/subsets/soft_constraints.hpp"
#include "operations/weighted/comparisons.hpp"
#include "solving/order/implied_arcs.hpp"
#include "solving/order/literal_tables.hpp"
#include "solving/order/pointisable.hpp"

namespace qcn {
namespace {

// A constraint that the others do not imply now is not implied by fewer, so one pass is enough.
class Reducer {
 public:
  Reducer(const NetworkData& network, const Stop& stop, std::vector<ConstraintIndex>& removed)
      : network_(&network), stop_(&stop), removed_(&removed) {}

  // What implies a constraint lies in its biconnected block, by the patchwork property.
  void reduce() {
    if (network_->has_gaps())
      return reduce_with_gaps(*network_, in_order(network_->all()), *stop_, *removed_);
    const Problem problem(*network_, *stop_);
    const Blocks blocks = problem.form().splits_into_blocks() ? find_blocks(problem.pairs().graph, *stop_)
                                                              : as_one_block(problem.pairs().graph);
    const Buckets<ConstraintIndex> on_edge(problem.edge_count(), [&](auto add) {
      for (ConstraintIndex index = 0; index < network_->size(); ++index) {
        if (problem.edge_of(index) != Problem::self_link) add(problem.edge_of(index), index);
      }
    });
    for (ConstraintIndex index = 0; index < network_->size(); ++index) {
      if (problem.edge_of(index) == Problem::self_link && !network_->constraint(index).hard)
        removed_->push_back(index);
    }
    for (std::uint32_t block = 0; block < blocks.count; ++block) {
      std::vector<ConstraintIndex> constraints;
      for (const std::uint32_t edge : blocks.edges[block])
        constraints.insert(constraints.end(), on_edge[edge].begin(), on_edge[edge].end());
      reduce_block(in_order(std::move(constraints)));
    }
  }

 private:
  // The list is tried from the back, so the heaviest and earliest constraints are the likeliest to stay.
  [[nodiscard]] std::vector<ConstraintIndex> in_order(std::vector<ConstraintIndex> constraints) const {
    std::ranges::sort(constraints, {}, [&](ConstraintIndex index) {
      return std::pair(-network_->constraint(index).weight, index);
    });
    return constraints;
  }

  void reduce_block(const std::vector<ConstraintIndex>& constraints) {
    stop_->check();
    const CalculusData& calculus = *network_->calculus;
    const bool are_convex = ProblemForm(*network_).orders_endpoints() &&
                            std::ranges::all_of(constraints, [&](ConstraintIndex index) {
                              const ConstraintData& each = network_->constraint(index);
                              const NarrowRelation label(PlainLabels(*network_).plain(
                                  each.from, network_->relation(index), each.to));
                              return weighted::convex_hull(label, calculus) == label;
                            });
    if (constraints.empty()) return;
    const ConstraintData& first = network_->constraint(constraints[0]);
    if (constraints.size() == 1 && !network_->variables.is_date(first.from))
      return drop_each_implied(constraints, [&](std::uint32_t /*place*/) {
        return PlainLabels(*network_)
            .possible(first.from, first.to)
            .within(network_->relation(constraints[0]));
      });
    are_convex ? by_paths(constraints) : by_solving(constraints);
  }

  // The block has only the variables of these constraints, since a problem has a vertex for every date of its
  // network.
  [[nodiscard]] NetworkData block_of(const std::vector<ConstraintIndex>& constraints) const {
    std::vector<Variable> own;
    for (const ConstraintIndex index : constraints)
      own.insert(own.end(), {network_->constraint(index).from, network_->constraint(index).to});
    own = sorted_set(std::move(own));
    Variables variables = Variables::numbered(static_cast<Variable>(own.size()));
    for (Variable variable = 0; variable < own.size(); ++variable)
      variables.copy_kind(variable, network_->variables, own[variable]);
    return network_->renumbered(constraints, std::move(variables),
                                [&](Variable variable) { return index_in(own, variable); });
  }

  template <class IsImplied>
  void drop_each_implied(const std::vector<ConstraintIndex>& constraints, IsImplied is_implied) {
    for (auto place = static_cast<std::uint32_t>(constraints.size()); place-- > 0;) {
      if (!network_->constraint(constraints[place]).hard && is_implied(place))
        removed_->push_back(constraints[place]);
    }
  }

  void by_paths(const std::vector<ConstraintIndex>& constraints) {
    const NetworkData own = block_of(constraints);
    const NetworkData block = plain_network(own);
    const Problem problem(block, *stop_);
    const auto& tables = block.calculus->derived<order::LiteralTables>();
    const auto is_end_of_time = [&](order::Point point) {
      return point % 2 == 1 && own.variables.is_instant(problem.variable(point / 2));
    };
    const auto arcs_of = [&](std::uint32_t place) {
      const auto label = block.relation<NarrowRelation>(place);
      const Edge edge{problem.vertex(block.constraint(place).from),
                      problem.vertex(block.constraint(place).to)};
      std::vector<order::Arc> arcs;
      for (const unsigned local : tables.implied(label)) {
        const order::Arc arc = order::arc_of(edge, local);
        if (!tables.is_redundant(local, label) && !is_end_of_time(arc.from) && !is_end_of_time(arc.to))
          arcs.push_back(arc);
      }
      return arcs;
    };
    std::vector<order::ImpliedArcs::OwnedArc> arcs;
    for (Vertex vertex = 0; vertex < problem.pairs().graph.vertex_count; ++vertex) {
      if (problem.kind(vertex) == VariableKind::interval)
        arcs.push_back({{2 * vertex, 2 * vertex + 1, true}, order::ImpliedArcs::always});
    }
    for (std::uint32_t place = 0; place < block.size(); ++place) {
      for (const order::Arc arc : arcs_of(place)) arcs.push_back({arc, place});
    }
    order::ImpliedArcs implied(arcs, block.size(), order::solve_comparisons(problem.pairs(), *stop_).value(),
                               *stop_);
    drop_each_implied(constraints, [&](std::uint32_t place) {
      implied.switch_owner(place, false);
      const bool follows =
          std::ranges::all_of(arcs_of(place), [&](order::Arc arc) { return implied.follows(arc); });
      implied.switch_owner(place, !follows);
      return follows;
    });
  }

  // A constraint is implied if the others cannot hold together with its complement.
  void by_solving(const std::vector<ConstraintIndex>& constraints) {
    NetworkData block = block_of(constraints);
    const ConstraintIndex count = block.size();
    for (ConstraintIndex place = 0; place < count; ++place)
      block.add({block.constraint(place).from, block.constraint(place).to},
                block.calculus->universal() - block.relation(place));
    const SoftConstraints soft(block, Membership::each_apart(block.size()));
    const auto solver = soft.make_solver(Engine::automatic, {.stop = *stop_});
    Members kept = cores::all_members(count);
    drop_each_implied(constraints, [&](std::uint32_t place) {
      Members others = cores::without(kept, {place});
      if (solver->check(cores::united(others, {count + place}))) return false;
      kept = std::move(others);
      return true;
    });
  }

  const NetworkData* network_;
  const Stop* stop_;
  std::vector<ConstraintIndex>* removed_;
};

}  // namespace

Reduction reduce(const NetworkData& network, const Stop& stop) {
  Reduction result;
  std::vector<ConstraintIndex> removed;
  answering(result, [&] {
    result.verdict = unless_stopped(solve(network, {}, stop)).verdict;
    if (result.verdict != Verdict::inconsistent) Reducer(network, stop, removed).reduce();
    result.proven = true;
  });
  std::ranges::sort(removed);
  result.removed = ids_of(removed);
  return result;
}

}  // namespace qcn
