#pragma once

#include <vector>

#include "model/calculus/endpoints.hpp"
#include "model/network/network.hpp"

namespace qcn {

// Engines know only intervals, so this translates labels for them. An instant becomes an interval that starts
// there and runs to the end of time. Each relation of an instant then has its own counterpart among
// intervals, called its *plain* form. A date is an interval whose relations to the other dates are fixed.
class PlainLabels {
 public:
  // The network must outlive this.
  explicit PlainLabels(const NetworkData& network);

  // The relation's plain form. Base relations that the pair cannot have are left out.
  [[nodiscard]] Relation plain(Variable from, const Relation& relation, Variable to) const {
    return translated(from, relation, to, true);
  }
  [[nodiscard]] Relation from_plain(Variable from, const Relation& relation, Variable to) const {
    return translated(from, relation, to, false);
  }
  // All the base relations that the pair can have, given which of the two are instants.
  [[nodiscard]] Relation possible(Variable from, Variable to) const {
    return from_plain(from, network_->calculus->universal(), to);
  }

  // The relation of two variables in a timeline whose instants have no length.
  [[nodiscard]] BaseRelation relate(Variable from, Extent first, Variable to, Extent second) const;
  // The relation that the calendar gives two dates.
  [[nodiscard]] BaseRelation in_calendar(Variable from, Variable to) const;

 private:
  struct Counterparts;

  [[nodiscard]] Relation translated(Variable from, const Relation& relation, Variable to,
                                    bool to_plain) const;

  const NetworkData* network_;
  const Counterparts* counterparts_ = nullptr;  // null if the network has only intervals
  // relate() fetches this once, since fetching takes a lock. So each thread needs a PlainLabels of its own.
  mutable const Endpoints* endpoints_ = nullptr;
};

// Pairs of dates whose relations fix the order of all the dates' endpoints. There are at most twice as many
// pairs as dates.
std::vector<std::pair<Variable, Variable>> calendar_chain(const Variables& variables);

// An equivalent network of intervals alone. It has the same constraints in their plain form, followed by the
// pairs of calendar_chain() as hard constraints.
NetworkData plain_network(const NetworkData& network);

// Throws an Error, with no place, unless the calculus is Allen's.
void require_intervals(const NetworkData& network);
// These add the variable if it is new. They require Allen's algebra too, though the point algebra may declare
// instants.
Variable declare_instant(NetworkData& network, std::string_view name);

Variable declare_stretch(NetworkData& network, std::string_view name, Stretch date);
// The variable that stands for this date in constraints that qcn adds.
Variable date_variable(NetworkData& network, Stretch date);

// The relation of Allen's algebra with these built-in printed names, which are parted by spaces.
Relation allen_relation(const CalculusData& calculus, std::string_view names);

// Makes the unmarked dates count. A variable whose name is a date becomes that date; with `can_be_dropped`, a
// constraint ties it to the date instead.
void count_unmarked_dates(NetworkData& network, bool can_be_dropped);

}  // namespace qcn
