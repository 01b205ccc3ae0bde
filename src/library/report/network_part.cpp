#include "library/report/network_part.hpp"

#include <fmt/core.h>

#include <set>

#include "base/errors/stopwatch.hpp"
#include "library/report/conflict_picture.hpp"
#include "library/report/markup.hpp"
#include "library/report/statements.hpp"
#include "library/report/timeline_section.hpp"
#include "qcn/explain.hpp"
#include "qcn/repair.hpp"
#include "qcn/solve.hpp"
#include "qcn/when.hpp"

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

class PartMaker {
 public:
  PartMaker(const Network& network, const ReportOptions& options, const Control& control)
      : network_(&network), statements_(network), control_(&control), seconds_each_(options.seconds_each) {}

  NetworkPart make() {
    const SolveResult solved = solve(*network_, {.want_solution = true}, *control_);
    note_stop(solved.stopped_by);
    std::string body = "<p>The search was stopped before it reached a verdict.</p>\n";
    if (solved.solution) body = solution_part(*network_, *solved.solution, "");
    if (solved.verdict == Verdict::inconsistent) body = conflict_and_repair();
    if (solved.solution && contradicts_its_dates(*network_, next_control())) {
      body.insert(
          0,
          "<p class=\"warning\">It is consistent only because the dates in its file are not counted.</p>\n");
      finding_ = "; its dates contradict it";
    }
    const std::string size = fmt::format("{} variables and {} constraints", network_->variable_count(),
                                         network_->constraint_count());
    return {{solved.verdict, stopped_by_, stopwatch_.seconds()},
            size + finding_,
            fmt::format("<h1>{0} <span class=\"verdict {1}\">{1}</span></h1>\n<p class=\"hint\">{2} in the "
                        "calculus {3}.</p>\n{4}",
                        markup_text(network_->name()), name_of(solved.verdict), size,
                        markup_text(network_->calculus().name()), body)};
  }

 private:
  [[nodiscard]] Control next_control() const {
    Control next = *control_;
    next.time_limit =
        next.time_limit ? std::min(*next.time_limit - stopwatch_.seconds(), seconds_each_) : seconds_each_;
    return next;
  }
  void note_stop(std::optional<StopReason> reason) { stopped_by_ = reason ? reason : stopped_by_; }

  std::string solution_part(const Network& network, const Solution& solution, const std::string& occasion) {
    constexpr std::size_t most_compared = 500;
    std::optional<CloseResult> minimal;
    if (network.variable_count() <= most_compared)
      note_stop(minimal.emplace(minimal_network(network, next_control())).stopped_by);
    WhenResult ranged;
    if (network.calculus().domain() == Domain::intervals)
      note_stop((ranged = when(network, {}, next_control())).stopped_by);
    return fmt::format("<h2>{}{}</h2>\n", solution.timeline.empty() ? "The variables" : "A timeline",
                       occasion) +
           timeline_section(network, solution, minimal && minimal->witnessed ? &*minimal : nullptr,
                            ranged.ranges);
  }

  std::string conflict_and_repair() {
    const Explanation found = explain(*network_, {.goal = ExplainOptions::Goal::smallest}, next_control());
    note_stop(found.stopped_by);
    if (found.conflicts.empty()) return "<p>No conflict was found in time.</p>\n";
    if (found.conflicts.front().empty())
      return "<h2>The hard constraints conflict by themselves, so no repair exists</h2>\n" +
             conflict_part({}, found.hard_conflict);
    const Repair repaired = repair(*network_, {}, next_control());
    note_stop(repaired.stopped_by);
    if (repaired.removed) dropped_.insert(repaired.removed->begin(), repaired.removed->end());
    const std::string html = fmt::format("<h2>{}</h2>\n", found.proven ? "The smallest conflict"
                                                                       : "A conflict, not proven smallest") +
                             conflict_part(found.conflicts.front(), {});
    return html + (repaired.removed ? repair_part(repaired) : "<p>No repair was found in time.</p>\n");
  }

  // `hard` is given only if there is no `conflict`.
  std::string conflict_part(const Conflict& conflict, Conflict hard) {
    const ConflictReason reason = reason_for(*network_, conflict.empty() ? hard : conflict, next_control());
    if (!conflict.empty()) hard = reason.given;
    Conflict both;
    std::ranges::merge(conflict, hard, std::back_inserter(both));
    std::string html = "<div class=\"conflict\">" + conflict_picture(*network_, both, dropped_) + "<div>\n";
    if (!conflict.empty())
      html += "<h3>" + statements_.count_members(conflict) + "</h3>\n" +
              as_lines(statements_.members_as_text(conflict), "lines");
    if (!hard.empty())
      html += "<h3>Hard constraints</h3>\n" + as_lines(statements_.each_as_text(hard), "lines");
    if (!reason.steps.empty())
      html += "<h3>Why</h3>\n" + as_lines(joined(reason.steps, "\n") + "\n", "reason");
    return html + "</div></div>\n";
  }

  std::string repair_part(const Repair& found) {
    finding_ = "; drop " + statements_.count_members(*found.removed);
    std::string html = fmt::format(
        "<h2>{}</h2>\n<p>Dropping {}, at a cost of {}, ends every conflict. Open one to see a conflict that "
        "it ends.</p>\n",
        found.proven ? "The cheapest repair" : "A repair, not proven cheapest",
        statements_.count_members(*found.removed), found.cost);
    const Stopwatch since_first;
    for (const Statements::Member& member : statements_.members_of(*found.removed)) {
      Control control = next_control();
      control.time_limit = std::min(*control.time_limit, seconds_each_ - since_first.seconds());
      html += "<details><summary>" + as_lines(statements_.members_as_text(member.ids), "lines dropped") +
              "</summary>\n" + conflict_ended_by(member.ids, control) + "</details>\n";
    }
    const Network rest = network_->without(*found.removed);
    const SolveResult solved = solve(rest, {.want_solution = true}, next_control());
    note_stop(solved.stopped_by);
    return solved.solution ? html + solution_part(rest, *solved.solution, " after the repair") : html;
  }

  // The rest is consistent, so every conflict that comes back with these has them.
  std::string conflict_ended_by(const Statements::Ids& member, const Control& control) {
    Explanation found;
    found.stopped_by = StopReason::time_limit;
    Statements::Ids others;
    std::ranges::set_difference(dropped_, member, std::back_inserter(others));
    if (*control.time_limit > 0) found = explain(network_->without(others), {}, control);
    note_stop(found.stopped_by);
    if (found.verdict == Verdict::consistent) return "<p>It can be put back.</p>\n";
    if (!found.proven || found.conflicts.empty()) return "<p>None was found in time.</p>\n";
    // Back to the network's own numbers.
    for (ConstraintId& id : found.conflicts.front()) {
      for (const ConstraintId other : others) {
        if (other <= id) id = ConstraintId{static_cast<std::uint64_t>(id) + 1};
      }
    }
    return conflict_part(found.conflicts.front(), {});
  }

  const Network* network_;
  Statements statements_;
  const Control* control_;
  double seconds_each_;
  Stopwatch stopwatch_;
  std::optional<StopReason> stopped_by_;
  std::set<ConstraintId> dropped_;
  std::string finding_;
};

}  // namespace

NetworkPart make_network_part(const Network& network, const ReportOptions& options, const Control& control) {
  return PartMaker(network, options, control).make();
}

}  // namespace qcn
