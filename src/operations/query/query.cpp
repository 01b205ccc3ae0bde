#include "operations/query/query.hpp"

#include "model/network/answering.hpp"
#include "operations/subsets/soft_constraints.hpp"
#include "solving/cores/counting_solver.hpp"

namespace qcn {

// The network's constraints become hard, and each base relation on the pair becomes a member. One solver is
// then asked about each of those members.
QueryResult query(const NetworkData& network, Variable from, Variable to, Engine engine, const Stop& stop) {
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

}  // namespace qcn
