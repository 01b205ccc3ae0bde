#include "report/html_page.hpp"

#include <fmt/core.h>

#include "conflicts/explain.hpp"
#include "conflicts/repair.hpp"
#include "page_files.inc"
#include "report/conflict_picture.hpp"
#include "report/conflict_text.hpp"
#include "report/markup.hpp"
#include "report/members_view.hpp"
#include "report/reason.hpp"
#include "report/timeline_section.hpp"
#include "solutions/solve.hpp"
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
  PageMaker(const NetworkData& network, const Stop& stop, double seconds_each)
      : network_(&network), subject_(network), stop_(&stop), seconds_each_(seconds_each) {}

  HtmlPage make() {
    const Stopwatch stopwatch;
    const SolveResult solved = solve(*network_, {.want_solution = true}, *stop_);
    note_stop(solved.stopped_by);
    std::string body = "<p>The search was stopped before it reached a verdict.</p>\n";
    if (solved.solution) body = solution_part(*network_, *solved.solution, "");
    if (solved.verdict == Verdict::inconsistent) body = conflict_part();
    if (has_repair_) body += repair_part();
    const std::string name = markup_text(network_->name);
    return {{solved.verdict, stopped_by_, stopwatch.seconds()},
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
                        name, name_of(solved.verdict), page_css, network_->variables.size(), network_->size(),
                        markup_text(network_->calculus->name()), body, page_js)};
  }

 private:
  [[nodiscard]] Stop next_stop() const { return stop_->or_after(seconds_each_); }
  void note_stop(std::optional<StopReason> reason) { stopped_by_ = reason ? reason : stopped_by_; }

  std::string solution_part(const NetworkData& network, const Solution& solution, const std::string& when) {
    constexpr std::uint32_t most_compared = 500;
    MinimalNetwork minimal;
    if (network.variables.size() <= most_compared) minimal = minimal_network(network, next_stop());
    note_stop(minimal.stopped_by);
    return fmt::format("<h2>{}{}</h2>\n", solution.timeline.empty() ? "The variables" : "A timeline", when) +
           timeline_section(network, solution, minimal.labels.has_scenario ? &minimal.labels : nullptr);
  }

  std::string conflict_part() {
    const Explanation found = explain(subject_, {.goal = ExplainOptions::Goal::smallest}, next_stop());
    note_stop(found.stopped_by);
    if (found.conflicts.empty()) return "<p>No conflict was found in time.</p>\n";
    const cores::Groups conflict = subject_.members_of(found.conflicts.front());
    has_repair_ = !conflict.empty();
    const std::vector<std::uint32_t> hard =
        has_repair_ ? hard_support(subject_, conflict, next_stop()) : indices_of(found.hard_conflict);
    const std::vector<std::uint32_t> items = cores::united(subject_.members().items_of(conflict), hard);
    std::string heading = found.proven ? "The smallest conflict" : "A conflict, not proven smallest";
    if (!has_repair_) heading = "The hard constraints conflict by themselves, so no repair exists";
    std::string html =
        "<h2>" + heading + "</h2>\n<div class=\"conflict\">" + conflict_picture(*network_, items) + "<div>\n";
    if (has_repair_)
      html += "<h3>" + count_of(subject_, conflict) + "</h3>\n" +
              as_lines(members_as_text(subject_, conflict), "lines");
    if (!hard.empty())
      html += "<h3>Hard constraints</h3>\n" + as_lines(items_as_text(subject_, hard), "lines");
    const std::vector<std::string> reason = reason_in_steps(*network_, items);
    if (!reason.empty()) html += "<h3>Why</h3>\n" + as_lines(joined(reason, "\n") + "\n", "reason");
    return html + "</div></div>\n";
  }

  std::string repair_part() {
    const Repair found = repair(subject_, {}, next_stop());
    note_stop(found.stopped_by);
    if (!found.removed) return "<p>No repair was found in time.</p>\n";
    const cores::Groups removed = subject_.members_of(*found.removed);
    std::string html =
        fmt::format("<h2>{}</h2>\n<p>Dropping {}, at a cost of {}, ends this conflict and any others.</p>\n",
                    found.proven ? "The cheapest repair" : "A repair, not proven cheapest",
                    count_of(subject_, removed), found.cost);
    html += as_lines(members_as_text(subject_, removed), "lines dropped");
    const NetworkData rest = with_only(*network_, subject_.members().items_without(removed));
    const SolveResult solved = solve(rest, {.want_solution = true}, next_stop());
    note_stop(solved.stopped_by);
    return solved.solution ? html + solution_part(rest, *solved.solution, " after the repair") : html;
  }

  const NetworkData* network_;
  SoftConstraints subject_;
  const Stop* stop_;
  double seconds_each_;
  std::optional<StopReason> stopped_by_;
  bool has_repair_ = false;
};

}  // namespace

HtmlPage make_html_page(const NetworkData& network, const Stop& stop, double seconds_each) {
  require_listable(network);
  return PageMaker(network, stop, seconds_each).make();
}

}  // namespace qcn
