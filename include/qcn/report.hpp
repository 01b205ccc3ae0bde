#pragma once

#include <string>
#include <vector>

#include "qcn/answer.hpp"

namespace qcn {

struct ReportOptions {
  double seconds_each = 20;  // for each search after the verdict; the page then shows its best so far
  bool order_only = false;   // space the ends evenly, where dates or amounts would draw them to scale
};

// A report counts as stopped if any of its findings is not proven, but the page is always whole.
struct Report : Answer {
  std::string html;
};

// One page that needs no other file: a timeline, or the smallest conflict, its reason and the cheapest
// repair.
Report report_page(const Network& network, const ReportOptions& options = {}, const Control& control = {});

struct Figure : Answer {
  std::string svg;  // empty if the call was stopped before there was anything to draw
};

// The timeline or the smallest conflict as one figure, in black and white. Throws an Error for a consistent
// network that is not of intervals or points.
Figure report_figure(const Network& network, const ReportOptions& options = {}, const Control& control = {});

// Gathers the reports on many networks into one page that starts with an index.
class ReportBook {
 public:
  // The network's chapter is added even if the call was stopped.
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
