#include "files/typed/qcn_tokens.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "base/text/text.hpp"
#include "base/text/unicode.hpp"
#include "files/dates/date_forms.hpp"

namespace qcn {
namespace {

constexpr std::string_view opening_brackets = "{([";
constexpr std::string_view closing_brackets = "})]";

bool is_one_of(char32_t code, std::string_view characters) {
  return code < 0x80 && characters.find(static_cast<char>(code)) != std::string_view::npos;
}

// The points of "1985/.." belong to the date, so they stay.
void drop_closing_mark(std::string& date) {
  if (std::string_view(".,;").find(date.back()) != std::string_view::npos && !date.ends_with(".."))
    date.pop_back();
}

class Scanner {
 public:
  Scanner(std::string_view text, const LineReader& lines, std::string_view punctuation)
      : rest_(trimmed(text)), lines_(&lines), punctuation_(punctuation) {}

  [[nodiscard]] bool at_end() const { return rest_.empty() || rest_.front() == '#'; }

  QcnToken next() {
    const std::string_view start = rest_;
    const char32_t first = peek();
    QcnToken token{QcnToken::Kind::word, {}, {}};
    if (is_one_of(first, closing_brackets)) lines_->fail(start, "this bracket closes nothing");
    if (is_one_of(first, opening_brackets)) {
      token.kind = first == '[' ? QcnToken::Kind::attributes : QcnToken::Kind::alternatives;
      skip_brackets();
    } else if (!closing_quotes(first).empty()) {
      token = {QcnToken::Kind::quoted, {}, take_quoted()};
    } else {
      token.value = take_word();
    }
    token.source = start.substr(0, start.size() - rest_.size());
    rest_ = trimmed(rest_);
    return token;
  }

 private:
  [[nodiscard]] char32_t peek() const { return first_character(rest_).value_or(Character{0, 0}).code; }

  char32_t take() {
    const Character character = first_character(rest_).value_or(Character{0, rest_.size()});
    rest_.remove_prefix(character.length);
    return character.code;
  }

  [[nodiscard]] bool at_word_end() const {
    return rest_.empty() || is_space(rest_.front()) || is_one_of(peek(), opening_brackets) ||
           is_one_of(peek(), closing_brackets) || is_one_of(peek(), punctuation_);
  }

  void skip_brackets() {
    const std::string_view start = rest_;
    const char closing = closing_brackets[opening_brackets.find(static_cast<char>(take()))];
    for (char32_t previous = ' '; peek() != static_cast<char32_t>(closing);) {
      if (rest_.empty() || is_one_of(peek(), opening_brackets) || is_one_of(peek(), closing_brackets)) {
        lines_->fail(start, fmt::format("this bracket is not closed; add '{}'", closing));
      }
      const bool opens_quote = is_one_of(previous, " \t=:") && !closing_quotes(peek()).empty();
      previous = peek();
      if (opens_quote) {
        take_quoted();
      } else {
        take();
      }
    }
    take();
  }

  std::string take_word() {
    std::string word;
    if (is_one_of(peek(), punctuation_)) return {static_cast<char>(take())};
    const auto is_plain = [](char c) { return is_letter(c) || is_digit(c) || c == '-' || c == '_'; };
    word.assign(rest_.begin(), std::ranges::find_if_not(rest_, is_plain));
    rest_.remove_prefix(word.size());
    while (!at_word_end()) {
      if (peek() == '#' && word.find("://") == std::string::npos &&
          !(has_date_mark(word) && (word.ends_with('-') || word.ends_with('#') || word.size() < 5)))
        lines_->fail(rest_, "put a space before a comment's '#', or quotes around a name that has one");
      if (peek() == '"') lines_->fail(rest_, "a quote inside a word; put quotes around the whole name");
      append_utf8(word, straightened(take()));
    }
    return word;
  }

  std::string take_quoted() {
    const std::string_view start = rest_;
    const std::u32string_view closers = closing_quotes(take());
    const bool single = closers.starts_with('\'');
    std::string name;
    for (;;) {
      if (rest_.empty()) lines_->fail(start, "this quote is not closed");
      const char32_t code = take();
      // Within single quotes, a quote mark before a letter is an apostrophe and closes nothing.
      if (closers.find(code) != std::u32string_view::npos && (!single || at_word_end() || peek() == ','))
        return name;
      append_utf8(name, code == '\\' ? take_escaped() : straightened(code));
    }
  }

  char32_t take_escaped() {
    if (peek() == '"' || peek() == '\\') return take();
    const std::string_view digits = rest_.substr(std::min<std::size_t>(1, rest_.size()), 4);
    unsigned code = 0;
    const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
    if (peek() != 'u' || end - digits.data() != 4 || (code >= 0xD800 && code <= 0xDFFF)) return '\\';
    rest_.remove_prefix(5);
    return code;
  }

  std::string_view rest_;
  const LineReader* lines_;
  std::string_view punctuation_;
};

}  // namespace

std::vector<QcnToken> split_qcn_tokens(std::string_view text, const LineReader& lines,
                                       std::string_view punctuation) {
  std::vector<QcnToken> tokens;
  tokens.reserve(4);
  for (Scanner scanner(text, lines, punctuation); !scanner.at_end();) tokens.push_back(scanner.next());
  return tokens;
}

void join_dates(std::vector<QcnToken>& tokens) {
  constexpr std::size_t most_words = 12;
  for (std::size_t first = 0; first < tokens.size(); ++first) {
    if (tokens[first].kind != QcnToken::Kind::word || !tokens[first].value.starts_with('@')) continue;
    std::vector<std::string> runs{tokens[first].value};
    for (std::size_t next = first + 1;
         next < tokens.size() && runs.size() < most_words && tokens[next].kind == QcnToken::Kind::word &&
         !tokens[next].value.starts_with('@');
         ++next)
      runs.push_back(runs.back() + " " + tokens[next].value);
    const std::size_t next = first + runs.size();
    if (next == tokens.size() || tokens[next].kind == QcnToken::Kind::attributes)
      drop_closing_mark(runs.back());
    // A relation such as "before" is no part of any date, so the date is the longest run of words that reads
    // as one.
    while (runs.size() > 1 && calendar::date_readings(runs.back().substr(1)).all.empty()) runs.pop_back();
    if (runs.size() == 1 && (runs.back() == tokens[first].value || !calendar::is_marked_date(runs.back())))
      continue;
    const auto start = tokens.begin() + static_cast<std::ptrdiff_t>(first);
    const auto end = start + std::ssize(runs);
    *start = {
        QcnToken::Kind::word, {start->source.begin(), std::prev(end)->source.end()}, std::move(runs.back())};
    tokens.erase(start + 1, end);
  }
}

}  // namespace qcn
