#include "operations/query/query.hpp"

#include "model/network/answering.hpp"
#include "model/network/time_kinds.hpp"
#include "operations/subsets/soft_constraints.hpp"
#include "solving/cores/counting_solver.hpp"
#include "solving/order/convex_closure.hpp"

namespace qcn {

namespace {

// Nothing if the network has a label that is not convex.
std::optional<QueryResult> query_by_paths(const NetworkData& network, Variable from, Variable to,
                                          const Stop& stop) {
  const CalculusData& calculus = *network.calculus;
  QueryResult result;
  answering(result, [&] {
    NetworkData asked = network.select(network.all(), NetworkData::Names::dropped);
    asked.add({from, to}, calculus.universal());
    const Problem problem(asked, stop);
    if (problem.contradiction() || !order::has_convex_labels(problem)) return;
    const std::array pair{problem.vertex(from), problem.vertex(to)};
    const order::ConvexClosure closure(problem.pairs(), pair, stop);
    result.verdict = closure.is_consistent() ? Verdict::consistent : Verdict::inconsistent;
    if (!closure.is_consistent()) return;
    result.relations = calculus.printed_names(
        PlainLabels(network).from_plain(from, Relation(closure.label(pair[0], pair[1])), to));
  });
  if (result.stopped_by) result.undecided = calculus.printed_names(calculus.universal());
  return result.stopped_by || result.verdict != Verdict::unknown ? std::optional(result) : std::nullopt;
}

// The network's constraints become hard, and each base relation on the pair becomes a member. One solver is
// then asked about each of those members.
QueryResult query_by_search(const NetworkData& network, Variable from, Variable to, Engine engine,
                            const Stop& stop) {
  const CalculusData& calculus = *network.calculus;
  NetworkData asked = network.select(network.all(), NetworkData::Names::dropped);
  for (const BaseRelation base : calculus.universal()) asked.add({from, to}, Relation::only(base));
  const SoftConstraints soft(asked, Membership::each_apart(asked.size(), network.size()));

  QueryResult result;
  Relation witnessed;
  Relation undecided = calculus.universal();
  std::uint64_t calls = 0;
  const Stop counted = stop.described_by([&](Progress& progress) { progress.steps = calls; });
  answering(result, [&] {
    cores::CountingSolver solver(soft.make_solver(engine, {.stop = counted, .wants_cores = false}), calls);
    const auto take_witness = [&] {
      for (const Member base : cores::without(cores::all_members(calculus.size()), solver.correction()))
        witnessed.insert(base);
      undecided -= witnessed;
    };
    if (solver.check({})) {
      result.verdict = soft.verdict_if_satisfiable();
      take_witness();
    } else {
      result.verdict = Verdict::inconsistent;
      undecided = {};
    }
    while (!undecided.empty()) {
      const BaseRelation base = undecided.first();
      if (solver.check({base})) take_witness();
      undecided -= Relation::only(base);
    }
  });
  result.relations = calculus.printed_names(witnessed);
  result.undecided = calculus.printed_names(undecided);
  return result;
}

}  // namespace

QueryResult query(const NetworkData& network, Variable from, Variable to, Engine engine, const Stop& stop) {
  if (engine == Engine::automatic && ProblemForm(network).orders_endpoints() && from != to) {
    if (std::optional<QueryResult> result = query_by_paths(network, from, to, stop))
      return std::move(*result);
  }
  return query_by_search(network, from, to, engine, stop);
}

}  // namespace qcn
