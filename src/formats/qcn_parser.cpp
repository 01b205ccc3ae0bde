#include <algorithm>
#include <utility>

#include "formats/qcn_text.hpp"
#include "formats/qcn_tokens.hpp"
#include "vocabulary/relation_words.hpp"

namespace qcn {
namespace {

using Kind = QcnToken::Kind;

std::string_view spanning(const QcnToken& first, const QcnToken& last) {
  return {first.source.begin(), last.source.end()};
}

class QcnParser {
 public:
  QcnParser(LineReader& lines, Vocabulary& vocabulary)
      : lines_(&lines),
        vocabulary_(&vocabulary),
        locate_([&lines](std::string_view part) { return lines.locate(part); }) {}

  std::optional<Draft> operator()() {
    draft_ = Draft();
    calculus_declared_ = false;
    while (lines_->next_content()) {
      std::vector<QcnToken> tokens = split_qcn_tokens(lines_->line(), *lines_);
      if (has_content() && is_declaration(tokens) && lower_case(tokens[0].value) == "network") {
        lines_->repeat();
        break;
      }
      if (!parse_declaration(tokens)) parse_constraint(tokens);
    }
    return has_content() ? std::optional(std::move(draft_)) : std::nullopt;
  }

 private:
  [[nodiscard]] bool has_content() const {
    return draft_.network.variables.size() > 0 || calculus_declared_ || !draft_.network.name.empty();
  }

  // Two words are never a constraint, so the keywords stay free as names.
  static bool is_declaration(const std::vector<QcnToken>& tokens) {
    return tokens.size() == 2 && tokens[0].kind == Kind::word && tokens[1].is_name();
  }

  bool parse_declaration(const std::vector<QcnToken>& tokens) {
    if (!is_declaration(tokens)) return false;
    const std::string keyword = lower_case(tokens[0].value);
    if (keyword == "network") {
      draft_.network.name = tokens[1].value;
      return true;
    }
    if (keyword == "variable") {
      variable(tokens[1]);
      return true;
    }
    if (keyword != "calculus" && keyword != "calculus:") return false;
    if (std::exchange(calculus_declared_, true))
      lines_->fail(tokens[0].source,
                   "the calculus is named twice; a line 'network NAME' would start another network");
    vocabulary_->declare_calculus(tokens[1].value, lines_->locate(tokens[1].source));
    return true;
  }

  Variable variable(const QcnToken& token) {
    if (!token.is_name() || token.value.empty())
      lines_->fail(token.source, "expected the name of a variable");
    // "a before b." and "b before a." would otherwise speak of three variables.
    if (token.kind == Kind::word &&
        std::string_view(".,;").find(token.value.back()) != std::string_view::npos) {
      lines_->fail(token.source.substr(token.source.size() - 1),
                   "drop this mark, or put quotes around a name that ends in one");
    }
    return draft_.network.variables.intern(token.value);
  }

  void parse_constraint(std::vector<QcnToken>& tokens) {
    const std::string_view text = spanning(tokens.front(), tokens.back());
    ConstraintData constraint;
    for (; !tokens.empty() && tokens.back().kind == Kind::attributes; tokens.pop_back()) {
      parse_attributes(tokens.back().inside_brackets(), constraint);
    }
    if (tokens.size() < 3)
      lines_->fail(text, "expected a constraint such as 'a before b' or 'a {before, meets} b'");
    if (tokens.size() == 3 && tokens[2].kind == Kind::alternatives)
      std::swap(tokens[1], tokens[2]);  // GQR's order
    const Spelling spelling = vocabulary_->intern(relation_text(tokens), locate_);
    constraint.from = variable(tokens.front());
    constraint.to = variable(tokens.back());
    add_constraint(draft_, constraint, spelling, text, lines_->name(), lines_->line_number());
  }

  [[nodiscard]] std::string_view relation_text(const std::vector<QcnToken>& tokens) const {
    if (tokens.size() == 3 && tokens[1].kind == Kind::alternatives) return tokens[1].inside_brackets();
    if (tokens[1].kind == Kind::attributes) {
      lines_->fail(tokens[1].source,
                   "alternatives go in { }; [ ] is for hard, weight and group, at the end of the line");
    }
    const std::string_view text = spanning(tokens[1], tokens[tokens.size() - 2]);
    // In "plan b before c", "b" is also a relation's name, so bare alternatives need a mark between them.
    const std::vector<RelationWord> words = split_relation_words(text);
    bool marked = !words.empty() && text.find_first_of("{([") == std::string_view::npos;
    for (std::size_t i = 1; i < words.size(); ++i) {
      const std::string_view between(words[i - 1].text.data(), words[i].text.data());
      marked = marked && (is_or_word(words[i - 1].name) || is_or_word(words[i].name) ||
                          between.find(',') != std::string_view::npos);
    }
    if (!marked || (words.size() > 1 && (is_or_word(words.front().name) || is_or_word(words.back().name)))) {
      lines_->fail(text,
                   "expected one relation between two names; put quotes around a name with spaces, and { } "
                   "around alternatives");
    }
    return text;
  }

  void parse_attributes(std::string_view text, ConstraintData& constraint) {
    const std::vector<QcnToken> tokens = split_qcn_tokens(text, *lines_, ",;=:");
    const auto is_mark = [&](std::size_t at, std::string_view marks) {
      return at < tokens.size() && tokens[at].kind == Kind::word &&
             tokens[at].value.find_first_of(marks) == 0;
    };
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      if (is_mark(at, ",;")) continue;
      const QcnToken& key = tokens[at];
      const std::string name = lower_case(key.value);
      if (name == "hard") {
        constraint.hard = true;
        continue;
      }
      if (name != "weight" && name != "group") {
        lines_->fail(key.source, "unknown attribute " + in_quotes(key.source) +
                                     " (there are hard, weight=N and group=NAME)" +
                                     did_you_mean(name, {"hard", "weight", "group"}));
      }
      if (!is_mark(at + 1, "=:") || at + 2 == tokens.size() || is_mark(at + 2, ",;=:")) {
        lines_->fail(key.source, "expected '=' and a value after " + name);
      }
      at += 2;
      if (name == "group") {
        constraint.group = group(tokens[at]) & ConstraintData::no_group;
      } else {
        constraint.weight = checked_weight(parse_number(tokens[at].value), lines_->locate(tokens[at].source));
        if (is_mark(at + 1, ",") && at + 2 < tokens.size() && is_digit(tokens[at + 2].source.front())) {
          lines_->fail(tokens[at + 1].source, "write a weight with a decimal point, not a comma");
        }
      }
    }
  }

  std::uint32_t group(const QcnToken& token) {
    if (token.value.empty()) lines_->fail(token.source, "expected the name of a group");
    return draft_.network.group(token.value);
  }

  LineReader* lines_;
  Vocabulary* vocabulary_;
  Vocabulary::Locate locate_;
  Draft draft_;
  bool calculus_declared_ = false;
};

}  // namespace

Parser qcn_parser(LineReader& lines, Vocabulary& vocabulary) { return QcnParser(lines, vocabulary); }

}  // namespace qcn
