#include "engines/learning/repair_brancher.hpp"

#include <limits>
#include <utility>

namespace qcn::learning {

RepairBrancher::RepairBrancher(const Graph& graph, const LabelPropagator& labels, SparseOrder& order)
    : edges_(graph.edges),
      labels_(&labels),
      order_(&order),
      edges_at_(graph.vertex_count,
                [&](auto add) {
                  for (std::uint32_t index = 0; index < graph.edges.size(); ++index) {
                    add(graph.edges[index].from, index);
                    add(graph.edges[index].to, index);
                  }
                }),
      is_suspect_(graph.edges.size()),
      activity_(graph.edges.size()) {}

void RepairBrancher::begin_search() {
  for (auto edge = static_cast<std::uint32_t>(edges_.size()); edge-- > 0;) suspect(edge);
}

void RepairBrancher::suspect(std::uint32_t edge) {
  if (is_suspect_[edge]) return;
  is_suspect_[edge] = true;
  if (activity_[edge] > 0) {
    active_suspects_.emplace(activity_[edge], edge);
  } else {
    quiet_suspects_.push_back(edge);
  }
}

void RepairBrancher::note_conflict(std::span<const Atom> involved) {
  constexpr float decay = 0.99F;
  constexpr float too_large = 1e30F;
  for (const Atom atom : involved) {
    const std::uint32_t edge = atom / atoms_per_edge;
    if (edge >= edges_.size()) continue;
    activity_[edge] += increment_;
    is_suspect_[edge] = false;  // to queue it again at its new rank
    suspect(edge);
  }
  increment_ /= decay;
  if (increment_ < too_large) return;
  increment_ /= too_large;
  for (float& activity : activity_) activity = activity < 1 ? 0 : activity / too_large;
  for (; !active_suspects_.empty(); active_suspects_.pop())
    quiet_suspects_.push_back(active_suspects_.top().second);
}

NarrowRelation RepairBrancher::placed_relation(std::uint32_t edge) const {
  const LiteralTables& tables = labels_->tables();
  NarrowRelation relation = tables.relation(0) | tables.relation(1);
  for (unsigned local = 0; local < tables.literal_count(); local += 2) {
    relation &= tables.relation(order_->shortfall(arc_of(edges_[edge], local)) <= 0 ? local : local + 1);
  }
  return relation;
}

// Every true literal holds both in the places and in the label, so one in which they differ is open.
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
  for (const Point point : order_->moved()) {
    for (const std::uint32_t edge : edges_at_[point / 2]) suspect(edge);
  }
  order_->moved().clear();
  for (; !active_suspects_.empty(); active_suspects_.pop()) {
    const std::uint32_t edge = active_suspects_.top().second;
    if (is_suspect_[edge] && is_broken(edge)) return nearest_mend(edge);
    is_suspect_[edge] = false;
  }
  for (; !quiet_suspects_.empty(); quiet_suspects_.pop_back()) {
    const std::uint32_t edge = quiet_suspects_.back();
    if (is_suspect_[edge] && is_broken(edge)) return nearest_mend(edge);
    is_suspect_[edge] = false;
  }
  return std::nullopt;
}

}  // namespace qcn::learning
