#include "solving/engines/refinement/refinement.hpp"

#include "base/text/method_names.hpp"
#include "base/utility/sorted_set.hpp"
#include "model/problem/assumptions.hpp"
#include "solving/engines/refinement/oracle.hpp"
#include "solving/engines/refinement/search.hpp"

namespace qcn {
namespace {

const RelationClass& split_class_of(const OptionValues& options, const CalculusData& calculus) {
  const std::string name = options["split"];
  return name.empty() ? calculus.default_class() : calculus.find_class(name);
}

// The heuristic that runs, unless Oracle later chooses another.
const Heuristic& first_choice(const OptionValues& options) {
  const std::string name = options["heuristic"];
  if (name == "random") return Random(options.given->refinement.seed).pick(paper_heuristics());
  return find_heuristic(name == "oracle" ? "static" : name);
}

template <class Kernel>
class RefinementSolver final : public Solver {
 public:
  RefinementSolver(const EngineJob& job, Embedding embedding, Kernel kernel)
      : problem_(job.problem),
        options_(job.options),
        split_class_(&split_class_of(options_, problem_->calculus())),
        heuristic_(&first_choice(options_)),
        embedding_(std::move(embedding)),
        closure_(std::move(kernel), problem_->calculus(), embedding_.graph, job.stop) {
    load_labels(problem_->pairs(), embedding_, closure_);
  }

  void assume(std::span<const Member> assumptions) override {
    assumptions_ = sorted_set(std::vector(assumptions.begin(), assumptions.end()));
    stage_ = Stage::root;
  }

  Outcome run(Budget budget) override {
    // The search counts nodes, so a budget of work is turned into nodes at the rate so far.
    if (budget.work != unlimited)
      budget.steps =
          std::min(budget.steps, counts_.nodes == 0 ? 1 : 1 + budget.work / (1 + work() / counts_.nodes));
    const std::uint64_t limit = budget.after(counts_.nodes, 0).steps;
    if (stage_ == Stage::root) {
      if (budget.steps == 0) return Outcome::out_of_budget;
      ++counts_.nodes;
      if (!close_root()) return Outcome::unsatisfiable;
      begin(Stage::to_class);
    }
    for (;;) {
      const Outcome outcome = search_->run(counts_, limit);
      // A refinement in a class that closure may not decide proves nothing: it may hold no scenario while
      // another does.
      if (stage_ == Stage::to_class && outcome == Outcome::satisfiable &&
          !split_class_->decided_by_closure()) {
        begin(Stage::to_bases_within_refinement);
      } else if (stage_ == Stage::to_bases_within_refinement && outcome == Outcome::unsatisfiable) {
        closure_.undo(root_);
        begin(Stage::to_bases_from_root);
      } else {
        return outcome;
      }
    }
  }

  Model model() override {
    const CalculusData& calculus = problem_->calculus();
    // Endpoints follow from the problem's own edges, so for intervals and points the fill edges need no base
    // relation.
    const Graph graph =
        calculus.has_endpoints() ? embedding_.placed(problem_->pairs().graph) : embedding_.graph;
    Branching<Kernel> to_bases(closure_, graph, calculus, calculus.base_class());
    if (!find_refinement(to_bases, find_heuristic("static")))
      throw std::logic_error("a closed network of a tractable class has no scenario");
    Model model;
    for (const Edge& edge : problem_->pairs().graph.edges)
      model.bases.push_back(closure_.label(embedding_.place(edge)).first());
    if (!calculus.has_endpoints()) model.scenario = labels_of(closure_, embedding_, calculus);
    return model;
  }

  // Backtracking keeps no record of what its failures rest on, so the core is all the assumptions.
  std::vector<Member> core() override { return assumptions_; }

  [[nodiscard]] std::uint64_t work() const override {
    return closure_.work() + counts_.nodes * (1000 + embedding_.graph.edges.size() / 4);
  }
  [[nodiscard]] Counts counts() const override {
    return {counts_.nodes, counts_.failures, closure_.revisions()};
  }
  [[nodiscard]] std::string_view heuristic() const override { return heuristic_->name; }

 private:
  using Label = typename Kernel::Label;
  using Mark = typename Closure<Kernel>::Mark;
  enum class Stage { root, to_class, to_bases_within_refinement, to_bases_from_root };

  // The closure of the fixed labels is made once, and each question starts from it.
  bool close_root() {
    closure_.stop().check();
    if (fixed_are_refuted_) return false;
    if (fixed_closure_) {
      closure_.undo(*fixed_closure_);
    } else {
      fixed_are_refuted_ = !closure_.propagate();
      if (fixed_are_refuted_) return false;
      fixed_closure_ = closure_.mark();
    }
    if (!assumptions_.empty() && !close_assumptions()) return false;
    closure_.stop().check();
    root_ = closure_.mark();
    return true;
  }

  bool close_assumptions() {
    const LabelledGraph assumed = labels_under(*problem_, assumptions_).pairs;
    for (std::size_t index = 0; index < assumed.graph.edges.size(); ++index) {
      const Edge edge = embedding_.place(assumed.graph.edges[index]);
      const Label label = closure_.label(edge) & assumed.labels.get<Label>(index);
      if (label.empty()) return false;
      closure_.restrict(edge, label);
    }
    return closure_.propagate();
  }

  void begin(Stage stage) {
    stage_ = stage;
    const CalculusData& calculus = problem_->calculus();
    branching_.emplace(closure_, embedding_.graph, calculus,
                       stage == Stage::to_class ? *split_class_ : calculus.base_class());
    if (stage == Stage::to_class && options_["heuristic"] == "oracle") {
      Random random(options_.given->refinement.seed);
      heuristic_ = &oracle(*branching_, embedding_.graph.edges.size(), random);
    }
    const auto order = static_cast<EdgeOrder>(std::ranges::find(edge_order_names, options_["edge-order"]) -
                                              edge_order_names.begin());
    search_.emplace(*branching_, stage == Stage::to_class ? *heuristic_ : find_heuristic("static"), order);
  }

  const Problem* problem_;
  OptionValues options_;
  const RelationClass* split_class_;
  const Heuristic* heuristic_;
  Embedding embedding_;
  Closure<Kernel> closure_;
  std::optional<Mark> fixed_closure_;
  bool fixed_are_refuted_ = false;
  std::vector<Member> assumptions_;
  Mark root_ = 0;
  Stage stage_ = Stage::root;
  std::optional<Branching<Kernel>> branching_;
  std::optional<Refinement<Kernel>> search_;
  NodeCounts counts_;
};

}  // namespace

std::unique_ptr<Solver> start_refinement(const EngineJob& job, KernelChoice kernel) {
  const LabelledGraph& pairs = job.problem->pairs();
  const bool is_chordal = pairs.calculus->closure_decides() && job.options["graph"] == "chordal";
  Embedding embedding = embed(pairs, is_chordal ? GraphKind::chordal : GraphKind::complete, job.stop);
  return with_kernel(*pairs.calculus, pairs.graph.vertex_count, kernel,
                     [&]<class Kernel>(Kernel made) -> std::unique_ptr<Solver> {
                       return std::make_unique<RefinementSolver<Kernel>>(job, std::move(embedding),
                                                                         std::move(made));
                     });
}

EngineDeclaration refinement_engine() {
  const DeclaredOption heuristic{
      {"heuristic", "NAME", "which part of a label to try first (default: min)", heuristic_names(), true},
      [](const SolveOptions& options) { return options.refinement.heuristic; }};
  const DeclaredOption graph{
      {"graph", "GRAPH", "the pairs that closure works on (default: chordal)", {"chordal", "complete"}, true},
      [](const SolveOptions& options) -> std::string {
        return options.refinement.graph == GraphKind::chordal ? "chordal" : "complete";
      }};
  const DeclaredOption split{
      {"split",
       "CLASS",
       "what to split labels into: horn, pointisable, convex, base, or a class of your calculus",
       {},
       true},
      [](const SolveOptions& options) { return options.refinement.split; }};
  const DeclaredOption edge_order{
      {"edge-order",
       "ORDER",
       "where a failure counts towards the choice of the next edge (default: conflicts)",
       {edge_order_names.begin(), edge_order_names.end()},
       true},
      [](const SolveOptions& /*options*/) { return std::string(edge_order_names.front()); }};
  return {.name = "refinement",
          .preparation = Preparation::none,
          .options = {heuristic, graph, split, edge_order},
          .statistics = {"nodes", "failures", "revisions"},
          .start = [](const EngineJob& job) { return start_refinement(job, {}); },
          .role = [](const Problem& problem) -> std::optional<PortfolioRole> {
            // The engines that refute by cases know which assumptions they need, and in wide calculi they are
            // quicker.
            if (problem.member_count() > 0 || !has_narrow_kernel(problem.calculus())) return std::nullopt;
            return PortfolioRole{1, work_of_embedding(problem.pairs()) +
                                        (problem.calculus().has_endpoints() ? 2 * millisecond_of_work : 0)};
          },
          .check_options =
              [](const OptionValues& options, const CalculusData& calculus) {
                first_choice(options);
                split_class_of(options, calculus);
              }};
}

}  // namespace qcn
