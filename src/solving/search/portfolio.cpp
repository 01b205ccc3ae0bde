#include "solving/search/portfolio.hpp"

#include "model/network/answer.hpp"
#include "solving/search/crew.hpp"
#include "solving/search/registry.hpp"

namespace qcn {
namespace {

std::vector<Contender> contenders_under(Engine named, const Problem& problem) {
  if (named != Engine::automatic && declaration_of(named).can_refute) return {{named, {1, 0}}};
  std::vector<Contender> contenders = contenders_for(problem);
  if (named != Engine::automatic)
    give_head_start(contenders, named, millisecond_of_work * problem.edge_count() / 2);
  return contenders;
}

void run_race(Race& race, const EngineJob& job, const BlockRequest& request, const Stop& stop,
              Effort& effort) {
  const SolveOptions& options = *request.options;
  // A node limit is a promise of the same answer every time, which a race between threads would break.
  const bool may_share =
      !options.node_limit && (options.engine == Engine::automatic || declaration_of(options.engine).divides);
  std::optional<RemoteHelpers> remote;
  if (may_share && options.channel != nullptr)
    remote.emplace(*options.channel, *job.problem, job.wants_proof, request.wants_model);
  Crew(race, may_share ? request.spare_threads : nullptr, remote ? &*remote : nullptr)
      .run(options.node_limit.value_or(unlimited), stop, effort);
}

// Repeats a refutation that an engine with no log has found. These steps are not added to the answer's, so
// that asking for a proof changes no node count.
void repeat_with_log(const EngineJob& job, const BlockRequest& request, const Stop& stop, Effort& effort,
                     BlockResult& result) {
  const ProblemForm& form = job.problem->form();
  Attempt logged(engine_that(&EngineDeclaration::refutes_by_cases, form).value(), job);
  Effort apart;
  const Outcome outcome = logged.run({}, stop, apart);
  effort.add_counts(logged.engine(), apart.counts[logged.engine()]);
  if (outcome == Outcome::satisfiable) throw_disagreement(form.calculus(), "two engines disagree");
  result.core = logged.solver().refuted_statements();
  if (request.wants_refutation) result.refutation = logged.solver().take_refutation();
}

}  // namespace

std::vector<Contender> contenders_for(const Problem& problem) {
  std::vector<Contender> contenders;
  for (const Engine engine : registered()) {
    const EngineDeclaration& declaration = declaration_of(engine);
    if (declaration.role == nullptr || !takes(engine, problem.form())) continue;
    if (const std::optional<PortfolioRole> role = declaration.role(problem))
      contenders.push_back({engine, *role});
  }
  for (const Contender& each : std::vector(contenders)) {
    if (each.role.head_start > 0) give_head_start(contenders, each.engine, each.role.head_start);
  }
  return contenders;
}

void give_head_start(std::vector<Contender>& contenders, Engine leader, double work) {
  for (Contender& each : contenders)
    each.role = each.engine == leader
                    ? PortfolioRole{std::max(each.role.weight, 1.0), 0}
                    : PortfolioRole{each.role.weight, each.role.entry_work + work * each.role.weight};
}

BlockResult search_block(const Problem& block, const BlockRequest& request,
                         std::span<const Extent> timeline_hint, const Stop& stop, Effort& effort) {
  const EngineJob job{.problem = &block,
                      .options = {nullptr, request.options},
                      .wants_proof = request.wants_refutation,
                      .wants_core = request.wants_core,
                      .timeline_hint = timeline_hint};
  Race race(job, contenders_under(request.options->engine, block));
  run_race(race, job, request, stop, effort);
  Race::Finish& finish = *race.finish();
  effort.last_engine = finish.engine;
  BlockResult result{finish.outcome == Outcome::satisfiable};
  if (result.is_satisfiable) {
    if (request.wants_model)
      result.model = finish.attempt != nullptr ? finish.attempt->model(stop) : std::move(finish.model);
  } else if (finish.attempt == nullptr) {
    if (request.wants_refutation) result.refutation = race.division().take_refutation();
  } else if (declaration_of(finish.engine).logs_proofs) {
    if (request.wants_core) result.core = finish.attempt->solver().refuted_statements();
    if (request.wants_refutation) result.refutation = finish.attempt->solver().take_refutation();
  } else if (request.wants_refutation ||
             (request.wants_core && request.options->engine == Engine::automatic)) {
    repeat_with_log(job, request, stop, effort, result);
  }
  return result;
}

}  // namespace qcn
