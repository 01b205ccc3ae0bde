#pragma once

#include <optional>
#include <span>
#include <string>

#include "base/errors/notices.hpp"
#include "files/tables/event_dates.hpp"
#include "qcn/amount.hpp"

namespace qcn {

// Tells of a table's dates that qcn reads in just one way, but where the rest of the table hints at another.
class DateDoubts {
 public:
  // The arguments must outlive this.
  DateDoubts(const std::string& path, Notices& notices) : path_(&path), notices_(&notices) {}

  // Call this for each date once it is read. The dates must outlive this too.
  void look_at(const EventDate& date);
  void end_table() const;

 private:
  [[nodiscard]] Location place(const EventDate& date) const { return {*path_, date.line, date.column}; }

  const std::string* path_;
  Notices* notices_;
  const EventDate* first_midnight_ = nullptr;
  const EventDate* first_short_year_ = nullptr;  // that has no era
  bool has_other_times_ = false;
  bool has_bc_ = false;
  bool has_ad_ = false;
};

// Tells of a duration that the dates of its own row rule out, since people often mean such a row otherwise.
void tell_of_misfit(const AmountRange& duration, std::span<const EventDate> dates, const Location& where,
                    Notices& notices);

}  // namespace qcn
