#include "report/html_page.hpp"

#include <fmt/core.h>

#include "page_files.inc"
#include "qcn/solve.hpp"
#include "report/conflict_picture.hpp"
#include "report/markup.hpp"
#include "report/statements.hpp"
#include "report/timeline_section.hpp"
#include "support/stopwatch.hpp"

namespace qcn {
namespace {

// Each line of the text as a block of its own, indented as it is, but free to wrap.
std::string as_lines(std::string_view text, const std::string& style) {
  std::string html = "<div class=\"" + style + "\">";
  const std::size_t margin = text.find_first_not_of(' ');
  for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos; text.remove_prefix(end + 1)) {
    html += fmt::format(R"(<p style="margin-left:{}ch">{}</p>)", text.find_first_not_of(' ') - margin,
                        markup_text(trimmed(text.substr(0, end))));
  }
  return html + "</div>\n";
}

class PageMaker {
 public:
  PageMaker(const Network& network, const ReportOptions& options, const Control& control)
      : network_(&network), statements_(network), control_(&control), seconds_each_(options.seconds_each) {}

  Report make() {
    const SolveResult solved = solve(*network_, {.want_solution = true}, *control_);
    note_stop(solved.stopped_by);
    std::string body = "<p>The search was stopped before it reached a verdict.</p>\n";
    if (solved.solution) body = solution_part(*network_, *solved.solution, "");
    if (solved.verdict == Verdict::inconsistent) body = conflict_part();
    if (has_repair_) body += repair_part();
    const std::string name = markup_text(network_->name());
    return {
        {solved.verdict, stopped_by_, stopwatch_.seconds()},
        fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{0}: {1}</title>
<style>
{2}</style>
</head>
<body>
<main>
<h1>{0} <span class="verdict {1}">{1}</span></h1>
<p class="hint">{3} variables and {4} constraints in the calculus {5}.</p>
{6}</main>
<script>
{7}</script>
</body>
</html>
)",
                    name, name_of(solved.verdict), page_css, network_->variable_count(),
                    network_->constraint_count(), markup_text(network_->calculus().name()), body, page_js)};
  }

 private:
  [[nodiscard]] Control next_control() const {
    Control next = *control_;
    next.time_limit =
        next.time_limit ? std::min(*next.time_limit - stopwatch_.seconds(), seconds_each_) : seconds_each_;
    return next;
  }
  void note_stop(std::optional<StopReason> reason) { stopped_by_ = reason ? reason : stopped_by_; }

  std::string solution_part(const Network& network, const Solution& solution, const std::string& when) {
    constexpr std::size_t most_compared = 500;
    std::optional<CloseResult> minimal;
    if (network.variable_count() <= most_compared)
      note_stop(minimal.emplace(minimal_network(network, next_control())).stopped_by);
    return fmt::format("<h2>{}{}</h2>\n", solution.timeline.empty() ? "The variables" : "A timeline", when) +
           timeline_section(network, solution, minimal && minimal->witnessed ? &*minimal : nullptr);
  }

  std::string conflict_part() {
    const Explanation found = explain(*network_, {.goal = ExplainOptions::Goal::smallest}, next_control());
    note_stop(found.stopped_by);
    if (found.conflicts.empty()) return "<p>No conflict was found in time.</p>\n";
    const Conflict& conflict = found.conflicts.front();
    has_repair_ = !conflict.empty();
    const ConflictReason reason =
        reason_for(*network_, has_repair_ ? conflict : found.hard_conflict, next_control());
    const Conflict& hard = has_repair_ ? reason.given : found.hard_conflict;
    Conflict both;
    std::ranges::merge(conflict, hard, std::back_inserter(both));
    std::string heading = found.proven ? "The smallest conflict" : "A conflict, not proven smallest";
    if (!has_repair_) heading = "The hard constraints conflict by themselves, so no repair exists";
    std::string html =
        "<h2>" + heading + "</h2>\n<div class=\"conflict\">" + conflict_picture(*network_, both) + "<div>\n";
    if (has_repair_)
      html += "<h3>" + statements_.count_members(conflict) + "</h3>\n" +
              as_lines(statements_.members_as_text(conflict), "lines");
    if (!hard.empty())
      html += "<h3>Hard constraints</h3>\n" + as_lines(statements_.each_as_text(hard), "lines");
    if (!reason.steps.empty())
      html += "<h3>Why</h3>\n" + as_lines(joined(reason.steps, "\n") + "\n", "reason");
    return html + "</div></div>\n";
  }

  std::string repair_part() {
    const Repair found = repair(*network_, {}, next_control());
    note_stop(found.stopped_by);
    if (!found.removed) return "<p>No repair was found in time.</p>\n";
    std::string html =
        fmt::format("<h2>{}</h2>\n<p>Dropping {}, at a cost of {}, ends this conflict and any others.</p>\n",
                    found.proven ? "The cheapest repair" : "A repair, not proven cheapest",
                    statements_.count_members(*found.removed), found.cost);
    html += as_lines(statements_.members_as_text(*found.removed), "lines dropped");
    const Network rest = network_->without(*found.removed);
    const SolveResult solved = solve(rest, {.want_solution = true}, next_control());
    note_stop(solved.stopped_by);
    return solved.solution ? html + solution_part(rest, *solved.solution, " after the repair") : html;
  }

  const Network* network_;
  Statements statements_;
  const Control* control_;
  double seconds_each_;
  Stopwatch stopwatch_;
  std::optional<StopReason> stopped_by_;
  bool has_repair_ = false;
};

}  // namespace

Report make_html_page(const Network& network, const ReportOptions& options, const Control& control) {
  return PageMaker(network, options, control).make();
}

}  // namespace qcn
