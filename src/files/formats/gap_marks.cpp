#include "files/formats/gap_marks.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "base/calendar/calendar.hpp"
#include "base/errors/error.hpp"
#include "model/network/time_kinds.hpp"
#include "model/network/time_scale.hpp"

namespace qcn {
namespace {

Location place_of(ConstraintIndex index, const NetworkData& network, const std::string& file) {
  return {network.provenance.origin(index).is_from_events ? network.provenance.events_file : file,
          network.line(index)};
}

// The place of the first gap whose own amounts pass the test.
Location first_gap_that(bool (AmountTally::*test)() const, const NetworkData& network,
                        const std::string& file) {
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    AmountTally own;
    if (const GapData* gap = network.gap(index)) own.add(gap->amounts);
    if ((own.*test)()) return place_of(index, network, file);
  }
  return {file};
}

bool is_on_a_day_that_months_lack(Moment moment) {
  constexpr Moment shortest_month = 28 * calendar::seconds_in_a_day;
  return std::abs(moment) != end_of_calendar &&
         moment - calendar::nth_month(calendar::month_of(moment)).start >= shortest_month;
}

// A month after the midnight that starts 31 January is within 28 February, but not at either of its
// midnights.
void tell_of_late_midnights(const NetworkData& network, const std::string& file, Notices& notices) {
  const auto is_late = [&](Variable variable, Endpoint endpoint) {
    if (!network.variables.is_date(variable)) return false;
    const Stretch date = network.variables.date(variable);
    return is_on_a_day_that_months_lack(endpoint == Endpoint::start ? date.start : date.end);
  };
  // The relations under which an endpoint of the first variable is one of the second.
  const std::array ties{
      std::tuple(allen_relation(*network.calculus, "starts started-by equals"), Endpoint::start,
                 Endpoint::start),
      std::tuple(allen_relation(*network.calculus, "finishes finished-by equals"), Endpoint::end,
                 Endpoint::end),
      std::tuple(allen_relation(*network.calculus, "meets"), Endpoint::end, Endpoint::start),
      std::tuple(allen_relation(*network.calculus, "met-by"), Endpoint::start, Endpoint::end)};
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& each = network.constraint(index);
    const GapData* gap = network.gap(index);
    const auto is_late_tie = [&](const auto& tie) {
      const auto& [relations, from, to] = tie;
      const bool holds =
          gap != nullptr ? gap->from == from && gap->to == to : network.relation(index).within(relations);
      return holds && (is_late(each.from, from) || is_late(each.to, to));
    };
    if (std::ranges::any_of(ties, is_late_tie))
      notices.tell(NoticeKind::remark, place_of(index, network, file),
                   "this ties an end to a midnight that shorter months lack, and whole months from there end "
                   "inside such a month's last day; 'starts in' and 'ends in' leave room for that");
  }
}

}  // namespace

void settle_open_gaps(NetworkData& network, const TimeMarks& marks, const std::string& file) {
  const Variables& variables = network.variables;
  for (const OpenGap& open : marks.gaps) {
    GapData gap = *network.gap(open.constraint);
    const Location where{file, network.line(open.constraint)};
    const auto settle = [&](Variable variable, Endpoint& endpoint) {
      if (variables.is_instant(variable)) return;
      if (!variables.is_date(variable) && !open.doubt.empty()) throw Error(where, std::string(open.doubt));
      if (!variables.is_date(variable)) return;
      // A time of day is meant on the dot, but a longer date has two ends.
      if (!calendar::is_a_moment(variables.date(variable)))
        throw Error(where, fmt::format("this could count from the start of {0} or from its end; write 'the "
                                       "start of {0}' or 'the end of {0}'",
                                       printable(variables.name(variable))));
      endpoint = Endpoint::start;
    };
    if (open.is_from_open) settle(network.constraint(open.constraint).from, gap.from);
    if (open.is_to_open) settle(network.constraint(open.constraint).to, gap.to);
    network.set_gap(open.constraint, gap);
  }
}

void refuse_bare_numbers(const NetworkData& network, const std::string& file) {
  if (network.tally().has_bare_numbers())
    throw Error(first_gap_that(&AmountTally::has_bare_numbers, network, file),
                std::string(bare_numbers_with_dates));
}

void tell_of_rough_months(const NetworkData& network, const std::string& file, Notices& notices) {
  if (!network.tally().has_months()) return;
  if (TimeScale(network).kind() == TimeScale::Kind::long_months)
    return tell_of_late_midnights(network, file, notices);
  notices.tell(NoticeKind::assumption, first_gap_that(&AmountTally::has_months, network, file),
               "the network also has days or shorter times, so months and years are the range of days that "
               "they can be: a month is 28 to 31");
}

}  // namespace qcn
