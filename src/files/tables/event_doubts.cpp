#include "files/tables/event_doubts.hpp"

#include <algorithm>

#include "base/text/text.hpp"
#include "model/network/time_scale.hpp"

namespace qcn {

void DateDoubts::look_at(const EventDate& date) {
  const std::string_view text = date.text;
  const Stretch stretch = date.date.stretch;
  if (date.date.has_time) {
    const bool is_midnight =
        (stretch.start + date.date.offset.value_or(0)) % calendar::seconds_in_a_day == 0 &&
        calendar::is_a_moment(stretch);
    has_other_times_ = has_other_times_ || !is_midnight;
    if (is_midnight && first_midnight_ == nullptr) first_midnight_ = &date;
  } else if (text.size() <= 3 && parse_unsigned(text)) {
    if (first_short_year_ == nullptr) first_short_year_ = &date;
  } else if (text.size() == 5 && text[0] == '-' && text[1] != '0' && parse_unsigned(text.substr(1))) {
    notices_->tell(NoticeKind::remark, place(date),
                   "{0} is read as {1} BC, as in ISO 8601; otherwise write {2} BC, or 'until {2}'",
                   in_quotes(text), *parse_unsigned(text.substr(1)) + 1, text.substr(1));
  } else if (std::ranges::any_of(text, is_letter) && stretch.start > calendar::dawn) {
    static const Moment first_of_ad = calendar::years(1).start;
    static const Moment first_of_four_digits = calendar::years(1000).start;
    has_bc_ = has_bc_ || stretch.start < first_of_ad;
    has_ad_ = has_ad_ || (stretch.start >= first_of_ad && stretch.start < first_of_four_digits);
  }
}

void DateDoubts::end_table() const {
  if (first_midnight_ != nullptr && !has_other_times_)
    notices_->tell(NoticeKind::remark, place(*first_midnight_),
                   "every time in this table is midnight, and is read as that moment; if whole days or years "
                   "are meant, write just those");
  if (first_short_year_ != nullptr && has_bc_ && !has_ad_)
    notices_->tell(
        NoticeKind::assumption, place(*first_short_year_),
        "the table has years BC, and those with no era, such as {}, are read as AD; write AD or BC "
        "beside them",
        first_short_year_->text);
}

void tell_of_misfit(const AmountRange& duration, std::span<const EventDate> dates, const Location& where,
                    Notices& notices) {
  if (dates.empty() || (dates.size() == 1 && dates.front().side != Side::whole)) return;
  const Stretch first = dates.front().date.stretch;
  const Stretch last = dates.back().date.stretch;
  const bool is_too_long = duration.least && range_in_seconds(duration.least->amount).first >
                                                 (Exact{last.end} - first.start) * exact_one;
  const bool is_too_short =
      dates.size() == 2 && duration.most &&
      range_in_seconds(duration.most->amount).second <= (Exact{last.start} - first.end) * exact_one;
  if (dates.size() == 1 && is_too_long) {
    notices.tell(NoticeKind::remark, where,
                 "all of this event is taken to lie within its date, which is shorter than this; if the date "
                 "is its start, call that column 'start'");
  } else if (is_too_long || is_too_short) {
    notices.tell(NoticeKind::remark, where, advice::name_the_columns.as_in("name,-,start,end"),
                 "this duration does not fit its row's start and end; if it counts working time or is "
                 "rounded, leave its column out: ");
  }
}

}  // namespace qcn
