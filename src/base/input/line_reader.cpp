#include "base/input/line_reader.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/errors/notices.hpp"
#include "base/input/encoding.hpp"
#include "base/text/text.hpp"
#include "base/text/unicode.hpp"

namespace qcn {

LineReader::LineReader(ByteSource source, Notices* notices, const std::string& encoding)
    : again_(source.again), encoding_(encoding), source_(std::move(source)), notices_(notices) {
  const std::string start = peek_start(source_, 4);
  declared_code_page_ = declared_code_page(start);
  if (const std::string whole = encoding_of(start, encoding); !whole.empty())
    source_ = as_utf8(std::move(source_), whole);
}

bool LineReader::refill() {
  buffer_.erase(0, std::exchange(position_, 0));
  if (buffer_.size() > max_line_bytes) {
    throw Error({name(), line_number_ + 1}, "the line is longer than the limit of 256 MiB");
  }
  ended_ = ended_ || !source_.append_more(buffer_);
  return !ended_;
}

bool LineReader::next() {
  if (std::exchange(repeating_, false)) return true;
  if (position_ == buffer_.size() && !refill()) return false;
  if (std::exchange(after_carriage_return_, false) && buffer_[position_] == '\n') {
    if (++position_ == buffer_.size() && !refill()) return false;
  }
  std::size_t length = 0;
  bool plain = true;
  for (; position_ + length < buffer_.size() || refill(); ++length) {
    const auto byte = static_cast<unsigned char>(buffer_[position_ + length]);
    if (byte >= ' ' && byte < 0x80) continue;
    if (byte == '\n' || byte == '\r') break;
    if (byte == 0)
      throw Error({name(), line_number_ + 1, length + 1}, "a zero byte: this is not a text file");
    plain = plain && byte == '\t';
  }
  line_ = std::string_view(buffer_).substr(position_, length);
  position_ += length;
  if (position_ < buffer_.size()) after_carriage_return_ = buffer_[position_++] == '\r';
  ++line_number_;
  if (!plain) decode_line();
  offset_ = std::exchange(next_offset_, next_offset_ + line_.size() + 1);
  blank_out_fence();
  return true;
}

void LineReader::blank_out_fence() {
  if (!is_fenced_ && !trimmed(line_).empty())
    is_fenced_ = trimmed(line_).starts_with("```") && split_words(line_).size() <= 2;
  if (is_fenced_ == true && trimmed(line_).starts_with("```")) line_ = decoded_.assign(line_.size(), ' ');
}

void LineReader::decode_line() {
  if (line_.ends_with('\x1A')) line_.remove_suffix(1);  // the end-of-file mark of DOS
  if (line_.starts_with("\xEF\xBB\xBF")) line_.remove_prefix(3);
  if (is_utf8(line_)) {
    decoded_ = with_plain_spaces(line_);
  } else {
    if (!code_page_) code_page_ = std::make_shared<Transcoder>(declared_code_page_.value_or(usual_code_page));
    decoded_ = with_plain_spaces(code_page_->lenient(line_));
    if (!declared_code_page_ && !trimmed(decoded_).starts_with('#') &&
        !std::exchange(told_of_code_page_, true) && notices_ != nullptr)
      notices_->tell(NoticeKind::assumption, place(), advice::name_the_encoding,
                     "not UTF-8, so read as {}; if that is wrong, ", usual_code_page);
  }
  line_ = decoded_;
}

LineReader LineReader::ahead() {
  constexpr std::size_t far_enough = 65536;
  line_ = decoded_ = std::string(line_);  // the buffer is about to move
  while (buffer_.size() - position_ < far_enough && refill()) {
  }
  std::string_view rest = std::string_view(buffer_).substr(position_);
  if (after_carriage_return_ && rest.starts_with('\n')) rest.remove_prefix(1);
  const bool is_all = ended_ && rest.find('\0') == std::string_view::npos;
  if (!is_all) {
    rest = rest.substr(0, std::min(far_enough, rest.find('\0')));
    if (const std::size_t end = rest.find_last_of("\r\n"); end != std::string_view::npos)
      rest = rest.substr(0, end + 1);
  }
  LineReader reader(open_text(name(), (repeating_ ? decoded_ + "\n" : "").append(rest)));
  reader.line_number_ = line_number_ - (repeating_ ? 1 : 0);
  reader.is_fenced_ = is_fenced_;
  return reader;
}

LineReader LineReader::again() const { return LineReader(again_(), {}, encoding_); }

bool LineReader::next_content() {
  while (next()) {
    const std::string_view content = trimmed(line_);
    if (!content.empty() && content.front() != '#') return true;
  }
  return false;
}

Location LineReader::locate(std::string_view part) const {
  const auto offset = static_cast<std::size_t>(part.data() - line_.data());
  return {name(), line_number_, count_characters(line_.substr(0, offset)) + 1};
}

void LineReader::fail(std::string_view part, const std::string& message) const {
  throw Error(locate(part), message);
}

}  // namespace qcn
