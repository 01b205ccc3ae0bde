#include "library/page/findings.hpp"

#include <algorithm>

#include "base/errors/stopwatch.hpp"
#include "base/text/exact.hpp"
#include "library/results/range_text.hpp"
#include "library/results/statements.hpp"
#include "qcn/solve.hpp"

namespace qcn {
namespace {

class Finder {
 public:
  Finder(const Network& network, const ReportOptions& options, const Control& control)
      : network_(&network), control_(&control), seconds_each_(options.seconds_each) {}

  Findings find(bool is_for_page) && {
    SolveResult solved = noted(solve(*network_, {.want_solution = true}, *control_));
    findings_.verdict = solved.verdict;
    findings_.solved = around(std::move(solved), *network_);
    if (findings_.solved && is_for_page)
      findings_.contradicts_its_dates = contradicts_its_dates(*network_, next_control());
    if (findings_.verdict == Verdict::inconsistent) find_conflict(is_for_page);
    findings_.seconds = stopwatch_.seconds();
    return std::move(findings_);
  }

  SolutionFindings with_room(SolutionFindings found, const Network& network) {
    constexpr std::size_t most_compared = 500;
    if (network.variable_count() <= most_compared && !network.has_gaps())
      found.minimal = noted(minimal_network(network, next_control()));
    if (found.minimal && !found.minimal->witnessed) found.minimal.reset();
    WhenOptions options;
    if (!has_dates(network)) {
      if (!network.has_gaps() || found.times.empty()) return found;
      const auto first = std::ranges::min_element(found.times, {}, &Period::from);
      options.from = network.variable_name(static_cast<Variable>(first - found.times.begin()));
    }
    found.bounds = noted(when(network, options, next_control()));
    // Where most can lie anywhere, as the tasks of a job shop can, bounds from one of them would only be
    // clutter.
    const auto is_free = [](const Measures& each) { return each.start == AmountRange(); };
    if (options.from && 2 * std::ranges::count_if(found.bounds.measures, is_free) > std::ssize(found.times))
      found.bounds = {};
    return found;
  }

 private:
  [[nodiscard]] Control next_control() const {
    Control next = *control_;
    next.time_limit =
        next.time_limit ? std::min(*next.time_limit - stopwatch_.seconds(), seconds_each_) : seconds_each_;
    return next;
  }

  // The page counts as stopped if any of its searches was.
  template <class Result>
  Result noted(Result result) {
    if (result.stopped_by) findings_.stopped_by = result.stopped_by;
    return result;
  }

  std::optional<SolutionFindings> around(SolveResult solved, const Network& network) {
    if (!solved.solution) return std::nullopt;
    SolutionFindings found{std::move(*solved.solution)};
    for (const auto& [start, end] : solved.times)
      found.times.push_back({approximately(in_seconds(start)), approximately(in_seconds(end))});
    return with_room(std::move(found), network);
  }

  void find_conflict(bool wants_repair) {
    const Explanation found =
        noted(explain(*network_, {.goal = ExplainOptions::Goal::smallest}, next_control()));
    if (found.conflicts.empty()) return;
    findings_.is_conflict_smallest = found.proven;
    if (found.conflicts.front().empty()) {
      findings_.conflict = {
          {}, found.hard_conflict, reason_for(*network_, found.hard_conflict, next_control()).steps};
      return;
    }
    const Repair repaired = !wants_repair ? Repair() : noted(repair(*network_, {}, next_control()));
    findings_.conflict = with_reason(found.conflicts.front());
    if (repaired.removed) findings_.repaired = consequences_of(repaired);
  }

  [[nodiscard]] ReasonedConflict with_reason(const Conflict& conflict) const {
    ConflictReason reason = reason_for(*network_, conflict, next_control());
    return {conflict, std::move(reason.given), std::move(reason.steps)};
  }

  RepairFindings consequences_of(const Repair& repaired) {
    RepairFindings found{repaired, {}, network_->without(*repaired.removed)};
    const Stopwatch since_first;
    for (const Statements::Member& member : Statements(*network_).members_of(*repaired.removed)) {
      Control control = next_control();
      control.time_limit = std::min(*control.time_limit, seconds_each_ - since_first.seconds());
      found.members.push_back(why_dropped(member.ids, *repaired.removed, control));
    }
    found.solved = around(noted(solve(found.rest, {.want_solution = true}, next_control())), found.rest);
    return found;
  }

  // The repaired network is consistent, so any conflict that appears when the member is put back contains
  // that member.
  DroppedMember why_dropped(const Statements::Ids& member, const Statements::Ids& removed,
                            const Control& control) {
    if (*control.time_limit <= 0) {
      findings_.stopped_by = StopReason::time_limit;
      return {member};
    }
    Statements::Ids others;
    std::ranges::set_difference(removed, member, std::back_inserter(others));
    Explanation found = noted(explain(network_->without(others), {}, control));
    if (!found.proven || found.conflicts.empty()) return {member, found.verdict == Verdict::consistent};
    // The ids are those of the smaller network, so each moves up past the constraints that were left out.
    for (ConstraintId& id : found.conflicts.front()) {
      for (const ConstraintId other : others) {
        if (other <= id) id = ConstraintId{static_cast<std::uint64_t>(id) + 1};
      }
    }
    return {member, false, with_reason(found.conflicts.front())};
  }

  const Network* network_;
  const Control* control_;
  double seconds_each_;
  Stopwatch stopwatch_;
  Findings findings_;
};

}  // namespace

Findings find_out(const Network& network, const ReportOptions& options, const Control& control) {
  return Finder(network, options, control).find(true);
}

Findings find_for_figure(const Network& network, const ReportOptions& options, const Control& control) {
  return Finder(network, options, control).find(false);
}

SolutionFindings with_room(SolutionFindings found, const Network& network, const ReportOptions& options,
                           const Control& control) {
  return Finder(network, options, control).with_room(std::move(found), network);
}

}  // namespace qcn
