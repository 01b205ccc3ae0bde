#include "solving/engines/refinement/all_scenarios.hpp"

#include "base/utility/random.hpp"
#include "solving/engines/refinement/search.hpp"

namespace qcn {
namespace {

template <class Kernel>
class MinimalSearch {
 public:
  using Label = typename Kernel::Label;

  MinimalSearch(Closure<Kernel>& closure, const LabelledGraph& network, const Graph& complete,
                const HardSearch& hard_search, const Stop& stop, MinimalLabels& labels)
      : closure_(&closure),
        own_(&network.graph),
        hard_search_(&hard_search),
        calculus_(network.calculus),
        complete_(&complete),
        stop_(&stop),
        labels_(&labels),
        // Closure makes a convex network minimal, so there one refinement witnesses all that it leaves.
        is_convex_(calculus_->definition().convex_is_minimal),
        last_graph_(is_convex_ ? &network.graph : &complete),
        tractable_(closure, complete, *calculus_, calculus_->default_class()) {}

  void run() {
    note_possible();
    labels_->has_scenario = witness(std::nullopt);
    for (std::size_t index = 0; labels_->has_scenario && index < complete_->edges.size(); ++index) {
      const Edge edge = complete_->edges[index];
      for (Label open; open = closure_->label(edge) - labels_->witnessed.get<Label>(index), !open.empty();) {
        stop_->check();
        const Label tried = Label::only(open.first());
        const auto root = tractable_.mark();
        const bool occurs = tractable_.step(edge, tried) && witness(edge);
        tractable_.return_to(root);
        if (occurs) continue;
        tractable_.step(edge, closure_->label(edge) - tried);  // this step is never undone
        labels_->possible.set(index, Relation(closure_->label(edge)));
      }
    }
    labels_->possible = labels_->witnessed;
  }

 private:
  void note_possible() {
    for (std::size_t index = 0; index < complete_->edges.size(); ++index)
      labels_->possible.set(index, Relation(closure_->label(complete_->edges[index])));
  }

  // Looks for a scenario below the current network, in which `tried` has just been narrowed, and notes what
  // it shows.
  bool witness(std::optional<Edge> tried) {
    constexpr std::uint64_t patience = 1000;
    const auto root = tractable_.mark();
    Outcome outcome = refine(*hard_search_ ? patience : unlimited);
    if (outcome == Outcome::out_of_budget)
      outcome = narrow_by_hard_search(tried) ? refine(unlimited) : Outcome::unsatisfiable;
    tractable_.return_to(root);
    return outcome == Outcome::satisfiable;
  }

  Outcome refine(std::uint64_t most_failures) {
    const auto root = tractable_.mark();
    // Parts in random order make each scenario unlike the last, so that it shows more that is new.
    tractable_.shuffle_with(random_);
    Refinement<Kernel> refinements(tractable_, find_heuristic("static"));
    Outcome outcome = Outcome::out_of_budget;
    for (NodeCounts counts; outcome == Outcome::out_of_budget && counts.failures < most_failures;) {
      outcome = refinements.run(counts, counts.nodes + 16);
      if (outcome == Outcome::satisfiable && !witness_within_refinement()) outcome = Outcome::out_of_budget;
    }
    tractable_.return_to(root);
    return outcome;
  }

  // The hard search gets only the network's own edges and the edge tried, since the other labels follow from
  // theirs.
  bool narrow_by_hard_search(std::optional<Edge> tried) {
    LabelledGraph asked{calculus_, *own_, RelationList(calculus_->size())};
    if (tried && std::ranges::count(asked.graph.edges, *tried) == 0) asked.graph.edges.push_back(*tried);
    for (const Edge edge : asked.graph.edges) asked.labels.push_back(Relation(closure_->label(edge)));
    const std::optional<std::vector<BaseRelation>> bases = (*hard_search_)(asked);
    for (std::size_t index = 0; bases && index < bases->size(); ++index) {
      const Edge edge = asked.graph.edges[index];
      if (!closure_->label(edge).contains((*bases)[index]) ||
          !tractable_.step(edge, Label::only((*bases)[index])))
        throw std::logic_error("closure refutes a solution");
    }
    return bases.has_value();
  }

  bool witness_within_refinement() {
    Branching<Kernel> rest(*closure_, *last_graph_, *calculus_,
                           is_convex_ ? calculus_->find_class("convex") : calculus_->base_class());
    const auto refinement = rest.mark();
    rest.shuffle_with(random_);
    const bool found = find_refinement(rest, find_heuristic("static"));
    for (std::size_t index = 0; found && index < complete_->edges.size(); ++index)
      labels_->witnessed.add_to(index, closure_->label(complete_->edges[index]));
    rest.return_to(refinement);
    return found;
  }

  Closure<Kernel>* closure_;
  const Graph* own_;
  const HardSearch* hard_search_;
  const CalculusData* calculus_;
  const Graph* complete_;
  const Stop* stop_;
  MinimalLabels* labels_;
  bool is_convex_;
  const Graph* last_graph_;
  Branching<Kernel> tractable_;
  Random random_{1};
};

}  // namespace

// A split is a partition, so no scenario lies in two refinements. Within a refinement, no branch is a dead
// end.
void for_each_closed_scenario(const LabelledGraph& network, const Stop& stop, NodeCounts& counts,
                              const std::function<void(const ScenarioView&)>& visit) {
  const CalculusData& calculus = *network.calculus;
  const Embedding embedding = embed(network, GraphKind::complete, stop);
  with_closure(network, embedding, KernelChoice(), stop, [&](auto& closure) {
    ++counts.nodes;
    if (!closure.propagate()) return;
    const ScenarioView view = [&](Edge edge) { return closure.label(edge).first(); };
    Branching tractable(closure, embedding.graph, calculus, calculus.default_class());
    for (Refinement refinements(tractable, find_heuristic(counting_heuristic));
         refinements.run(counts) == Outcome::satisfiable;) {
      Branching atomic(closure, embedding.graph, calculus, calculus.base_class());
      const auto refinement = atomic.mark();
      for (Refinement scenarios(atomic, find_heuristic("static"));
           scenarios.run(counts) == Outcome::satisfiable;)
        visit(view);
      atomic.return_to(refinement);
    }
  });
}

void find_minimal_labels(const LabelledGraph& network, const HardSearch& hard_search, const Stop& stop,
                         MinimalLabels& labels) {
  const Embedding embedding = embed(network, GraphKind::complete, stop);
  labels.witnessed = RelationList(network.calculus->size(), embedding.graph.edges.size());
  labels.possible = unlabelled(*network.calculus, embedding.graph).labels;
  with_closure(network, embedding, KernelChoice(), stop, [&](auto& closure) {
    if (closure.propagate()) {
      MinimalSearch(closure, network, embedding.graph, hard_search, stop, labels).run();
    } else {
      labels.possible = labels.witnessed;
    }
  });
}

}  // namespace qcn
