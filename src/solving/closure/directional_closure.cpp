#include "solving/closure/directional_closure.hpp"

#include <stdexcept>

#include "base/errors/assert.hpp"

namespace qcn {

DirectionalClosure::DirectionalClosure(const LabelledGraph& network, Stop stop)
    : stop_(std::move(stop)), labels_(network, stop_) {
  for (Vertex vertex = labels_.vertex_count(); vertex-- > 0;) file_by_degree(vertex);
}

void DirectionalClosure::file_by_degree(Vertex vertex) {
  const std::size_t degree = labels_.degree(vertex);
  if (degree >= by_degree_.size()) by_degree_.resize(degree + 1);
  by_degree_[degree].push_back(vertex);
  least_degree_ = std::min(least_degree_, degree);
}

Vertex DirectionalClosure::take_least_degree() {
  for (;;) {
    while (by_degree_[least_degree_].empty()) ++least_degree_;
    const Vertex vertex = by_degree_[least_degree_].back();
    by_degree_[least_degree_].pop_back();
    if (!labels_.is_eliminated(vertex) && labels_.degree(vertex) == least_degree_) return vertex;
  }
}

bool DirectionalClosure::revise(Edge edge, Vertex via, Label first, Label second) {
  stop_.check_sometimes(++compositions_);
  const Label composed = labels_.compose(first, second);
  if (composed == labels_.universal()) return true;
  const Label before = labels_.label(edge);
  if (before.within(composed)) return true;
  if (!before.intersects(composed)) {
    failure_ = {edge, via};
    return false;
  }
  trail_.push_back({edge, via, before - composed});
  labels_.set(edge, before & composed);
  return true;
}

bool DirectionalClosure::eliminate_next() {
  const Vertex vertex = order_.emplace_back(take_least_degree());
  labels_.eliminate(vertex);
  neighbours_.clear();
  labels_.for_each_neighbour(vertex,
                             [&](Vertex other, Label label) { neighbours_.emplace_back(other, label); });
  for (auto first = neighbours_.begin(); first != neighbours_.end(); ++first) {
    for (auto second = first + 1; second != neighbours_.end(); ++second) {
      if (!revise({first->first, second->first}, vertex, labels_.converse(first->second), second->second))
        return false;
    }
    file_by_degree(first->first);
  }
  if (has_eliminated_all()) by_degree_ = {};
  return true;
}

bool DirectionalClosure::restrict(Edge edge, Label subset, Vertex why) {
  QCN_ASSERT(has_eliminated_all() && !subset.empty() && subset != label(edge) && subset.within(label(edge)));
  std::size_t next = trail_.size();
  trail_.push_back({edge, why, label(edge) - subset});
  labels_.set(edge, subset);
  bool holds = true;
  for (; holds && next < trail_.size(); ++next) {
    const Edge changed = labels_.directed(trail_[next].edge);
    const Label back = labels_.converse(label(changed));
    labels_.for_each_neighbour(changed.from, [&](Vertex other, Label onwards) {
      holds = holds && (other == changed.to || revise({changed.to, other}, changed.from, back, onwards));
    });
  }
  return holds;
}

DirectionalClosure::Removal DirectionalClosure::undo_last() {
  const Removal last = trail_.back();
  trail_.pop_back();
  labels_.set(last.edge, label(last.edge) | last.relations);
  return last;
}

std::vector<Vertex> verify_by_elimination(const LabelledGraph& scenario, const Stop& stop) {
  DirectionalClosure closure(scenario, stop);
  while (!closure.has_eliminated_all()) {
    if (!closure.eliminate_next()) throw std::logic_error("a scenario breaks the composition table");
  }
  return closure.order();
}

}  // namespace qcn
