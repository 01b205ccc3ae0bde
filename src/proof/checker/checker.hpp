#pragma once

// The main checker, after Keller, "SMTCoq: Mixing automatic and interactive proof technologies".

#include <string>

#include "base/input/line_reader.hpp"
#include "model/network/answer.hpp"
#include "proof/checker/section.hpp"

namespace qcn::checker {

// Reads one certificate, a section for each network of a file.
// A Rejection names the line, the step and the reason.
class Checker {
 public:
  explicit Checker(LineReader& certificate, Stop stop = {}) : lines_(&certificate), stop_(std::move(stop)) {}

  // The verdict that the next section proves for this network.
  Verdict check_next(const NetworkData& network);
  // Call this after the file's last network, to check that the certificate ends there.
  void finish();

 private:
  Step next_step();
  Step next_section();
  std::unique_ptr<Section> section_for(Verdict verdict, Step& opening, const NetworkData& network) const;
  Verdict check_section(const NetworkData& network);
  [[noreturn]] void reject(const Rejection& rejection) const;

  LineReader* lines_;
  Stop stop_;
  int version_ = 0;
  CalculusPtr checked_calculus_;
  std::string kind_;  // of the current step
};

}  // namespace qcn::checker
