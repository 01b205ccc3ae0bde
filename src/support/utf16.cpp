#include "support/utf16.hpp"

#include <string_view>
#include <utility>

#include "support/error.hpp"
#include "support/unicode.hpp"

namespace qcn {
namespace {

using namespace std::string_view_literals;

enum class Encoding { bytes, utf16_little_endian, utf16_big_endian };

Encoding detect_encoding(std::string_view start, const std::string& name) {
  if (start.starts_with("\xFF\xFE\0\0"sv) || start.starts_with("\0\0\xFE\xFF"sv)) {
    throw Error({name, 1, 1}, "the file is UTF-32; save it as UTF-8");
  }
  if (start.starts_with("\xFF\xFE")) return Encoding::utf16_little_endian;
  if (start.starts_with("\xFE\xFF")) return Encoding::utf16_big_endian;
  // With no mark, the ASCII spaces and line ends of any script leave zero bytes on one side.
  std::size_t even_zeros = 0;
  std::size_t odd_zeros = 0;
  start = start.substr(0, 256);
  for (std::size_t i = 0; i < start.size(); ++i)
    (i % 2 == 0 ? even_zeros : odd_zeros) += start[i] == 0 ? 1U : 0U;
  if (odd_zeros > 4 * even_zeros + 1) return Encoding::utf16_little_endian;
  if (even_zeros > 4 * odd_zeros + 1) return Encoding::utf16_big_endian;
  return Encoding::bytes;
}

class Utf16Decoder {
 public:
  explicit Utf16Decoder(ByteSource source) : source_(std::move(source)) {
    while (pending_.size() < 4 && source_.append_more(pending_)) {
    }
    encoding_ = detect_encoding(pending_, source_.name);
  }

  bool operator()(std::string& text) {
    if (encoding_ == Encoding::bytes) {
      text += pending_;
      return !std::exchange(pending_, {}).empty() || source_.append_more(text);
    }
    while (!decode_pending(text)) {
      if (source_.append_more(pending_)) continue;
      if (!pending_.empty()) fail();
      return false;
    }
    return true;
  }

 private:
  [[noreturn]] void fail() const { throw Error({source_.name}, "the UTF-16 text is damaged or cut short"); }

  [[nodiscard]] char32_t unit_at(std::size_t offset) const {
    const char32_t first = static_cast<unsigned char>(pending_[offset]);
    const char32_t second = static_cast<unsigned char>(pending_[offset + 1]);
    return encoding_ == Encoding::utf16_big_endian ? first << 8U | second : second << 8U | first;
  }

  bool decode_pending(std::string& text) {
    std::size_t used = 0;
    for (; used + 2 <= pending_.size(); used += 2) {
      char32_t code = unit_at(used);
      if (code >= 0xD800 && code <= 0xDFFF) {
        if (used + 4 > pending_.size()) break;
        used += 2;
        const char32_t low = unit_at(used);
        if (code > 0xDBFF || low < 0xDC00 || low > 0xDFFF) fail();
        code = 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00);
      }
      append_utf8(text, code);
    }
    pending_.erase(0, used);
    return used > 0;
  }

  ByteSource source_;
  std::string pending_;
  Encoding encoding_;
};

}  // namespace

ByteSource with_utf16_decoded(ByteSource source) {
  std::string name = source.name;
  return {std::move(name), Utf16Decoder(std::move(source))};
}

}  // namespace qcn
