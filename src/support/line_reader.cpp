#include "support/line_reader.hpp"

#include <utility>

#include "support/text.hpp"
#include "support/unicode.hpp"
#include "support/utf16.hpp"

namespace qcn {

LineReader::LineReader(ByteSource source, Notify notify)
    : source_(with_utf16_decoded(std::move(source))), notify_(std::move(notify)) {}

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
  return true;
}

void LineReader::decode_line() {
  if (line_.ends_with('\x1A')) line_.remove_suffix(1);  // the end-of-file mark of DOS
  if (line_.starts_with("\xEF\xBB\xBF")) line_.remove_prefix(3);
  if (is_utf8(line_)) {
    decoded_ = with_plain_spaces(line_);
  } else {
    decoded_ = with_plain_spaces(from_windows_1252(line_));
    const bool comment = trimmed(decoded_).starts_with('#');
    if (!comment && !std::exchange(told_of_code_page_, true)) notice("not UTF-8, so read as Windows-1252");
  }
  line_ = decoded_;
}

std::string_view LineReader::peek(std::size_t size) {
  line_ = decoded_ = std::string(line_);  // the buffer is about to move
  while (buffer_.size() - position_ < size && refill()) {
  }
  return std::string_view(buffer_).substr(position_);
}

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

void LineReader::notice(const std::string& message) const {
  tell(notify_, located({name(), line_number_}, message));
}

}  // namespace qcn
