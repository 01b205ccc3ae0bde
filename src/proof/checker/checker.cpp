#include "proof/checker/checker.hpp"

#include <string_view>
#include <utility>

#include "proof/checker/section.hpp"
#include "proof/checker/tables.hpp"

namespace qcn::checker {

Step Checker::next_step() {
  stop_.check();
  kind_.clear();
  require(lines_->next_content(), "the certificate is cut short");
  Step step(lines_->line());
  kind_ = step.word();
  return step;
}

// A version line comes first, and again before any section that needs a higher version.
Step Checker::next_section() {
  Step step = next_step();
  require(version_ > 0 || kind_ == "qcn-certificate", "this is not a certificate");
  if (kind_ != "qcn-certificate") return step;
  const std::string_view version = step.word();
  require(is_among(version, "1 2 3 4") && step.at_end(), "this format version needs a newer qcn");
  require(version.front() - '0' > version_, "the version does not rise");
  version_ = version.front() - '0';
  return next_step();
}

std::unique_ptr<Section> Checker::section_for(Verdict verdict, Step& opening,
                                              const NetworkData& network) const {
  const bool refutes = verdict == Verdict::inconsistent;
  const bool has_kinds = network.variables.has_kinds();
  require(
      !network.has_gaps() || version_ >= 4,
      "this format version knows no lengths or gaps, which qcn 0.2 did not read; solve the network again");
  require(!has_kinds || version_ >= 3, "this format version knows no dates or instants");
  const bool names_a_method = !opening.at_end();
  if (names_a_method) {
    require(version_ >= 2 && opening.word() == "by", "the step has too many words");
    const std::string_view method = opening.word();
    opening.finish();
    if (refutes && network.has_gaps() && method == "differences") return difference_section(network);
    require(method == (refutes ? "cases" : "elimination") && (refutes || !network.calculus->has_endpoints()),
            "no such method proves this verdict");
  }
  if (refutes) {
    const auto open = names_a_method ? case_section : refutation_section;
    return has_kinds ? dated_refutation_section(network, open) : open(network);
  }
  if (names_a_method) return elimination_section(network, stop_);
  if (network.has_gaps()) return times_section(network);
  return network.calculus->has_endpoints() ? timeline_section(network) : scenario_section(network, stop_);
}

Verdict Checker::check_section(const NetworkData& network) {
  Step opening = next_section();
  require(kind_ == "network", "expected the section of the file's next network");
  if (network.calculus != checked_calculus_) check_tables(*network.calculus);
  checked_calculus_ = network.calculus;
  const Verdict if_solved = network.calculus->closure_decides() ? Verdict::consistent : Verdict::closed;
  const std::string_view claim = opening.word();
  require(claim == "inconsistent" || claim == name_of(if_solved),
          "no steps can prove this verdict in this calculus");
  const Verdict verdict = claim == "inconsistent" ? Verdict::inconsistent : if_solved;
  const std::unique_ptr<Section> section = section_for(verdict, opening, network);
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
