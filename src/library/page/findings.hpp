#pragma once

#include <optional>
#include <vector>

#include "library/page/round_times.hpp"
#include "qcn/close.hpp"
#include "qcn/explain.hpp"
#include "qcn/repair.hpp"
#include "qcn/report.hpp"
#include "qcn/when.hpp"

namespace qcn {

// One solution, and the room that the other solutions leave.
struct SolutionFindings {
  Solution solution;
  std::vector<Period> times = {};           // by variable, if the solution has exact ones
  std::optional<CloseResult> minimal = {};  // nothing if the network is too large, or time ran out
  WhenResult bounds = {};                   // in the calendar, or with gaps and no dates from the first start
};

struct ReasonedConflict {
  Conflict blamed;  // empty if the hard constraints conflict by themselves
  Conflict hard;
  std::vector<std::string> steps;
};

// A constraint or a group that a repair drops.
struct DroppedMember {
  std::vector<ConstraintId> ids;
  bool can_be_put_back = false;
  std::optional<ReasonedConflict> ended_conflict = {};
};

struct RepairFindings {
  Repair repair;
  std::vector<DroppedMember> members;
  Network rest;
  std::optional<SolutionFindings> solved = {};  // of the rest
};

// All that a page says of one network. Whatever was not found in time is missing.
struct Findings : Answer {
  std::optional<SolutionFindings> solved = {};
  bool contradicts_its_dates = false;
  std::optional<ReasonedConflict> conflict = {};
  bool is_conflict_smallest = false;
  std::optional<RepairFindings> repaired = {};
};

// This is where a page runs operations; drawing it runs none. A consistent network gets solve,
// minimal_network, when and contradicts_its_dates. An inconsistent one gets explain and repair, then explain
// for each dropped member, and then solve, minimal_network and when on what is left.
Findings find_out(const Network& network, const ReportOptions& options, const Control& control);

// The same for a figure, which shows no repair.
Findings find_for_figure(const Network& network, const ReportOptions& options, const Control& control);

// Adds the room to findings that have just a solution and its times.
SolutionFindings with_room(SolutionFindings found, const Network& network, const ReportOptions& options,
                           const Control& control);

}  // namespace qcn
