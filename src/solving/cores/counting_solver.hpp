#pragma once

#include <cstdint>
#include <memory>

#include "solving/cores/subset_solver.hpp"

namespace qcn::cores {

// Adds each check of another solver to a count.
class CountingSolver final : public SubsetSolver {
 public:
  CountingSolver(std::unique_ptr<SubsetSolver> solver, std::uint64_t& calls)
      : solver_(std::move(solver)), calls_(&calls) {}

  bool check(const Members& members) override {
    ++*calls_;
    return solver_->check(members);
  }
  Members core() override { return solver_->core(); }
  Members correction() override { return solver_->correction(); }

 private:
  std::unique_ptr<SubsetSolver> solver_;
  std::uint64_t* calls_;
};

}  // namespace qcn::cores
