#include "library/page/label_matrix.hpp"

#include <algorithm>
#include <map>

#include "library/results/endpoint_orders.hpp"

namespace qcn {

LabelMatrix::LabelMatrix(const Network& network)
    : size_(network.variable_count()), labels_(free_count), cells_(size_ * size_) {
  const Calculus calculus = network.calculus();
  const EndpointOrders orders(network);
  std::map<std::string, std::pair<BaseRelation, BaseRelation>> with_converse;
  for (BaseRelation base = 0; base < calculus.size(); ++base) {
    with_converse[calculus.relation_name(base)] = {base, calculus.relation(base).converse};
    for (std::size_t kinds = 0; kinds < free_count; ++kinds) {
      if (calculus.domain() == Domain::other || orders.of(kinds, base)) labels_[kinds].push_back(base);
    }
  }
  labels_.push_back({calculus.identity()});
  for (Variable from = 0; from < size_; ++from) {
    for (Variable to = 0; to < size_; ++to)
      cells_[from * size_ + to] = from == to ? free_count : orders.kinds_of(from, to);
  }
  std::map<std::vector<std::string>, std::size_t> known;  // each is followed by its converse
  for (std::uint64_t number = 1; number <= network.constraint_count(); ++number) {
    const Constraint constraint = network.constraint(ConstraintId{number});
    const auto [entry, is_new] = known.try_emplace(constraint.relations, labels_.size());
    if (is_new) {
      labels_.resize(labels_.size() + 2);
      for (const std::string& name : constraint.relations) {
        labels_[entry->second].push_back(with_converse.at(name).first);
        labels_.back().push_back(with_converse.at(name).second);
      }
      std::ranges::sort(labels_.back());
    }
    const std::size_t from = network.variable(constraint.from);
    const std::size_t to = network.variable(constraint.to);
    cells_[from * size_ + to] = entry->second;
    cells_[to * size_ + from] = entry->second + 1;
  }
}

}  // namespace qcn
