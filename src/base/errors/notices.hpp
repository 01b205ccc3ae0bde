#pragma once

#include <fmt/format.h>

#include <map>
#include <set>
#include <string>

#include "base/errors/advice.hpp"
#include "qcn/read.hpp"

namespace qcn {

using NoticeKind = Diagnostic::Kind;

// Through this, the readers of one file say what they assumed or passed over. In strict reading, such a
// notice throws an Error. Only the first ten notices of one wording are told, and the rest are counted.
class Notices {
 public:
  // These notices go to nobody.
  Notices() = default;
  explicit Notices(const ReadOptions& options)
      : notify_(options.notify), on_notice_(options.on_notice), is_strict_(options.strict) {}

  // If nobody hears the notices, a reader need not search for things to tell.
  [[nodiscard]] bool are_heard() const { return notify_ || on_notice_ || is_strict_; }

  template <class... Values>
  void tell(NoticeKind kind, const Location& where, fmt::format_string<Values...> wording,
            Values&&... values) {
    tell({kind, where}, wording, std::forward<Values>(values)...);
  }

  // The remedy's words follow the text.
  template <class... Values>
  void tell(NoticeKind kind, const Location& where, const Remedy& remedy,
            fmt::format_string<Values...> wording, Values&&... values) {
    Diagnostic notice = advised(where, "", remedy);
    notice.kind = kind;
    tell(notice, wording, std::forward<Values>(values)...);
  }

  // Any text that `notice` already has is put after the formatted wording.
  template <class... Values>
  void tell(const Diagnostic& notice, fmt::format_string<Values...> wording, Values&&... values) {
    if (are_heard()) take(notice, text_of(wording), fmt::make_format_args(values...));
  }

  // If a notice of this wording would only be counted and not told, this counts it and returns true. The
  // caller then need not build its text.
  bool counts_without_telling(std::string_view wording);

  // Call this at the end of the file, to say how many notices were left out.
  void count_the_rest();

 private:
  struct Series {
    std::set<std::string> told;
    Diagnostic first_left_out;
    std::size_t left_out = 0;
  };

  // fmt 10 added get(), and fmt 12 warns of the conversion that it replaces.
  static fmt::string_view text_of(const auto& wording) {
    if constexpr (requires { wording.get(); }) {
      return wording.get();
    } else {
      return wording;
    }
  }

  void take(Diagnostic notice, fmt::string_view wording, fmt::format_args values);
  void send(const Diagnostic& notice) const;

  Notify notify_;
  std::function<void(const Diagnostic&)> on_notice_;
  bool is_strict_ = false;
  std::map<std::string, Series, std::less<>> by_wording_;
};

}  // namespace qcn
