#pragma once

#include <string>
#include <vector>

#include "qcn/answer.hpp"

namespace qcn {

struct ReportOptions {
  double seconds_each = 20;  // for each search after the verdict; the page then shows its best so far
};

// It counts as stopped if any part is not proven, but the page is always whole.
struct Report : Answer {
  std::string html;
};

// One page that needs no other file: a timeline, or the smallest conflict, its reason and the cheapest
// repair.
Report report_page(const Network& network, const ReportOptions& options = {}, const Control& control = {});

// The same for many networks, as one page that starts with an index.
class ReportBook {
 public:
  // Its part is added even if it was stopped.
  Answer add(const Network& network, const ReportOptions& options = {}, const Control& control = {});
  [[nodiscard]] std::string html() const;

 private:
  struct Chapter {
    std::string name;
    Verdict verdict;
    std::string summary;
    std::string html;
  };

  std::vector<Chapter> chapters_;
};

}  // namespace qcn
