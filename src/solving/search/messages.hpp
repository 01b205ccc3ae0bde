#pragma once

#include <string>
#include <variant>

#include "solving/engines/solver.hpp"
#include "solving/search/division.hpp"

namespace qcn::messages {

// This tells a serving process which problem the next subproblems belong to.
struct Job {
  std::shared_ptr<const CalculusData> calculus;
  LabelledGraph pairs;
  bool wants_proof = false;
  bool wants_model = false;
};
struct Assignment {
  Division::Id id = 0;
  std::uint64_t work_between_cuts = 0;
  Subproblem subproblem = {};
};
// The job is over.
struct Dismissal {};

// A serving process sends this. After `out_of_budget` the process goes on with its subproblem, less what it
// has cut off.
struct Report {
  Division::Id id = 0;
  Outcome outcome = Outcome::out_of_budget;
  double progress = 0;
  std::uint64_t work = 0;  // since the last report, like the counts
  Counts counts = {};
  Subproblem cut_off = {};
  std::vector<certificate::CaseStep> steps = {};
  Model model = {};  // its scenario has no calculus
};
struct Failure {
  std::string what;
};

struct Message {
  std::uint64_t job = 0;  // so that a late report is not taken for one on the next problem
  std::variant<Job, Assignment, Dismissal, Report, Failure> body;
};

std::string encoded(Message message);
// Throws an Error if the message is cut short, or is from another version of qcn.
Message decoded(std::string_view bytes);

}  // namespace qcn::messages
