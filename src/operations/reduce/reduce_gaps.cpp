#include "operations/reduce/reduce_gaps.hpp"

#include <algorithm>
#include <functional>
#include <ranges>
#include <utility>

#include "base/graph/buckets.hpp"
#include "operations/subsets/soft_constraints.hpp"
#include "solving/differences/distances.hpp"
#include "solving/differences/settle.hpp"
#include "solving/differences/system.hpp"

namespace qcn {
namespace {

// Tells whether the statements that are left imply this one, and if so leaves it out from then on.
using TryDrop = std::function<bool(ConstraintIndex)>;

void drop_in_order(const NetworkData& network, const std::vector<ConstraintIndex>& order,
                   const TryDrop& try_drop, std::vector<ConstraintIndex>& removed) {
  ScaleTally tally(network);
  for (const ConstraintIndex index : order | std::views::reverse) {
    if (network.constraint(index).hard || tally.sets_the_scale(index) || !try_drop(index)) continue;
    removed.push_back(index);
    tally.drop(index);
  }
}

// The statements of which one holds if this one does not.
std::vector<Statement> denials_of(Statement statement, const NetworkData& network, const TimeScale& scale) {
  if (!statement.gap) {
    statement.relation = network.calculus->universal() - statement.relation;
    return {statement};
  }
  const auto beyond = [&](const AmountBound& bound, Exact exactly) {
    return AmountBound{scale.kind() == TimeScale::Kind::seconds ? scale.amount(exactly) : bound.amount,
                       !bound.is_strict};
  };
  const auto [least, most] = statement.gap->amounts;
  std::vector<Statement> denials;
  if (least)
    denials.emplace_back(statement).gap->amounts = {.most = beyond(*least, scale.least(least->amount))};
  if (most) denials.emplace_back(statement).gap->amounts = {.least = beyond(*most, scale.most(most->amount))};
  return denials;
}

void reduce_by_search(const NetworkData& network, const std::vector<ConstraintIndex>& order, const Stop& stop,
                      std::vector<ConstraintIndex>& removed) {
  const TimeScale scale(network);
  NetworkData extended = network.select(network.all(), NetworkData::Names::dropped);
  std::vector<Member> first_denials{extended.size()};
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    for (const Statement& denial : denials_of(network.statement(index), network, scale)) extended.add(denial);
    first_denials.push_back(extended.size());
  }
  const SoftConstraints soft(extended, Membership::each_apart(extended.size()));
  const auto solver = soft.make_solver(Engine::automatic, {.stop = stop});
  Members kept = cores::all_members(network.size());
  const auto try_drop = [&](ConstraintIndex index) {
    Members others = cores::without(kept, {index});
    for (Member denial = first_denials[index]; denial < first_denials[index + 1]; ++denial) {
      if (solver->check(cores::united(others, {denial}))) return false;
    }
    kept = std::move(others);
    return true;
  };
  drop_in_order(network, order, try_drop, removed);
}

}  // namespace

void reduce_with_gaps(const NetworkData& network, const std::vector<ConstraintIndex>& order, const Stop& stop,
                      std::vector<ConstraintIndex>& removed) {
  const differences::System system(network, network.all(), stop);
  if (!system.choices.empty()) return reduce_by_search(network, order, stop, removed);
  differences::Times times = system.first_times();
  differences::settle(system.arcs, times, stop);
  differences::Distances distances(system.arcs,
                                   differences::central_times(system.arcs, std::move(times), stop), stop);
  const Buckets<differences::Arc> arcs_of(network.size(), [&](auto add) {
    for (const differences::Arc& arc : system.arcs) {
      if (arc.statement != differences::no_statement) add(arc.statement, arc);
    }
  });
  const auto try_drop = [&](ConstraintIndex index) {
    distances.switch_statement(index, false);
    const bool follows = std::ranges::all_of(arcs_of[index], [&](const differences::Arc& arc) {
      return distances.between(arc.from, arc.to, arc.weight - 1) >= arc.weight;
    });
    distances.switch_statement(index, !follows);
    return follows;
  };
  drop_in_order(network, order, try_drop, removed);
}

}  // namespace qcn
