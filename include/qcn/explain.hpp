#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "qcn/answer.hpp"
#include "qcn/methods.hpp"

namespace qcn {

// Constraints, in order, that cannot all hold when the hard ones do. A group is listed whole, and counts as
// one in a conflict's size.
using Conflict = std::vector<ConstraintId>;

struct ExplainOptions {
  enum class Goal { one, smallest, all };  // which of the minimal conflicts are wanted

  Goal goal = Goal::one;
  Engine engine = Engine::automatic;
  Extractor extractor = Extractor::rce;                          // for Goal::one
  SmallestMethod smallest_method = SmallestMethod::hitting_set;  // for Goal::smallest
  Encodings encodings = {};
  std::optional<std::uint64_t> limit = {};                // for Goal::all: at most this many
  std::function<void(const Conflict&)> on_conflict = {};  // for Goal::all: receives each as it is found
  bool want_certificate = false;
};

struct Explanation : Answer {
  std::vector<Conflict> conflicts;  // one empty conflict if the hard constraints conflict by themselves
  Conflict hard_conflict;           // the hard constraints at fault in that case
  bool proven = false;              // the conflicts are minimal, smallest or complete, as was asked
  std::size_t lower_bound = 0;      // for Goal::smallest: no conflict is smaller
  std::uint64_t solver_calls = 0;
  std::string certificate;  // proves the verdict from the first conflict alone; empty if stopped
  ExplainOptions::Goal goal = ExplainOptions::Goal::one;  // as it was asked
};

// Which constraints conflict? If the call is stopped, the conflicts so far are real, but `proven` is false.
Explanation explain(const Network& network, const ExplainOptions& options = {}, const Control& control = {});

struct ConflictReason {
  std::vector<ConstraintId> given;  // the hard constraints that the conflict leans on; none if stopped first
  std::vector<std::string>
      steps;  // lines for people to read, indented under each case; none if no reason is short
};

// Why can these constraints not all hold? `conflict` is one of explain's conflicts, or a `hard_conflict`.
ConflictReason reason_for(const Network& network, const Conflict& conflict, const Control& control = {});

}  // namespace qcn
