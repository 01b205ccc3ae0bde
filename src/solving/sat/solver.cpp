#include "solving/sat/solver.hpp"

#include <cstdio>
#include <exception>
#include <limits>
#include <utility>

#include "solving/sat/guarded_cadical.hpp"
#include "solving/sat/hint_finder.hpp"

namespace qcn::sat {

namespace {

std::vector<std::pair<const char*, int>> options_for(Solver::Use use) {
  if (use == Solver::Use::one_hard_call) return {{"binary", 1}};
  // Lucky guesses would ignore the preferred phases. Elimination and local search cost more than short calls
  // repay.
  return {{"binary", 1}, {"lucky", 0}, {"elim", 0}, {"walk", 0}};
}

// CaDiCaL 3.0 renamed this call.
void declare_variables(auto& solver, int count) {
  if constexpr (requires { solver.resize(count); }) {
    solver.resize(count);
  } else {
    solver.reserve(count);
  }
}

}  // namespace

struct Solver::Backend final : CaDiCaL::Terminator, CaDiCaL::Learner {
  Backend(Use use, Stop when) : stop(std::move(when)), cadical(options_for(use)) {}

  Stop stop;
  std::exception_ptr stopped;  // no exception of ours may pass through CaDiCaL
  std::uint64_t clauses_added = 0;
  std::uint64_t conflicts = 0;
  std::uint64_t conflict_limit = std::numeric_limits<std::uint64_t>::max();
  certificate::Refutation* refutation = nullptr;
  std::vector<unsigned char> proof;
  bool proof_is_whole = true;
  // The stream is declared before the solver that writes to it, so that it outlives the solver.
  std::unique_ptr<FILE, int (*)(FILE*)> proof_stream{nullptr, std::fclose};
  GuardedCadical cadical;

  static ssize_t append_to_proof(void* self, const char* bytes, std::size_t count) {
    Backend& backend = *static_cast<Backend*>(self);
    try {
      backend.proof.insert(backend.proof.end(), bytes, bytes + count);
    } catch (const std::bad_alloc&) {
      backend.proof_is_whole = false;
    }
    return static_cast<ssize_t>(count);
  }

  bool terminate() override {
    try {
      stop.check();

    } catch (...) {
      stopped = std::current_exception();
    }
    return stopped != nullptr || conflicts >= conflict_limit;
  }

  // CaDiCaL has no call for its conflict count, but offers each learned clause here.
  bool learning(int /*size*/) override {
    ++conflicts;
    return false;
  }
  void learn(int /*literal*/) override {}
};

Solver::Solver(Use use, Stop stop) : backend_(std::make_unique<Backend>(use, std::move(stop))) {
  backend_->cadical.in_state(CaDiCaL::VALID, [&](CaDiCaL::Solver& solver) {
    solver.connect_terminator(backend_.get());
    solver.connect_learner(backend_.get());
  });
}

Solver::~Solver() = default;

void Solver::log_to(certificate::Refutation& refutation) {
  backend_->refutation = &(refutation = {});
  backend_->proof_stream.reset(
      fopencookie(backend_.get(), "w", {nullptr, Backend::append_to_proof, nullptr, nullptr}));
  if (!backend_->proof_stream) throw std::bad_alloc();
  const bool tracing = backend_->cadical.in_state(CaDiCaL::CONFIGURING, [&](CaDiCaL::Solver& solver) {
    return solver.trace_proof(backend_->proof_stream.get(), "memory");
  });
  if (!tracing) throw std::logic_error("CaDiCaL writes no proof");
}

Literal Solver::new_switch(bool preferred) {
  const Literal variable = new_variable();
  backend_->cadical.in_state(CaDiCaL::READY, [&](CaDiCaL::Solver& solver) {
    solver.freeze(variable);  // or it might be replaced by another, and lose its phase
    solver.phase(preferred ? variable : -variable);
  });
  return variable;
}

void Solver::add_clause(std::span<const Literal> clause) {
  backend_->stop.check_sometimes(++backend_->clauses_added);
  if (backend_->refutation != nullptr) backend_->refutation->add_lemma(clause);
  backend_->cadical.in_state(CaDiCaL::READY, [&](CaDiCaL::Solver& solver) {
    for (const Literal literal : clause) solver.add(literal);
    solver.add(0);
  });
}

std::uint64_t Solver::clause_count() const { return backend_->clauses_added; }

std::uint64_t Solver::conflicts() const { return backend_->conflicts; }

bool Solver::solve(std::span<const Literal> assumptions) {
  return solve_until(std::numeric_limits<std::uint64_t>::max(), assumptions).value();
}

std::optional<bool> Solver::solve_until(std::uint64_t conflict_limit, std::span<const Literal> assumptions) {
  constexpr int unsatisfiable = 20;
  backend_->conflict_limit = conflict_limit;
  backend_->stop.check();
  const int status = backend_->cadical.in_state(CaDiCaL::READY, [&](CaDiCaL::Solver& solver) {
    declare_variables(solver, variable_count_);
    for (const Literal assumption : assumptions) solver.assume(assumption);
    return solver.solve();
  });
  // CaDiCaL may still answer after it was told to end, but what the caller's own code threw must not be lost.
  if (backend_->stopped) std::rethrow_exception(std::exchange(backend_->stopped, nullptr));
  if (status == 0 && backend_->conflicts >= conflict_limit) return std::nullopt;
  if (status == 0) throw std::logic_error("CaDiCaL gave up unasked");
  if (status == unsatisfiable && backend_->refutation != nullptr) {
    if (std::fflush(backend_->proof_stream.get()) != 0 || !backend_->proof_is_whole) throw std::bad_alloc();
    HintFinder(*backend_->refutation, variable_count_).replay(backend_->proof, backend_->stop);
  }
  return status != unsatisfiable;
}

// CaDiCaL is asked about the variable, since its releases differ on the sign of the answer for a negative
// literal.
bool Solver::holds(Literal literal) const {
  return backend_->cadical.in_state(CaDiCaL::SATISFIED, [&](CaDiCaL::Solver& solver) {
    return (solver.val(std::abs(literal)) > 0) == (literal > 0);
  });
}

bool Solver::failed(Literal assumption) const {
  return backend_->cadical.in_state(CaDiCaL::UNSATISFIED,
                                    [&](CaDiCaL::Solver& solver) { return solver.failed(assumption); });
}

}  // namespace qcn::sat
