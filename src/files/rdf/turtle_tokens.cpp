#include "files/rdf/turtle_tokens.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <list>

#include "base/text/text.hpp"

namespace qcn {
namespace {

constexpr std::string_view punctuation = ".;,[]()";

std::size_t end_of_string(std::string_view text, std::size_t at) {
  const std::string long_quote(3, text[at]);
  const std::string_view quote = text.substr(at, text.substr(at).starts_with(long_quote) ? 3 : 1);
  for (at += quote.size(); at < text.size() && !text.substr(at).starts_with(quote);)
    at += text[at] == '\\' ? 2U : 1U;
  return std::min(at + quote.size(), text.size());
}

std::size_t end_of_term(std::string_view text, std::size_t at) {
  if (text[at] == '"' || text[at] == '\'') return end_of_string(text, at);
  if (text[at] == '<') return std::min(text.find('>', at), text.size() - 1) + 1;
  if (punctuation.find(text[at]) != std::string_view::npos) return at + 1;
  // A name may hold points, but not end in one.
  std::size_t end = at + 1;
  for (std::size_t next = at;
       next < text.size() && std::string_view(" \t\n;,[]()<\"'#").find(text[next]) == std::string_view::npos;
       ++next) {
    const bool is_escaped = text[next] == '\\';
    next += is_escaped ? 1 : 0;
    if (is_escaped || text[next] != '.') end = next + 1;
  }
  return std::min(end, text.size());
}

// A literal is one token with its datatype or its language, and a run of semicolons is one too.
std::size_t end_of_token(std::string_view text, std::size_t at) {
  std::size_t end = end_of_term(text, at);
  if (text[at] == ';') {
    for (std::size_t next = end;
         (next = text.find_first_not_of(" \t\n", end)) != std::string_view::npos && text[next] == ';';)
      end = next + 1;
  }
  if (text[at] != '"' && text[at] != '\'') return end;
  const std::string_view rest = text.substr(end);
  if (rest.size() > 2 && rest.starts_with("^^")) return end_of_term(text, end + 2);
  return rest.starts_with('@') ? end_of_term(text, end) : end;
}

}  // namespace

std::vector<ByteRange> turtle_tokens(const WholeText& whole) {
  constexpr int most_depth = 100;
  const std::string_view text = whole.text();
  std::vector<ByteRange> tokens;
  int depth = 0;
  for (std::size_t at = 0; at < text.size();) {
    if (is_space(text[at]) || text[at] == '\n' || text[at] == '#') {
      at = text[at] == '#' ? text.find('\n', at) : at + 1;
      continue;
    }
    if (text[at] == '[' || text[at] == '(') ++depth;
    if (text[at] == ']' || text[at] == ')') depth = std::max(depth - 1, 0);
    if (depth > most_depth)
      throw Error(whole.locate(at), fmt::format("nested deeper than the limit of {}", most_depth));
    tokens.push_back({at, end_of_token(text, at)});
    at = tokens.back().end;
  }
  return tokens;
}

std::vector<ByteRange> turtle_cuts(const WholeText& text, const std::vector<ByteRange>& objects) {
  const std::vector<ByteRange> all = turtle_tokens(text);
  std::list<ByteRange> tokens(all.begin(), all.end());
  // Empty tokens pad both ends, so that every object has three tokens on each side to look at.
  tokens.insert(tokens.begin(), 3, ByteRange());
  tokens.insert(tokens.end(), 3, ByteRange{text.text().size(), text.text().size()});
  const auto mark = [&](std::list<ByteRange>::iterator token) {
    return token->end > token->begin ? text.text()[token->begin] : ' ';
  };
  std::vector<ByteRange> cuts;
  auto object = tokens.begin();
  for (const ByteRange wanted : objects) {
    object = std::find(object, tokens.end(), wanted);
    const auto [predicate, before, after] =
        std::tuple(std::prev(object), std::prev(object, 2), std::next(object));
    std::pair range(predicate, after);  // this default is right within brackets
    if (mark(after) == ',') {
      range = {object, std::next(after)};
    } else if (mark(predicate) == ',') {
      range = {predicate, after};
    } else if (mark(after) == ';' && (mark(before) == ';' || mark(std::next(after)) != '.')) {
      range = {predicate, std::next(after)};
    } else if (mark(before) == ';') {
      range = {before, after};
    } else if (mark(before) != '[' && mark(before) != ']') {
      range = {before, std::next(after, mark(after) == ';' ? 2 : 1)};
    }
    for (auto token = range.first; token != range.second; ++token) cuts.push_back(*token);
    object = tokens.erase(range.first, range.second);
  }
  return cuts;
}

}  // namespace qcn
