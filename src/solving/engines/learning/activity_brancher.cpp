#include "solving/engines/learning/activity_brancher.hpp"

#include <algorithm>

#include "base/vectors/largest_product.hpp"

namespace qcn::learning {

static_assert(atoms_per_edge % product_padding == 0);

ActivityBrancher::ActivityBrancher(const Problem& problem, const LabelPropagator& labels,
                                   const Assignment& assignment)
    : calculus_(problem.pairs().calculus),
      labels_(&labels),
      assignment_(&assignment),
      activity_(assignment.atom_count()),
      openness_(assignment.atom_count()),
      last_assigned_(assignment.atom_count()),
      scanned_(std::size_t{problem.edge_count()} * atoms_per_edge) {
  const Graph& graph = problem.pairs().graph;
  std::vector<float> degree(graph.vertex_count);
  for (const Edge& edge : graph.edges) {
    ++degree[edge.from];
    ++degree[edge.to];
  }
  for (std::uint32_t edge = 0; edge < problem.edge_count(); ++edge) {
    for (unsigned local = 0; local < labels.tables().literal_count(); local += 2) {
      const Literal literal = Literal::on_edge(edge, local);
      activity_[literal.atom()] = (degree[graph.edges[edge].from] + degree[graph.edges[edge].to]) / 1000;
      openness_[literal.atom()] = 1;
      last_assigned_[literal.atom()] = room_under(literal) >= room_under(~literal) ? literal : ~literal;
    }
  }
}

unsigned ActivityBrancher::room_under(Literal literal) const {
  return calculus_->weight(labels_->label(literal.edge()) & labels_->tables().relation(literal.local()));
}

std::optional<Literal> ActivityBrancher::decide() {
  for (const Literal literal : assignment_->from(head_)) openness_[literal.atom()] = 0;
  head_ = assignment_->size();
  const auto atom = largest_product({activity_.data(), scanned_}, {openness_.data(), scanned_});
  if (!atom) {
    has_solved_ = true;
    return std::nullopt;
  }
  // Once there has been a solution, the saved value is always followed. Until then it gives way if the
  // opposite value leaves a much looser label.
  const Literal saved = last_assigned_[*atom];
  return has_solved_ || 4 * room_under(saved) >= 3 * room_under(~saved) ? saved : ~saved;
}

void ActivityBrancher::note_conflict(std::span<const Atom> involved) {
  constexpr float decay = 0.95F;
  constexpr float too_large = 1e20F;
  for (const Atom atom : involved) activity_[atom] += increment_;
  increment_ /= decay;
  if (increment_ < too_large) return;
  increment_ /= too_large;
  for (float& activity : activity_) activity = std::max(activity, 1.0F) / too_large;  // never down to 0
}

void ActivityBrancher::backtrack(std::size_t position) {
  for (const Literal literal : assignment_->from(position)) {
    openness_[literal.atom()] = 1;
    last_assigned_[literal.atom()] = literal;
  }
  head_ = std::min(head_, position);
}

}  // namespace qcn::learning
