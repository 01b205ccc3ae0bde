#pragma once

#include <atomic>
#include <cstdint>
#include <mutex>
#include <string>
#include <vector>

#include "base/utility/lazy_tables.hpp"
#include "model/calculus/relation.hpp"

namespace qcn {

class CalculusData;

// A set of relations to split labels into. The base relations always belong to it.
class RelationClass {
 public:
  RelationClass(std::string name, std::vector<Relation> listed, unsigned base_count, bool decided_by_closure);

  [[nodiscard]] const std::string& name() const { return name_; }
  // The members as the class's file lists them, largest first.
  [[nodiscard]] const std::vector<Relation>& listed() const { return listed_; }
  // Is a closed network with all labels in this class known to have a closed scenario?
  [[nodiscard]] bool decided_by_closure() const { return decided_by_closure_; }

  [[nodiscard]] bool contains(const Relation& relation) const;

  // Calls `visit` on each part of a partition of `label` into members. Up to 16 base relations the parts are
  // the fewest possible; beyond that the largest member that fits is taken each time.
  template <class Label, class Visit>
  void split(Label label, Visit visit) const {
    if (!partitioned_.load(std::memory_order_acquire)) find_fewest_parts();
    while (!label.empty()) {
      const Label part = first_part(label);
      visit(part);
      label -= part;
    }
  }

  // A table built from this class and its calculus by Table's constructor, once.
  template <class Table>
  [[nodiscard]] const Table& derived(const CalculusData& calculus) const {
    return tables_.get<Table>(*this, calculus);
  }

 private:
  template <class Label>
  [[nodiscard]] Label first_part(const Label& label) const {
    if (listed_.empty()) return Label::only(label.first());
    if (base_count_ > NarrowRelation::capacity) return Label(largest_member_within(Relation(label)));
    return Label(first_parts_[label.word()]);
  }

  [[nodiscard]] Relation largest_member_within(const Relation& relation) const;
  void find_fewest_parts() const;

  std::string name_;
  std::vector<Relation> listed_;
  unsigned base_count_;
  bool decided_by_closure_;
  mutable std::atomic<bool> partitioned_;
  mutable std::mutex partition_mutex_;
  mutable std::vector<NarrowRelation> first_parts_;
  LazyTables tables_;
};

}  // namespace qcn
