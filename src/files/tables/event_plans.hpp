#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/errors/notices.hpp"
#include "files/tables/event_columns.hpp"
#include "files/tables/event_dates.hpp"
#include "files/tables/rows.hpp"
#include "files/vocabulary/comparison.hpp"
#include "model/network/network.hpp"

namespace qcn {

// Adds what the columns `duration` and `after` say of the events of one network.
//
// A table with dates is a network without those two columns, which may be about something else there. So in
// such a table, a cell that makes no sense is passed over with a notice. In any other it is an Error.
class EventPlans {
 public:
  // The arguments must outlive this. With `keeps_spans`, a dropped statement can be cut out of its cell.
  EventPlans(const EventColumns& columns, const std::string& path, bool keeps_spans, NetworkData& network,
             Notices& notices)
      : columns_(&columns), path_(&path), keeps_spans_(keeps_spans), network_(&network), notices_(&notices) {}

  // Lets a list of predecessors use another name of an event, such as its id.
  void add_alias(const std::string& name, Variable event) { aliases_.try_emplace(name, event); }
  void add_duration(Variable event, const Cell& cell, std::span<const EventDate> dates);
  void add_predecessors(Variable event, const Cell& cell);

 private:
  [[nodiscard]] std::optional<Variable> event_named(std::string_view name) const;
  [[nodiscard]] std::vector<std::string_view> names_in(std::string_view list) const;
  [[nodiscard]] ByteRange span_of(std::string_view part, const Cell& cell) const;
  void object_to(const Cell& cell, const std::string& cause);

  const EventColumns* columns_;
  const std::string* path_;
  bool keeps_spans_;
  NetworkData* network_;
  Notices* notices_;
  TextMap<Variable> aliases_;
  std::map<Operands, Relation> labels_;
};

}  // namespace qcn
