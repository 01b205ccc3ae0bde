#include "sat/solver.hpp"

#include <cadical.hpp>
#include <cstdio>
#include <exception>
#include <limits>
#include <utility>

#include "sat/hint_finder.hpp"

namespace qcn::sat {

struct Solver::Backend final : CaDiCaL::Terminator, CaDiCaL::Learner {
  Stop stop;
  std::exception_ptr stopped;  // no exception may pass through CaDiCaL
  std::uint64_t clauses_added = 0;
  std::uint64_t conflicts = 0;
  std::uint64_t conflict_limit = std::numeric_limits<std::uint64_t>::max();
  certificate::Refutation* refutation = nullptr;
  std::vector<unsigned char> proof;
  bool proof_is_whole = true;
  std::unique_ptr<FILE, int (*)(FILE*)> proof_stream{nullptr,
                                                     std::fclose};  // outlives the solver that writes to it
  CaDiCaL::Solver solver;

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
      if (conflicts >= conflict_limit) throw Stopped("node limit");
    } catch (...) {
      stopped = std::current_exception();
    }
    return stopped != nullptr;
  }

  // CaDiCaL has no call for its conflict count, but offers each learned clause here.
  bool learning(int /*size*/) override {
    ++conflicts;
    return false;
  }
  void learn(int /*literal*/) override {}
};

Solver::Solver(Use use, Stop stop) : backend_(std::make_unique<Backend>()) {
  backend_->stop = std::move(stop);
  CaDiCaL::Solver& solver = backend_->solver;
  solver.set("quiet", 1);
  if (use == Use::many_small_calls) {
    // Lucky guesses would ignore the preferred phases, and the rest costs more than short calls repay.
    for (const char* option : {"lucky", "elim", "walk", "profile"}) solver.set(option, 0);
  }
  solver.connect_terminator(backend_.get());
  solver.connect_learner(backend_.get());
}

Solver::~Solver() = default;

void Solver::log_to(certificate::Refutation& refutation) {
  backend_->refutation = &(refutation = {});
  backend_->proof_stream.reset(
      fopencookie(backend_.get(), "w", {nullptr, Backend::append_to_proof, nullptr, nullptr}));
  if (!backend_->proof_stream) throw std::bad_alloc();
  backend_->solver.set("binary", 1);
  backend_->solver.trace_proof(backend_->proof_stream.get(), "memory");
}

Literal Solver::new_switch(bool preferred) {
  const Literal variable = new_variable();
  backend_->solver.freeze(variable);
  backend_->solver.phase(preferred ? variable : -variable);
  return variable;
}

void Solver::add_clause(std::span<const Literal> clause) {
  backend_->stop.check_sometimes(++backend_->clauses_added);
  if (backend_->refutation != nullptr) backend_->refutation->add_lemma(clause);
  for (const Literal literal : clause) backend_->solver.add(literal);
  backend_->solver.add(0);
}

void Solver::limit_conflicts(std::uint64_t limit) { backend_->conflict_limit = limit; }

std::uint64_t Solver::conflicts() const { return backend_->conflicts; }

bool Solver::solve(std::span<const Literal> assumptions) {
  constexpr int unsatisfiable = 20;
  backend_->stop.check();
  backend_->solver.reserve(variable_count_);
  for (const Literal assumption : assumptions) backend_->solver.assume(assumption);
  const int status = backend_->solver.solve();
  const std::exception_ptr stopped = std::exchange(backend_->stopped, nullptr);
  if (status == unsatisfiable && backend_->refutation != nullptr) {
    if (std::fflush(backend_->proof_stream.get()) != 0 || !backend_->proof_is_whole) throw std::bad_alloc();
    HintFinder(*backend_->refutation, variable_count_).replay(backend_->proof, backend_->stop);
  }
  if (status != 0) return status != unsatisfiable;
  if (stopped) std::rethrow_exception(stopped);
  throw std::logic_error("CaDiCaL gave up unasked");
}

// Asked of the variable, since CaDiCaL's releases differ on the sign of the answer for a negative literal.
bool Solver::holds(Literal literal) const {
  return (backend_->solver.val(std::abs(literal)) > 0) == (literal > 0);
}

bool Solver::failed(Literal assumption) const { return backend_->solver.failed(assumption); }

}  // namespace qcn::sat
