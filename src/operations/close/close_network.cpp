#include "operations/close/close_network.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "base/errors/error.hpp"
#include "model/network/answering.hpp"
#include "model/network/time_kinds.hpp"
#include "model/problem/problem.hpp"
#include "operations/close/scenarios.hpp"
#include "solving/closure/close.hpp"
#include "solving/order/convex_closure.hpp"

namespace qcn {
namespace {

// Collects plain labels as a network for users, less those that would tell them nothing.
class ClosedNetwork {
 public:
  explicit ClosedNetwork(const NetworkData& input, bool keeps_all_dates = false)
      : keeps_all_dates_(keeps_all_dates),
        labels_(input),
        result_(input.name, input.calculus, input.variables) {
    for (ConstraintIndex index = 0; input.variables.has_kinds() && index < input.size(); ++index) {
      const ConstraintData& each = input.constraint(index);
      if (!input.provenance.origin(index).is_from_events) stated_dates_.insert({each.from, each.to});
      stated_pairs_.insert(upwards({each.from, each.to}));
    }
  }

  void add(Variable from, const Relation& plain, Variable to) {
    const Relation label = labels_.from_plain(from, plain, to);
    if (label != labels_.possible(from, to) && is_of_interest(from, to)) result_.add({from, to}, label);
  }
  // Every pair of a consistent problem, in order.
  void add_all(const order::ConvexClosure& closure, const std::vector<Variable>& variables,
               const Stop& stop) {
    const NarrowRelation universal(result_.calculus->universal());
    const bool has_kinds = result_.variables.has_kinds();
    // In a timeline most pairs are related, and growing the lists would take longer than filling them.
    constexpr std::size_t most_reserved = 1U << 24U;
    result_.reserve(std::min(variables.size() * variables.size() / 2, most_reserved));
    Relation label;
    for (Vertex from = 0; from < variables.size(); ++from) {
      stop.check();
      for (Vertex to = from + 1; to < variables.size(); ++to) {
        const NarrowRelation plain = closure.label(from, to);
        if (plain == universal) continue;
        label.set_word(0, plain.word());
        has_kinds ? add(variables[from], label, variables[to])
                  : result_.add({variables[from], variables[to]}, label);
      }
    }
  }

  Network take() { return published(std::move(result_)); }

 private:
  // The calendar already relates two dates, and a date from a table of events matters only to its own event.
  [[nodiscard]] bool is_of_interest(Variable from, Variable to) const {
    const bool is_from_date = result_.variables.is_date(from);
    if (is_from_date == result_.variables.is_date(to)) return !is_from_date;
    return keeps_all_dates_ || stated_dates_.contains(is_from_date ? from : to) ||
           stated_pairs_.contains({from, to});
  }

  bool keeps_all_dates_;
  PlainLabels labels_;
  NetworkData result_;
  std::set<Variable> stated_dates_;
  std::set<Edge> stated_pairs_;
};

void add_labels(const LabelledGraph& closed, const Problem& problem, ClosedNetwork& network) {
  std::vector<std::size_t> sorted(closed.graph.edges.size());
  std::iota(sorted.begin(), sorted.end(), 0);
  std::ranges::sort(sorted, {}, [&](std::size_t index) { return closed.graph.edges[index]; });
  for (const std::size_t index : sorted) {
    const auto [from, to] = closed.graph.edges[index];
    network.add(problem.variable(from), closed.labels.get(index), problem.variable(to));
  }
}

// Above this size the labels of all the pairs would fill the memory, and the general way says so.
constexpr Vertex most_convex_vertices = 16'000;

std::vector<Vertex> every_vertex(const Graph& graph) {
  std::vector<Vertex> vertices(graph.vertex_count);
  std::iota(vertices.begin(), vertices.end(), 0);
  return vertices;
}

// False if a label becomes empty.
bool add_closure(const Problem& problem, GraphKind graph, ClosedNetwork& closed, const Stop& stop) {
  if (graph == GraphKind::complete && problem.variables().size() <= most_convex_vertices &&
      order::has_convex_labels(problem)) {
    const order::ConvexClosure closure(problem.pairs(), every_vertex(problem.pairs().graph), stop);
    if (closure.is_consistent()) closed.add_all(closure, problem.variables(), stop);
    return closure.is_consistent();
  }
  const std::optional<LabelledGraph> labels = close_graph(problem.pairs(), graph, stop);
  if (labels) add_labels(*labels, problem, closed);
  return labels.has_value();
}

NetworkData with_no_constraints(const NetworkData& network) {
  return {network.name, network.calculus, network.variables};
}

// `labels` has a label for each edge of the complete graph.
Network on_every_pair(const NetworkData& network, const RelationList& labels) {
  ClosedNetwork result(network, true);
  for (Variable from = 0; from < network.variables.size(); ++from) {
    for (Variable to = from + 1; to < network.variables.size(); ++to)
      result.add(from, labels.get(MinimalNetwork::index_of({from, to})), to);
  }
  return result.take();
}

Network refuted(const NetworkData& network, ConstraintIndex witness) {
  NetworkData result = with_no_constraints(network);
  result.add({network.constraint(witness).from, network.constraint(witness).to}, Relation());
  return published(std::move(result));
}

// Closure alone makes a convex network minimal.
std::optional<CloseResult> as_minimal_if_convex(const NetworkData& network, const Stop& stop) {
  if (!ProblemForm(network).orders_endpoints() || network.variables.size() > most_convex_vertices)
    return std::nullopt;
  Answer answer;
  ClosedNetwork closed(network, true);
  answering(answer, [&] {
    const Problem problem(with_instants_related(network), stop);
    if (problem.contradiction() || !order::has_convex_labels(problem)) return;
    answer.verdict =
        add_closure(problem, GraphKind::complete, closed, stop) ? Verdict::consistent : Verdict::inconsistent;
  });
  if (answer.stopped_by) return CloseResult{answer, published(network)};
  if (answer.verdict == Verdict::unknown) return std::nullopt;
  if (answer.verdict == Verdict::inconsistent) return CloseResult{answer, refuted(network, 0)};
  Network minimal = closed.take();
  return CloseResult{answer, minimal, std::move(minimal)};
}

}  // namespace

CloseResult algebraic_closure(const NetworkData& network, GraphKind graph, const Stop& stop) {
  refuse_gaps(network, "closure");
  Answer answer;
  ClosedNetwork closed(network);
  ConstraintIndex witness = 0;
  answering(answer, [&] {
    const Problem problem(network, stop);
    witness = problem.contradiction().value_or(0);
    answer.verdict = !problem.contradiction() && add_closure(problem, graph, closed, stop)
                         ? Verdict::closed
                         : Verdict::inconsistent;
  });
  if (answer.stopped_by) return {answer, published(network)};
  return {answer, answer.verdict == Verdict::closed ? closed.take() : refuted(network, witness)};
}

NetworkData tightened_pairs(const NetworkData& input, const NetworkData& closed) {
  refuse_gaps(input, "closure");
  if (input.calculus != closed.calculus || input.variables.size() != closed.variables.size())
    throw Error("this is not the closure of that network");
  const CalculusData& calculus = *input.calculus;
  const auto upwards_label = [&](const NetworkData& network, ConstraintIndex index) {
    const ConstraintData& each = network.constraint(index);
    const Relation label = network.relation(index) & PlainLabels(network).possible(each.from, each.to);
    return std::pair(upwards({each.from, each.to}), each.from <= each.to ? label : calculus.converse(label));
  };
  std::map<Edge, Relation> given;
  for (ConstraintIndex index = 0; index < input.size(); ++index) {
    const auto [edge, label] = upwards_label(input, index);
    given.try_emplace(edge, label).first->second &= label;
  }
  // The result has only the variables that its constraints mention. Numbered variables are all kept.
  NetworkData result(closed.name, closed.calculus, Variables::numbered(closed.variables.numbered_count()));
  const auto kept = [&](Variable variable) {
    const Variable added = result.variables.intern(closed.variables.name(variable));
    result.variables.copy_kind(added, closed.variables, variable);
    return added;
  };
  for (ConstraintIndex index = 0; index < closed.size(); ++index) {
    const auto [edge, label] = upwards_label(closed, index);
    if (const auto before = given.find(edge);
        before != given.end() && before->second == label && !label.empty())
      continue;
    result.add({kept(edge.from), kept(edge.to)}, label);
  }
  return result;
}

CloseResult minimal_network(const NetworkData& network, const Stop& stop) {
  refuse_gaps(network, "the minimal network");
  require_pairs_listable(network);
  if (std::optional<CloseResult> closed = as_minimal_if_convex(network, stop)) return std::move(*closed);
  const MinimalNetwork minimal = find_minimal_network(network, stop);
  if (minimal.verdict == Verdict::inconsistent) return {minimal, refuted(network, 0)};
  if (!minimal.labels.has_scenario) return {minimal, published(network)};
  return {minimal, on_every_pair(network, minimal.labels.possible),
          on_every_pair(network, minimal.labels.witnessed)};
}

}  // namespace qcn
