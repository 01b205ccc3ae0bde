#include "files/dot/dot_tokens.hpp"

#include "base/text/text.hpp"
#include "base/text/unicode.hpp"

namespace qcn {
namespace {

constexpr std::size_t not_closed = std::string_view::npos;

bool is_in_dot_word(char c) { return is_letter(c) || is_digit(c) || c == '_' || c == '.' || !is_ascii(c); }

std::size_t end_of_html(std::string_view text, std::size_t at) {
  for (int depth = 0; at < text.size(); ++at) {
    depth += (text[at] == '<' ? 1 : 0) - (text[at] == '>' ? 1 : 0);
    if (depth == 0) return at + 1;
  }
  return not_closed;
}

std::size_t end_of_dot_token(std::string_view text, std::size_t at) {
  const std::string_view rest = text.substr(at);
  if (rest.starts_with("//") || rest.starts_with('#')) return text.find('\n', at);
  if (rest.starts_with("/*"))
    return text.find("*/", at + 2) == not_closed ? not_closed : text.find("*/", at + 2) + 2;
  if (rest.starts_with("->") || rest.starts_with("--")) return at + 2;
  if (rest.starts_with('<')) return end_of_html(text, at);
  std::size_t end = at + 1;
  if (rest.starts_with('"')) {
    while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2U : 1U;
    return end < text.size() ? end + 1 : not_closed;
  }
  while ((is_in_dot_word(rest[0]) || rest[0] == '-') && end < text.size() && is_in_dot_word(text[end])) ++end;
  return end;
}

// Undoes only the escapes of a quote and of a line end. The others stay, since they mean something only in a
// label.
std::string unquoted(std::string_view inside) {
  std::string text;
  for (std::size_t at = 0; at < inside.size(); ++at) {
    const bool is_escape = inside[at] == '\\';
    if (is_escape) ++at;
    if (is_escape && inside[at] != '"' && inside[at] != '\n') text += '\\';
    if (!is_escape || inside[at] != '\n') text += inside[at];
  }
  return text;
}

// A tag that only styles the letters may stand within a word. Any other tag parts two words.
std::string text_of_html(std::string_view html) {
  std::string text;
  for (std::size_t open = 0; (open = html.find('<')) != std::string_view::npos;) {
    const std::size_t close = html.find('>', open);
    const std::string tag = lower_case(replaced(html.substr(open + 1, close - open - 1), "/", ""));
    text.append(html.substr(0, open))
        .append(is_among(tag.substr(0, tag.find(' ')), "b i u s o sub sup font") ? "" : " ");
    html.remove_prefix(close + 1);
  }
  text = replaced(replaced(text.append(html), "\n", " "), "&nbsp;", " ");
  const std::vector<std::string_view> words = split_words(text);
  text = joined({words.begin(), words.end()}, " ");
  for (const auto& [entity, character] : {std::pair("&lt;", "<"), {"&gt;", ">"}, {"&quot;", "\""}})
    text = replaced(text, entity, character);
  return text;
}

}  // namespace

bool DotToken::is_id() const {
  return !text.empty() && (is_in_dot_word(text[0]) || text[0] == '"' || text[0] == '<' ||
                           (text[0] == '-' && text.size() > 1 && is_in_dot_word(text[1])));
}

std::string DotToken::value() const {
  if (text.starts_with('"')) return unquoted(text.substr(1, text.size() - 2));
  return text.starts_with('<') ? text_of_html(text.substr(1, text.size() - 2)) : std::string(text);
}

std::vector<DotToken> dot_tokens(const WholeText& whole) {
  const std::string_view text = whole.text();
  std::vector<DotToken> tokens;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    end = end_of_dot_token(text, at);
    if (end == not_closed) throw Error(whole.locate(at), "not valid DOT: this is not closed");
    const std::string_view token = text.substr(at, end - at);
    if (!is_space(token[0]) && token[0] != '\n' && token[0] != '#' && !token.starts_with("//") &&
        !token.starts_with("/*"))
      tokens.push_back({token, at});
  }
  tokens.push_back({"", tokens.empty() ? 0 : tokens.back().offset});
  return tokens;
}

}  // namespace qcn
