#include "solving/engines/learning/repair_brancher.hpp"

#include <limits>
#include <utility>

namespace qcn::learning {

RepairBrancher::RepairBrancher(const Graph& graph, const LabelPropagator& labels, PlacedPoints& places)
    : edges_(graph.edges),
      labels_(&labels),
      places_(&places),
      edges_at_(graph.vertex_count,
                [&](auto add) {
                  for (std::uint32_t index = 0; index < graph.edges.size(); ++index) {
                    add(graph.edges[index].from, index);
                    add(graph.edges[index].to, index);
                  }
                }),
      is_queued_(graph.edges.size()),
      activity_(graph.edges.size()) {}

void RepairBrancher::begin_search() {
  for (auto edge = static_cast<std::uint32_t>(edges_.size()); edge-- > 0;) enqueue(edge);
}

void RepairBrancher::enqueue(std::uint32_t edge) {
  if (is_queued_[edge]) return;
  is_queued_[edge] = true;
  if (activity_[edge] > 0) {
    active_edges_.emplace(activity_[edge], edge);
  } else {
    inactive_edges_.push_back(edge);
  }
}

void RepairBrancher::note_conflict(std::span<const Atom> involved) {
  constexpr float decay = 0.99F;
  constexpr float too_large = 1e30F;
  for (const Atom atom : involved) {
    const std::uint32_t edge = atom / atoms_per_edge;
    if (edge >= edges_.size()) continue;
    activity_[edge] += increment_;
    is_queued_[edge] = false;  // to queue it again at its new rank
    enqueue(edge);
  }
  increment_ /= decay;
  if (increment_ < too_large) return;
  increment_ /= too_large;
  for (float& activity : activity_) activity = activity < 1 ? 0 : activity / too_large;
  for (; !active_edges_.empty(); active_edges_.pop()) inactive_edges_.push_back(active_edges_.top().second);
}

NarrowRelation RepairBrancher::placed_relation(std::uint32_t edge) const {
  const LiteralTables& tables = labels_->tables();
  NarrowRelation relation = tables.relation(0) | tables.relation(1);
  for (unsigned local = 0; local < tables.literal_count(); local += 2) {
    relation &= tables.relation(places_->shortfall(arc_of(edges_[edge], local)) <= 0 ? local : local + 1);
  }
  return relation;
}

// Every true literal holds both in the places and in the label, so a literal on which the two differ is open,
// and can be decided.
Literal RepairBrancher::nearest_mend(std::uint32_t edge) const {
  const LiteralTables& tables = labels_->tables();
  const LocalLiterals holding = tables.implied(placed_relation(edge));
  unsigned least = std::numeric_limits<unsigned>::max();
  LocalLiterals mends;
  for (const BaseRelation base : labels_->label(edge)) {
    const LocalLiterals needed = tables.implied(NarrowRelation::only(base));
    // Equal endpoints tie two points together, which makes later pushes reach further.
    const unsigned weak = (needed & LocalLiterals(0x5555)).size();
    const unsigned cost = (needed - holding).size() + 3 * weak;
    if (cost >= least) continue;
    least = cost;
    mends = needed - holding;
  }
  return Literal::on_edge(edge, mends.first());
}

std::optional<Literal> RepairBrancher::decide() {
  for (const Point point : places_->moved()) {
    for (const std::uint32_t edge : edges_at_[point / 2]) enqueue(edge);
  }
  places_->moved().clear();
  for (; !active_edges_.empty(); active_edges_.pop()) {
    const std::uint32_t edge = active_edges_.top().second;
    if (is_queued_[edge] && is_broken(edge)) return nearest_mend(edge);
    is_queued_[edge] = false;
  }
  for (; !inactive_edges_.empty(); inactive_edges_.pop_back()) {
    const std::uint32_t edge = inactive_edges_.back();
    if (is_queued_[edge] && is_broken(edge)) return nearest_mend(edge);
    is_queued_[edge] = false;
  }
  return std::nullopt;
}

}  // namespace qcn::learning
