#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <vector>

#include "base/errors/stop.hpp"
#include "solving/engines/learning/conflict_analysis.hpp"
#include "solving/engines/learning/proof_logger.hpp"
#include "solving/engines/learning/propagation.hpp"
#include "solving/engines/solver.hpp"

namespace qcn::learning {

enum class OrderKind { dense, sparse };

// Clause learning over the order of endpoints. It is incremental: what one call learns, the next one keeps.
class Search {
 public:
  // The problem must outlive the search. The sparse order starts from `timeline_hint`, as EngineJob describes
  // it.
  Search(const Problem& problem, OrderKind kind, Stop stop, std::span<const Extent> timeline_hint = {});

  // Call this before the first solve(), and only if the problem has no members to assume. The refutation is
  // whole after `unsatisfiable`.
  void log_to(const Graph& graph, certificate::Refutation& refutation);

  // Gives up once conflicts() or work() reaches its limit.
  // After Stopped is thrown, the search is of no more use.
  Outcome solve(std::span<const Member> assumptions = {}, Budget limit = {});

  // Goes on after `out_of_budget`.
  Outcome resume(Budget limit);

  // After `satisfiable`.
  [[nodiscard]] BaseRelation relation(std::uint32_t edge) const { return brancher_->solved_relation(edge); }
  // After `unsatisfiable`: assumptions that cannot hold together.
  [[nodiscard]] const std::vector<Member>& failed() const { return failed_; }

  [[nodiscard]] std::uint64_t conflicts() const { return conflicts_; }
  [[nodiscard]] std::uint64_t work() const {
    return 1500 * conflicts_ + 30 * propagation_.steps() + propagation_.order->work();
  }
  [[nodiscard]] std::uint64_t decisions() const { return decisions_; }
  [[nodiscard]] std::uint64_t restarts() const { return restarts_; }

 private:
  bool assert_units();
  bool assume(std::span<const Member> assumptions);

  Outcome refute();
  void learn();
  void backtrack(std::uint32_t level);

  Stop stop_;
  Propagation propagation_;
  ConflictAnalysis analysis_;
  std::unique_ptr<Brancher> brancher_;
  std::optional<ProofLogger> logger_;
  std::uint32_t base_level_ = 0;  // all assumptions share level 1
  bool refuted_ = false;          // with no assumptions
  std::vector<Member> failed_;
  std::uint64_t conflicts_ = 0;
  std::uint64_t decisions_ = 0;
  std::uint64_t restarts_ = 0;
  std::uint64_t next_restart_ = 0;
  std::uint64_t next_reduction_ = 0;
};

}  // namespace qcn::learning
