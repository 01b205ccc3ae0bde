#pragma once

#include <functional>
#include <optional>
#include <string>

#include "cores/extractors.hpp"
#include "cores/smallest.hpp"
#include "reasoner/subject.hpp"

namespace qcn {

struct ExplainOptions {
  enum class Goal { one, smallest, all };

  Goal goal = Goal::one;
  Engine engine = Engine::automatic;
  cores::Extractor extractor = cores::Extractor::rce;
  cores::SmallestMethod smallest_method = cores::SmallestMethod::hitting_set;
  sat::Cardinality cardinality = {};
  std::optional<std::uint64_t> limit = {};  // on the number of conflicts
  // With Goal::all, receives each conflict as it is found.
  std::function<void(const cores::Groups&)> on_conflict = {};
};

struct Explanation {
  Verdict verdict = Verdict::unknown;
  std::string stopped_by;
  std::vector<cores::Groups>
      conflicts;  // of members. One empty conflict: the hard items conflict by themselves
  std::vector<std::uint32_t> hard_items_at_fault;  // in that case
  bool proven = false;                             // minimal, smallest or complete, as was asked
  std::size_t lower_bound = 0;                     // on the size of any conflict, for Goal::smallest
  std::uint64_t solver_calls = 0;
  double seconds = 0;
};

Explanation explain(const Subject& subject, const ExplainOptions& options = {}, const Stop& stop = {});

}  // namespace qcn
