#include "base/input/encoding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>
#include <memory>

#include "base/errors/advice.hpp"
#include "base/errors/error.hpp"
#include "base/text/text.hpp"

namespace qcn {
namespace {

using namespace std::string_view_literals;

bool is_open(iconv_t converter) { return std::bit_cast<std::intptr_t>(converter) != -1; }

// Also accepts spellings of an encoding's name that iconv lacks, such as Python's.
iconv_t open_converter(const std::string& encoding) {
  const std::string plain = folded(encoding);
  // A name with a slash is refused, since iconv takes what follows for options, such as dropping what it
  // cannot read.
  std::string name = plain.empty() || plain.find('/') != std::string::npos ? "none" : encoding;
  if (plain == "utf8sig") name = "UTF-8";
  // Windows writes its own superset under this name, and the strict form turns a backslash into a yen sign.
  if (plain == "shiftjis" || plain == "sjis") name = "CP932";
  if (plain == "macroman") name = "MACINTOSH";
  iconv_t converter = iconv_open("UTF-8", name.c_str());
  if (!is_open(converter) && name == encoding)
    converter = iconv_open("UTF-8", replaced(name, "_", "-").c_str());
  if (!is_open(converter) && name == encoding) converter = iconv_open("UTF-8", plain.c_str());
  return converter;
}

}  // namespace

Transcoder::Transcoder(const std::string& encoding) : converter_(open_converter(encoding)) {
  if (!is_open(converter_))
    throw Error("no encoding " + in_quotes(encoding) + "; 'iconv -l' lists those there are");
  holds_letters_back_ = holds_letters_back();
}

Transcoder::~Transcoder() { iconv_close(converter_); }

bool Transcoder::knows(const std::string& encoding) {
  iconv_t converter = open_converter(encoding);
  return is_open(converter) && iconv_close(converter) == 0;
}

bool Transcoder::convert(std::string_view& bytes, std::string& utf8, std::size_t most) {
  std::size_t left = std::min(bytes.size(), most);
  char* input = const_cast<char*>(bytes.data());  // iconv only reads it
  int cause = E2BIG;
  while (cause == E2BIG) {
    std::array<char, 4096> piece;
    char* output = piece.data();
    std::size_t room = piece.size();
    cause = iconv(converter_, &input, &left, &output, &room) == static_cast<std::size_t>(-1) ? errno : 0;
    utf8.append(piece.data(), output);
  }
  bytes.remove_prefix(static_cast<std::size_t>(input - bytes.data()));
  return cause != EILSEQ;
}

void Transcoder::flush(std::string& utf8) {
  std::array<char, 64> piece;
  char* output = piece.data();
  std::size_t room = piece.size();
  iconv(converter_, nullptr, nullptr, &output, &room);
  utf8.append(piece.data(), output);
}

// Finds out by trying two letters that can take an accent: a Latin one, for Vietnamese, and a Hebrew one.
bool Transcoder::holds_letters_back() {
  std::string held;
  for (std::string_view letter : {"a", "\xF9"}) {
    std::string given;
    convert(letter, given);
    flush(held);
  }
  return !held.empty();
}

// Takes the longest run of bytes that makes one character. The result is empty if no run does.
std::string Transcoder::take_with_accents(std::string_view& bytes) {
  constexpr std::size_t longest = 3;
  for (std::size_t length = std::min(longest, bytes.size()); length > 0; --length) {
    std::string_view run = bytes.substr(0, length);
    std::string character;
    convert(run, character);
    flush(character);
    if (!run.empty() || count_characters(character) != 1) continue;
    bytes.remove_prefix(length);
    return character;
  }
  return "";
}

std::string Transcoder::take_character(std::string_view& bytes) {
  const std::size_t size = bytes.size();
  std::string character = holds_letters_back_ ? take_with_accents(bytes) : "";
  for (std::size_t most = 1; most <= 4 && bytes.size() == size && convert(bytes, character, most); ++most) {
  }
  if (bytes.size() < size) return character;
  append_utf8(character, static_cast<unsigned char>(bytes.front()));
  bytes.remove_prefix(1);
  return character;
}

std::string Transcoder::lenient(std::string_view bytes) {
  std::string text;
  for (;; text += take_character(bytes)) {
    convert(bytes, text);
    if (holds_letters_back_ || bytes.empty()) flush(text);
    if (bytes.empty()) return text;
  }
}

std::string encoding_of(std::string_view start, const std::string& named) {
  if (start.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (start.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (start.starts_with("\xFE\xFF")) return "UTF-16BE";
  if (!named.empty()) return start.starts_with("\xEF\xBB\xBF") ? "UTF-8" : named;
  // With no byte-order mark, UTF-16 shows in its spaces and line ends: in any script, they leave zero bytes
  // at only even or only odd places.
  std::size_t even_zeros = 0;
  std::size_t odd_zeros = 0;
  start = start.substr(0, 256);
  for (std::size_t i = 0; i < start.size(); ++i)
    (i % 2 == 0 ? even_zeros : odd_zeros) += start[i] == 0 ? 1U : 0U;
  if (odd_zeros > 4 * even_zeros + 1) return "UTF-16LE";
  return even_zeros > 4 * odd_zeros + 1 ? "UTF-16BE" : "";
}

std::optional<std::string> declared_code_page(std::string_view start) {
  if (!start.starts_with("<?xml")) return std::nullopt;
  const std::string_view declaration = start.substr(0, std::min<std::size_t>(start.find("?>"), 200));
  const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (quote == std::string_view::npos) return std::nullopt;
  const std::string name(
      declaration.substr(quote + 1, declaration.find(declaration[quote], quote + 1) - quote - 1));
  const std::string plain = folded(name);
  if (plain.starts_with("utf") || plain.starts_with("ucs") || plain.ends_with("ascii")) return std::nullopt;
  if (plain == "iso88591") return usual_code_page;  // as browsers take it
  return Transcoder::knows(name) ? std::optional(name) : std::nullopt;
}

ByteSource as_utf8(ByteSource source, const std::string& encoding) {
  const std::string name = source.name;
  const auto transcoder = located_at({name}, [&] { return std::make_shared<Transcoder>(encoding); });
  return {name, [=, source = std::move(source), pending = std::string(),
                 line = std::size_t{1}](std::string& text) mutable {
            const std::size_t size = text.size();
            for (bool has_more = true; has_more && text.size() == size;) {
              has_more = source.append_more(pending);
              std::string_view rest = pending;
              const bool is_valid = transcoder->convert(rest, text);
              if (!has_more) transcoder->flush(text);
              line += static_cast<std::size_t>(std::ranges::count(std::string_view(text).substr(size), '\n'));
              if (!is_valid || (!has_more && !rest.empty()))
                throw Error(advised({name, line},
                                    fmt::format("the {} text is damaged or cut short; if it is in another, ",
                                                printable(encoding)),
                                    advice::name_the_encoding));
              pending.erase(0, pending.size() - rest.size());
            }
            return text.size() > size;
          }};
}

}  // namespace qcn
