#include "files/formats/gap_marks.hpp"

#include "base/errors/error.hpp"
#include "model/network/time_scale.hpp"

namespace qcn {
namespace {

// The place of the first gap whose own amounts pass the test.
Location first_gap_that(bool (AmountTally::*test)() const, const NetworkData& network,
                        const std::string& file) {
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    AmountTally own;
    if (const GapData* gap = network.gap(index)) own.add(gap->amounts);
    if ((own.*test)())
      return {network.provenance.origin(index).is_from_events ? network.provenance.events_file : file,
              network.line(index)};
  }
  return {file};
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
      if (variables.date(variable).end - variables.date(variable).start > 60)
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
  if (!network.tally().has_months() || TimeScale(network).kind() != TimeScale::Kind::seconds) return;
  notices.tell(NoticeKind::assumption, first_gap_that(&AmountTally::has_months, network, file),
               "the network also has days or shorter times, so months and years are the range of days that "
               "they can be: a month is 28 to 31");
}

}  // namespace qcn
