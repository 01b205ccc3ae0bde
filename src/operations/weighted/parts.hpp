#pragma once

#include <map>

#include "operations/weighted/repair_program.hpp"

namespace qcn::weighted {

// Repairs the parts of a problem apart, which keeps the search trees of a long document from multiplying.
//
// A part is a set of selectors that the rows with weight in the root's bound connect. The cheapest repairs of
// disjoint parts sum to a lower bound. If together they leave a conflict, the parts that it touches are
// joined; if they leave none, they are a cheapest repair of the whole.
class Parts {
 public:
  // `root` has tightened the root of `whole`. All but it must outlive this.
  Parts(RepairProgram& whole, const lp::BranchAndCut& root, std::span<const Weight> weights,
        const SolverFor& solver_for, const Stop& stop);
  Parts(const Parts&) = delete;
  Parts& operator=(const Parts&) = delete;
  ~Parts();

  // Gives each open part so much of LinearProgram::work(), and then looks at the whole.
  void search(std::uint64_t work);

  // Also after Stopped was thrown.
  [[nodiscard]] Weight lower_bound() const;
  // Does one open part hold more than half of the selectors that are in any?
  [[nodiscard]] bool has_dominant_part() const;

 private:
  struct Search;
  struct Part {
    Groups selectors = {};
    std::vector<lp::Row> rows = {};
    Weight lower_bound = 0;
    bool is_open = false;
    std::unique_ptr<Search> search = {};
  };

  Selector leader(Selector selector);
  Part& join(const lp::Row& row);
  void search(Part& part, std::uint64_t work);

  RepairProgram* whole_;
  std::span<const Weight> weights_;
  const SolverFor* solver_for_;
  const Stop* stop_;
  std::vector<std::uint32_t> fixed_edges_;  // which every part has
  std::vector<Selector> leaders_;           // a union-find forest
  std::map<Selector, Part> parts_;          // by leader; a selector in no row is in none
  std::vector<double> values_;              // the parts' best repairs together
};

}  // namespace qcn::weighted
