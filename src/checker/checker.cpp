#include "checker/checker.hpp"

#include <utility>

#include "checker/section.hpp"
#include "checker/tables.hpp"

namespace qcn::checker {

Step Checker::next_step() {
  stop_.check();
  kind_.clear();
  require(lines_->next_content(), "the certificate is cut short");
  Step step(lines_->line());
  kind_ = step.word();
  return step;
}

Verdict Checker::check_section(const NetworkData& network) {
  if (!std::exchange(started_, true)) {
    Step header = next_step();
    require(kind_ == "qcn-certificate", "this is not a certificate");
    require(header.word() == "1" && header.at_end(), "this format version needs a newer qcn");
  }
  Step opening = next_step();
  require(kind_ == "network", "expected the section of the file's next network");
  if (network.calculus != checked_calculus_) check_tables(*network.calculus);
  checked_calculus_ = network.calculus;
  const Verdict if_solved = network.calculus->closure_decides() ? Verdict::consistent : Verdict::closed;
  const std::string_view claim = opening.word();
  require(claim == "inconsistent" || claim == name_of(if_solved),
          "no steps can prove this verdict in this calculus");
  opening.finish();
  const Verdict verdict = claim == "inconsistent" ? Verdict::inconsistent : if_solved;
  std::unique_ptr<Section> section;
  if (verdict == Verdict::inconsistent) {
    section = refutation_section(network);
  } else {
    section =
        network.calculus->has_endpoints() ? timeline_section(network) : scenario_section(network, stop_);
  }
  for (Step step = next_step(); kind_ != "done"; step = next_step()) {
    section->take(kind_, step);
    step.finish();
  }
  section->conclude();
  return verdict;
}

Verdict Checker::check_next(const NetworkData& network) {
  try {
    return check_section(network);
  } catch (const Rejection& rejection) {
    reject(rejection);
  }
}

void Checker::finish() {
  try {
    next_step().finish();
    require(kind_ == "end", "the certificate has more sections than the file has networks");
    require(!lines_->next_content(), "something follows the end");
  } catch (const Rejection& rejection) {
    reject(rejection);
  }
}

void Checker::reject(const Rejection& rejection) const {
  throw Rejection(located({lines_->name(), lines_->line_number()},
                          (kind_.empty() ? "" : "step " + in_quotes(kind_) + ": ") + rejection.what()));
}

}  // namespace qcn::checker
