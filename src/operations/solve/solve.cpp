#include "operations/solve/solve.hpp"

#include "model/network/answering.hpp"
#include "operations/solve/by_differences.hpp"
#include "operations/solve/certify.hpp"
#include "operations/solve/solution.hpp"
#include "operations/solve/verify.hpp"
#include "proof/certificate/writer.hpp"
#include "solving/search/decide.hpp"
#include "solving/search/registry.hpp"

namespace qcn {
namespace {

// From the user's network to a problem, and from the decision back to a verified answer.
class NetworkSolver {
 public:
  NetworkSolver(const NetworkData& network, const SolveOptions& options, const Stop& stop, Reuse reuse)
      : network_(&network),
        options_(&options),
        stop_(stop.described_by([this](Progress& progress) { progress.steps = effort_.steps; })),
        reuse_(reuse),
        effort_{options.engine, option_value(options, "heuristic")} {}

  SolveResult solve() && {
    answering(result_, [this] {
      result_.verdict = has_scenario() ? verdict_if_solved(*network_->calculus) : Verdict::inconsistent;
    });
    if (result_.stopped_by) result_.certificate.clear();
    if (!result_.certificate.empty()) certificate::enclose(result_.certificate, *network_);
    result_.engine = effort_.last_engine;
    result_.heuristic = effort_.heuristic;
    result_.nodes = effort_.steps;
    if (options_->want_statistics)
      std::ranges::move(effort_.statistics(*options_), std::back_inserter(result_.statistics));
    return std::move(result_);
  }

 private:
  bool has_scenario() {
    stop_.check();
    const Problem problem(*network_, stop_);
    if (options_->want_statistics)
      result_.statistics.push_back(
          {"problem", {}, {{"variables", problem.variables().size()}, {"pairs", problem.edge_count()}}});
    if (const auto contradiction = problem.contradiction()) {
      take_contradiction(problem, *contradiction);
      return false;
    }
    Decision decision = decide(problem, request_for(problem), stop_, effort_);
    if (decision.is_satisfiable) {
      if (network_->variables.has_kinds())
        decision.model.timeline = with_instants(std::move(decision.model.timeline), [&](Vertex vertex) {
          return network_->variables.is_instant(problem.variable(vertex));
        });
      take_model(problem, decision.model);
    } else if (wants_core()) {
      const std::vector<ConstraintIndex> core = problem.constraints_in(decision.core);
      if (reuse_.core != nullptr) *reuse_.core = core;
      if (options_->want_certificate)
        result_.certificate =
            citing_dates(*network_, problem, decision.core, core,
                         [&](const NetworkData& network, const std::vector<ConstraintIndex>& usable) {
                           return certificate::write_refutation(network, usable, problem.variables(),
                                                                decision.refutation, stop_);
                         });
    }
    return decision.is_satisfiable;
  }

  [[nodiscard]] bool wants_core() const { return reuse_.core != nullptr || options_->want_certificate; }

  [[nodiscard]] DecisionRequest request_for(const Problem& problem) const {
    // A timeline is cheap to verify, so one is found even when not asked for, unless nodes are being
    // compared.
    const bool wants_model =
        options_->want_solution || options_->want_certificate ||
        (problem.form().orders_endpoints() && preparation_for(options_->engine) != Preparation::none);
    DecisionRequest request{options_, wants_model, wants_core(), options_->want_certificate};
    if (reuse_.earlier == nullptr) return request;
    request.earlier = [&problem, earlier = reuse_.earlier](Edge edge) {
      return earlier->relation(problem.variable(edge.from), problem.variable(edge.to));
    };
    return request;
  }

  void take_contradiction(const Problem& problem, ConstraintIndex last) {
    if (!wants_core()) return;
    const std::uint32_t edge = problem.edge_of(last);
    const Core on_edge = edge == Problem::self_link ? Core() : Core{{edge}};
    const std::vector<ConstraintIndex> core =
        edge == Problem::self_link ? std::vector{last} : problem.constraints_in(on_edge);
    if (reuse_.core != nullptr) *reuse_.core = core;
    if (!options_->want_certificate) return;
    result_.certificate = citing_dates(*network_, problem, on_edge, core, certificate::write_contradiction);
  }

  void take_model(const Problem& problem, const Model& model) {
    const bool is_timeline = network_->calculus->has_endpoints();
    if (!model.timeline.empty()) verify_timeline(*network_, problem, model.timeline);
    if (options_->want_certificate) {
      result_.certificate = is_timeline ? certificate::write_timeline(problem.variables(), model.timeline)
                                        : certify_scenario(problem, model.bases, stop_);
    }
    if (!options_->want_solution) return;
    stop_.check();
    Solution solution = is_timeline ? solution_from_extents(*network_, problem, model.timeline)
                                    : solution_from_bases(*network_, problem, model.bases);
    if (!is_timeline) verify_scenario(*network_, solution.scenario);
    result_.solution = std::move(solution);
  }

  const NetworkData* network_;
  const SolveOptions* options_;
  Stop stop_;
  Reuse reuse_;
  Effort effort_;
  SolveResult result_;
};

}  // namespace

SolveResult solve(const NetworkData& network, const SolveOptions& options, const Stop& stop, Reuse reuse) {
  require_fit(options, ProblemForm(network));
  if (options.want_certificate) require_certifiable(*network.calculus);
  if (network.has_gaps() || options.want_shortest)
    return solve_by_differences(network, options, stop, reuse.core);
  return NetworkSolver(network, options, stop, reuse).solve();
}

}  // namespace qcn
