#include "solving/engines/learning/sparse_order.hpp"

#include <algorithm>
#include <stdexcept>

namespace qcn::learning {

bool SparseOrder::advance(std::vector<Literal>& conflict, const Marks& /*marks*/) {
  for (; head_ < assignment_->size(); ++head_) {
    stop_->check_sometimes(++steps_);
    const Literal literal = (*assignment_)[head_];
    if (labels_->is_member(literal) || labels_->is_redundant(literal)) continue;
    if (places_.add(arc_of(edges_[literal.edge()], literal.local()), static_cast<std::uint32_t>(head_)))
      continue;
    places_.for_each_in_cycle([&](std::uint32_t position) { conflict.push_back(~(*assignment_)[position]); });
    std::ranges::reverse(conflict);
    return false;
  }
  return true;
}

void SparseOrder::explain(Literal /*implied*/, std::vector<Literal>& /*clause*/, const Marks& /*marks*/) {
  throw std::logic_error("the sparse order was asked to explain a literal, but it implies none");
}

void SparseOrder::backtrack(std::uint32_t level) {
  const std::size_t position = assignment_->end_of(level);
  places_.remove_from(static_cast<std::uint32_t>(position));
  head_ = std::min(head_, position);
}

}  // namespace qcn::learning
