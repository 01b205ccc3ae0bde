#pragma once

#include <map>

#include "operations/weighted/repair_program.hpp"

namespace qcn::weighted {

// Repairs the components of a problem apart, which keeps the search trees of a long document from
// multiplying.
//
// A component is a set of members that the rows with weight in the root's bound connect. The cheapest repairs
// of disjoint components sum to a lower bound. If together they leave a conflict, the components that it
// touches are joined; if they leave none, they are a cheapest repair of the whole.
class Components {
 public:
  // `root` has tightened the root of `whole`. Every argument but `root` must outlive this.
  Components(RepairProgram& whole, const lp::BranchAndCut& root, std::span<const Weight> weights,
             const SolverFor& solver_for, const Stop& stop);
  Components(const Components&) = delete;
  Components& operator=(const Components&) = delete;
  ~Components();

  // Gives each open component so much of LinearProgram::work(), and then looks at the whole.
  void search(std::uint64_t work);

  // The bound is valid also after Stopped was thrown.
  [[nodiscard]] Weight lower_bound() const;
  // Does one open component hold more than half of the members of all the components?
  [[nodiscard]] bool has_dominant_component() const;

 private:
  struct Search;
  struct Component {
    Members members = {};
    std::vector<lp::Row> rows = {};
    Weight lower_bound = 0;
    bool is_open = false;
    std::unique_ptr<Search> search = {};
  };

  Member leader(Member member);
  Component& join(const lp::Row& row);
  void search(Component& component, std::uint64_t work);

  RepairProgram* whole_;
  std::span<const Weight> weights_;
  const SolverFor* solver_for_;
  const Stop* stop_;
  std::vector<std::uint32_t> fixed_edges_;  // which every component has
  std::vector<Member> leaders_;             // a union-find forest
  std::map<Member, Component> components_;  // by leader; a member in no row is in none
  std::vector<double> values_;              // the components' best repairs together
};

}  // namespace qcn::weighted
