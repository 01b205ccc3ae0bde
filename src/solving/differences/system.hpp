#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/errors/stop.hpp"
#include "model/network/network.hpp"
#include "model/network/time_scale.hpp"
#include "solving/differences/arc.hpp"

namespace qcn::differences {

// One of these arcs must hold. With none, the statement is false by itself.
struct Choice {
  ConstraintIndex statement;
  std::vector<Arc> alternatives;
};

// A statement under which two intervals share no stretch of time.
struct Apart {
  Variable first;
  Variable second;
  ConstraintIndex statement;
};

// Statements of a network in Allen's algebra, compiled into differences between endpoints. An instant is two
// points at one time, and every endpoint of a date is at a fixed distance from the anchor.
struct System {
  // The network must outlive this. Only the `usable` statements are taken, and their arcs are in that order.
  System(const NetworkData& given, std::span<const ConstraintIndex> usable, const Stop& stop);

  // Adds a point that is no later than any start, and one that is no earlier than any end, dates aside.
  void add_source_and_sink();
  // The times from which to look for a solution. They keep the events near their dates.
  [[nodiscard]] Times first_times() const;
  // Do these times meet all the choices?
  [[nodiscard]] bool is_met_by(const Times& times) const;
  // The arcs, and of each choice the alternative that has most room in this solution. All their solutions are
  // solutions of the system.
  [[nodiscard]] std::vector<Arc> arcs_chosen_by(const Times& times) const;
  // The statements that these arcs come from, sorted.
  [[nodiscard]] std::vector<ConstraintIndex> statements_of(std::span<const std::uint32_t> indices) const;

  const NetworkData* network;
  TimeScale scale;
  Units units;
  Point point_count;
  std::vector<Arc> arcs;
  std::vector<Choice> choices;
  std::vector<Apart> aparts;

  std::optional<Point> anchor;
  Exact anchor_place = 0;
  std::optional<Point> source;  // the sink is the next point

  Exact reach = 0;    // no path without a cycle weighs more than this, or less than its negative
  Exact horizon = 0;  // the same as an amount, for paths that keep clear of the open side of any date
};

}  // namespace qcn::differences
