#pragma once

#include <cadical.hpp>
#include <memory>
#include <stdexcept>
#include <tuple>
#include <utility>
#include <vector>

namespace qcn::sat {

// A CaDiCaL solver, kept from the ways in which it would take a program down: it aborts on a call in
// the wrong state, it writes static tables when it is made, and it is not exception-safe.
class GuardedCadical {
 public:
  // CaDiCaL takes options only before anything else.
  explicit GuardedCadical(const std::vector<std::pair<const char*, int>>& options);

  // Gives use(solver), which must be in one of `states`.
  template <class Use>
  auto in_state(CaDiCaL::State states, Use use) {
    if (!solver_ || (solver_->state() & states) == 0)
      throw std::logic_error("CaDiCaL was called in the wrong state");
    try {
      return use(*solver_);
    } catch (...) {
      // Memory ran out half-way through a change. The destructor would free wrong pointers, so it never runs.
      std::ignore = solver_.release();
      throw;
    }
  }

 private:
  std::unique_ptr<CaDiCaL::Solver> solver_;
};

}  // namespace qcn::sat
