#pragma once

#include <vector>

#include "model/calculus/endpoints.hpp"
#include "model/network/network.hpp"

namespace qcn {

// Engines know only intervals. To them an instant is an interval that starts there and runs to the end of
// time, which gives each of its relations a counterpart of its own: its *plain* form. A date is an interval
// whose relations to the other dates are fixed.
class PlainLabels {
 public:
  // The network must outlive this.
  explicit PlainLabels(const NetworkData& network);

  // Without the relations that the pair cannot have.
  [[nodiscard]] Relation plain(Variable from, const Relation& relation, Variable to) const {
    return translated(from, relation, to, true);
  }
  [[nodiscard]] Relation from_plain(Variable from, const Relation& relation, Variable to) const {
    return translated(from, relation, to, false);
  }
  // All that the pair can have.
  [[nodiscard]] Relation possible(Variable from, Variable to) const {
    return from_plain(from, network_->calculus->universal(), to);
  }

  // In a timeline whose instants have no length.
  [[nodiscard]] BaseRelation relate(Variable from, Extent first, Variable to, Extent second) const;
  // Of two dates.
  [[nodiscard]] BaseRelation in_calendar(Variable from, Variable to) const;

 private:
  struct Counterparts;

  [[nodiscard]] Relation translated(Variable from, const Relation& relation, Variable to,
                                    bool to_plain) const;

  const NetworkData* network_;
  const Counterparts* counterparts_ = nullptr;  // null if the network has only intervals
};

// Pairs of dates whose relations fix the order of all the dates' endpoints. They are at most twice as many as
// the dates.
std::vector<std::pair<Variable, Variable>> calendar_chain(const Variables& variables);

// An equivalent network of intervals alone: the same constraints in their plain form, and then the chain as
// hard ones.
NetworkData plain_network(const NetworkData& network);

// Throws an Error, with no place, unless the calculus is Allen's.
void require_intervals(const NetworkData& network);
// These require that too. They add the variable if it is new.
Variable declare_instant(NetworkData& network, std::string_view name);

Variable declare_stretch(NetworkData& network, std::string_view name, Stretch date);
// The variable that stands for this date in constraints that qcn adds.
Variable date_variable(NetworkData& network, Stretch date);

// Those relations of Allen's algebra, by their printed names.
Relation allen_relation(const CalculusData& calculus, std::string_view names);

// Makes the unmarked dates count. With `can_be_dropped`, a name that is a date becomes a constraint too.
void count_unmarked_dates(NetworkData& network, bool can_be_dropped);

}  // namespace qcn
