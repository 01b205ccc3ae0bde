#include "reasoner/explain.hpp"

#include "cores/enumeration.hpp"
#include "support/stopwatch.hpp"

namespace qcn {
namespace {

class CountingOracle final : public cores::Oracle {
 public:
  CountingOracle(std::unique_ptr<cores::Oracle> oracle, std::uint64_t& calls)
      : oracle_(std::move(oracle)), calls_(&calls) {}

  bool check(const cores::Groups& groups) override {
    ++*calls_;
    return oracle_->check(groups);
  }
  cores::Groups core() override { return oracle_->core(); }
  cores::Groups correction() override { return oracle_->correction(); }

 private:
  std::unique_ptr<cores::Oracle> oracle_;
  std::uint64_t* calls_;
};

void find_smallest(cores::Oracle& oracle, const cores::Groups& scope, const ExplainOptions& options,
                   const cores::Settings& settings, Explanation& result) {
  cores::SmallestConflict smallest{result.conflicts.front()};
  const auto take_bounds = [&] {
    result.conflicts.front() = smallest.best;
    result.lower_bound = smallest.lower_bound;
  };
  try {
    const bool by_hitting_sets = options.smallest_method == cores::SmallestMethod::hitting_set;
    (by_hitting_sets ? cores::smallest_by_hitting_sets : cores::smallest_by_branch_and_bound)(
        oracle, scope, settings, smallest);
  } catch (const Stopped&) {
    take_bounds();
    throw;
  }
  take_bounds();
}

bool find_all(cores::Oracle& oracle, const cores::Groups& scope, const ExplainOptions& options,
              const Stop& stop, Explanation& result) {
  // One conflict past the limit is sought, since only that tells whether the list is whole.
  const auto on_conflict = [&](const cores::Groups& conflict) {
    if (result.conflicts.size() == options.limit) return false;
    result.conflicts.push_back(conflict);
    if (options.on_conflict && !conflict.empty()) options.on_conflict(conflict);
    return true;
  };
  return cores::enumerate(oracle, scope, stop, on_conflict,
                          [](const cores::Groups& /*correction*/) { return true; });
}

void explain_into(Explanation& result, const Subject& subject, const ExplainOptions& options,
                  const cores::Settings& settings) {
  using Goal = ExplainOptions::Goal;
  const cores::OracleFactory fresh_oracle = [&] {
    return std::make_unique<CountingOracle>(subject.make_oracle(options.engine, settings),
                                            result.solver_calls);
  };
  const auto oracle = fresh_oracle();
  const cores::Groups scope = options.goal == Goal::smallest ? subject.distinct_members()
                                                             : cores::all_groups(subject.members().size());
  if (oracle->check(scope)) {
    result.verdict = subject.verdict_if_satisfiable();
    result.proven = true;
    return;
  }
  result.verdict = Verdict::inconsistent;
  bool proven = true;
  if (options.goal == Goal::all) {
    proven = find_all(*oracle, scope, options, settings.stop, result);
    if (!proven) result.stopped_by = "conflict limit";
  } else {
    const cores::Extractor extractor = options.goal == Goal::one ? options.extractor : cores::Extractor::rce;
    cores::extract(extractor, *oracle, fresh_oracle, result.conflicts.emplace_back(scope));
    proven = extractor != cores::Extractor::oce || result.conflicts.front().empty();
    if (options.goal == Goal::smallest) find_smallest(*oracle, scope, options, settings, result);
  }
  result.proven = proven;
  if (!result.conflicts.empty() && result.conflicts.front().empty())
    result.hard_items_at_fault = subject.blame_hard_items(options.engine, settings);
}

}  // namespace

Explanation explain(const Subject& subject, const ExplainOptions& options, const Stop& stop) {
  const Stopwatch stopwatch;
  Explanation result;
  try {
    explain_into(result, subject, options, {options.cardinality, stop});
  } catch (const Stopped& stopped) {
    result.stopped_by = stopped.what();
  }
  result.seconds = stopwatch.seconds();
  return result;
}

}  // namespace qcn
