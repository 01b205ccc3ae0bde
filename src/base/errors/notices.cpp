#include "base/errors/notices.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/errors/error.hpp"

namespace qcn {

bool Notices::counts_without_telling(std::string_view wording) {
  const auto series = by_wording_.find(wording);
  if (series == by_wording_.end() || series->second.left_out == 0) return !are_heard();
  ++series->second.left_out;
  return true;
}

void Notices::take(Diagnostic notice, fmt::string_view wording, fmt::format_args values) {
  constexpr std::size_t most_told = 10;
  const std::string_view key(wording.data(), wording.size());
  if (counts_without_telling(key)) return;
  Series& series = by_wording_[std::string(key)];
  notice.text.insert(0, fmt::vformat(wording, values));
  if (is_strict_ && notice.kind != NoticeKind::remark) {
    notice.kind = NoticeKind::error;
    notice.text.insert(0, "refused in strict reading: ");
    throw Error(notice);
  }
  const std::string line = located(notice.where, notice.text);
  if (series.told.contains(line)) return;
  if (series.told.size() == most_told) {
    series.first_left_out = std::move(notice);
    series.left_out = 1;
    return;
  }
  series.told.insert(line);
  send(notice);
}

void Notices::count_the_rest() {
  for (auto& [wording, series] : std::exchange(by_wording_, {})) {
    Diagnostic& notice = series.first_left_out;
    if (series.left_out > 1)
      notice.text.insert(0, fmt::format("{} more notices like this one are left out: ", series.left_out - 1));
    if (series.left_out > 0) send(notice);
  }
}

void Notices::send(const Diagnostic& notice) const {
  if (notify_) notify_(located(notice.where, message_of(notice)));
  if (on_notice_) on_notice_(notice);
}

}  // namespace qcn
