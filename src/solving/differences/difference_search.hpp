#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "solving/differences/arc_brancher.hpp"
#include "solving/differences/difference_proof.hpp"
#include "solving/engines/learning/conflict_analysis.hpp"
#include "solving/engines/learning/proof_logger.hpp"
#include "solving/engines/solver.hpp"

namespace qcn::differences {

// Clause learning with a theory of differences. It is incremental: what one question teaches, the next one
// keeps.
class Search final : private learning::Implications {
 public:
  // The system and the membership must outlive this, and `times` must satisfy the arcs of the hard
  // statements. `log` may be set only if there is no membership, and no question will have a probe.
  Search(const System& system, const Membership* membership, const Times& times, Stop stop,
         certificate::DifferenceRefutation* log = nullptr)
      : Search(Encoding(system, membership), system, times, std::move(stop), log) {}

  // Can the hard statements hold together with these members, and with the probe? It gives up after that many
  // further conflicts. After Stopped is thrown, the search is of no more use.
  Outcome solve(std::span<const Member> assumptions = {}, const std::optional<Arc>& probe = {},
                std::uint64_t most_conflicts = unlimited);
  // Adds an arc for good.
  void require(const Arc& arc);
  // Decisions agree with these times where they can: from now on, or until conflicts teach otherwise.
  void follow(const Times& times) { brancher_.take_phases(times, true); }
  void start_from(const Times& times) {
    backtrack(base_level_ = 0);
    brancher_.take_phases(times, false);
  }

  // After `satisfiable`.
  [[nodiscard]] Times times() const { return theory_->times(); }
  // After `unsatisfiable`: assumed members that cannot hold together, sorted.
  [[nodiscard]] const Members& failed() const { return failed_; }
  [[nodiscard]] std::uint64_t conflicts() const { return conflicts_; }
  [[nodiscard]] std::uint64_t decisions() const { return decisions_; }

 private:
  Search(Encoding encoding, const System& system, const Times& times, Stop stop,
         certificate::DifferenceRefutation* log);

  std::uint32_t explain(Literal literal, learning::Reason reason, std::vector<Literal>& clause) override;
  bool assert_units();
  bool assume(std::span<const Member> assumptions, const std::optional<Arc>& probe);
  Outcome run(std::uint64_t last_conflict);
  bool propagate();
  bool enable(ArcId arc);
  bool has_no_overload();
  void note_enablers(std::span<const ArcId> arcs, std::vector<Literal>& clause) const;
  bool learn();
  Outcome refute();
  void open_level();
  void backtrack(std::uint32_t level);

  Encoding encoding_;
  Stop stop_;
  Buckets<ArcId> arcs_of_members_;  // by atom, for the probe too
  std::unique_ptr<Theory> theory_;
  ArcBrancher brancher_;
  learning::ConflictAnalysis analysis_;
  std::optional<DifferenceProof> proof_;
  std::optional<learning::ProofLogger> logger_;

  std::size_t propagated_ = 0;  // by the clauses
  std::size_t enabled_ = 0;     // in the theory
  std::vector<ArcId> cycle_;
  std::vector<Literal> false_clause_;
  std::uint32_t base_level_ = 0;  // all assumptions share level 1
  bool is_refuted_ = false;       // with no assumptions
  Members failed_;
  std::uint64_t conflicts_ = 0;
  std::uint64_t decisions_ = 0;
  std::uint64_t restarts_ = 0;
  std::uint64_t next_restart_ = 0;
  std::uint64_t next_reduction_ = 0;
};

}  // namespace qcn::differences
