#include "reasoner/query.hpp"

#include "reasoner/subject.hpp"
#include "support/stopwatch.hpp"

namespace qcn {

// The network becomes hard, and each base relation on the pair a member of its own, which one oracle is asked
// about.
QueryResult query(const NetworkData& network, Variable from, Variable to, Engine engine, const Stop& stop) {
  const Stopwatch stopwatch;
  const CalculusData& calculus = *network.calculus;
  NetworkData asked = subnetwork(network, cores::all_groups(network.size()));
  for (ConstraintData& constraint : asked.constraints) constraint.hard = true;
  for (const BaseRelation base : calculus.universal()) asked.add({from, to}, Relation::only(base));
  const Subject subject(asked);

  QueryResult result;
  result.undecided = calculus.universal();
  try {
    const auto oracle = subject.make_oracle(engine, {.stop = stop});
    const auto take_witness = [&] {
      for (const cores::Group base : cores::without(cores::all_groups(calculus.size()), oracle->correction()))
        result.relations.insert(base);
      result.undecided -= result.relations;
    };
    if (oracle->check({})) {
      result.verdict = subject.verdict_if_satisfiable();
      take_witness();
    } else {
      result.verdict = Verdict::inconsistent;
      result.undecided = {};
    }
    while (!result.undecided.empty()) {
      const BaseRelation base = result.undecided.first();
      if (oracle->check({base})) take_witness();
      result.undecided -= Relation::only(base);
    }
  } catch (const Stopped& stopped) {
    result.stopped_by = stopped.what();
  }
  result.seconds = stopwatch.seconds();
  return result;
}

}  // namespace qcn
