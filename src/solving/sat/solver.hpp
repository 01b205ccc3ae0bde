#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "base/errors/stop.hpp"
#include "proof/certificate/refutation.hpp"
#include "solving/sat/clause_sink.hpp"

namespace qcn::sat {

// An incremental SAT solver on top of CaDiCaL.
class Solver final : public ClauseSink {
 public:
  enum class Use { one_hard_call, many_small_calls };

  Solver(Use use, Stop stop);
  ~Solver() override;

  // Call this before adding any clause. The clauses become the refutation's lemmas, and a solve() without
  // assumptions that fails completes the refutation.
  void log_to(certificate::Refutation& refutation);

  Literal new_variable() override { return ++variable_count_; }
  // A variable that later calls will assume or constrain. The solver tries it as `preferred` first.
  Literal new_switch(bool preferred);
  void add_clause(std::span<const Literal> clause) override;

  [[nodiscard]] Literal variable_count() const { return variable_count_; }
  [[nodiscard]] std::uint64_t clause_count() const;
  [[nodiscard]] std::uint64_t conflicts() const;

  bool solve(std::span<const Literal> assumptions = {});
  // Nothing if conflicts() reached the limit first. What was learned stays for the next call.
  std::optional<bool> solve_until(std::uint64_t conflict_limit, std::span<const Literal> assumptions);
  // Call this only after a solve() that gave true, and before the next clause or solve.
  [[nodiscard]] bool holds(Literal literal) const;
  // Call this only after a solve() that gave false. Does the failure rest on this assumption?
  [[nodiscard]] bool failed(Literal assumption) const;

 private:
  struct Backend;

  std::unique_ptr<Backend> backend_;
  Literal variable_count_ = 0;
};

}  // namespace qcn::sat
