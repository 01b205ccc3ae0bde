#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "calculus/builtin.hpp"
#include "formats/qcn_text.hpp"
#include "formats/qcn_tokens.hpp"
#include "formats/sentences.hpp"
#include "support/unicode.hpp"
#include "vocabulary/relation_words.hpp"

namespace qcn {
namespace {

using Kind = QcnToken::Kind;

std::string_view spanning(const QcnToken& first, const QcnToken& last) {
  return {first.source.begin(), last.source.end()};
}

class QcnParser {
 public:
  explicit QcnParser(const ParserInput& input)
      : input_(input),
        lines_(input.lines),
        vocabulary_(input.vocabulary),
        locate_([lines = input.lines](std::string_view part) { return lines->locate(part); }) {}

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
    if (keyword == "instant") {
      draft_.marks.instants.emplace(variable(tokens[1]), lines_->locate(tokens[1].source));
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
    const bool is_in_quotes =
        token.value.starts_with('@') && !closing_quotes(first_character(token.source).value().code).empty();
    return ParserInput::variable(draft_, token.value, is_in_quotes,
                                 [&] { return lines_->locate(token.source); });
  }

  void parse_constraint(std::vector<QcnToken>& tokens) {
    const std::string_view text = spanning(tokens.front(), tokens.back());
    ConstraintData constraint;
    for (; !tokens.empty() && tokens.back().kind == Kind::attributes; tokens.pop_back()) {
      parse_attributes(tokens.back().inside_brackets(), constraint);
    }
    drop_list_marks(tokens);
    if (tokens.size() < 3)
      lines_->fail(text, "expected a constraint such as 'a before b' or 'a {before, meets} b'");
    if (tokens.size() == 3 && has_relation_last(tokens)) std::swap(tokens[1], tokens[2]);
    Spelling spelling = 0;
    if (const std::optional<std::string_view> listed = alternatives_between(tokens)) {
      const bool is_bare = tokens[1].kind != Kind::alternatives;
      spelling = vocabulary_->intern(*listed, locate_, is_bare ? Wording::prose : Wording::list);
      constraint.from = variable(tokens.front());
      constraint.to = variable(tokens.back());
    } else {
      const Sentence sentence = only_reading(tokens);
      spelling =
          vocabulary_->intern_at(sentence.relation, lines_->locate(sentence.relation_source), Wording::prose);
      constraint.from = variable({Kind::quoted, tokens.front().source, sentence.from});
      constraint.to = variable({Kind::quoted, tokens.back().source, sentence.to});
    }
    input_.add(draft_, constraint, spelling, text, lines_->line_number(), lines_->span());
  }

  // The bullet or number of a list's item, and the mark at the end of a sentence.
  static void drop_list_marks(std::vector<QcnToken>& tokens) {
    if (tokens.size() > 3 && tokens[0].kind == Kind::word) {
      const std::string_view first = tokens[0].value;
      if (is_among(first, "- * • –") ||
          (first.ends_with('.') && parse_unsigned(first.substr(0, first.size() - 1))))
        tokens.erase(tokens.begin());
    }
    if (tokens.size() < 3 || tokens.back().kind != Kind::word) return;
    std::string& last = tokens.back().value;
    // In "U.S." the point is part of the name.
    if (last.find_first_of(".;,") != last.size() - 1) return;
    last.pop_back();
    if (last.empty()) tokens.pop_back();
  }

  // GQR's order: "a b ( < m )", or "a b before".
  [[nodiscard]] bool has_relation_last(const std::vector<QcnToken>& tokens) const {
    if (tokens[2].kind == Kind::alternatives) return true;
    const std::string& middle = tokens[1].value;
    const std::string& last = tokens[2].value;

    // Shorter names, such as b, are too often variables.
    if (tokens[2].kind != Kind::word ||
        !is_among(last,
                  "before after meets met-by overlaps overlapped-by starts started-by during contains "
                  "finishes finished-by equals") ||
        !vocabulary_->knows(last))
      return false;
    if (!vocabulary_->knows_all(middle))
      return tokens[1].is_name() && suggest_relation(middle, *builtin_calculus("allen")).empty();
    if (middle.size() > 2 || !std::ranges::all_of(middle, is_letter)) return false;
    lines_->fail(
        tokens[1].source,
        fmt::format("this could be '{0} {{{1}}} {2}' or '{0} {{{2}}} {1}'; put {{ }} around the relation",
                    printable(tokens[0].source), middle, last));
  }

  // What stands between the first and the last token, if that is one relation or has marks between its
  // alternatives.
  [[nodiscard]] std::optional<std::string_view> alternatives_between(
      const std::vector<QcnToken>& tokens) const {
    if (tokens.size() == 3 && tokens[1].kind == Kind::alternatives) return tokens[1].inside_brackets();
    if (tokens[1].kind == Kind::attributes) {
      lines_->fail(tokens[1].source,
                   "alternatives go in { }; [ ] is for hard, weight and group, at the end of the line");
    }
    const std::string_view text = spanning(tokens[1], tokens[tokens.size() - 2]);
    // In "plan b before c", "b" is also a relation's name, so bare alternatives need a mark between them.
    const std::vector<RelationWord> words = split_relation_words(text);
    const bool is_marked = !words.empty() && text.find_first_of("{([") == std::string_view::npos &&
                           std::ranges::adjacent_find(words, run_on) == words.end();
    const bool dangles =
        words.size() > 1 && (is_or_word(words.front().name) || is_or_word(words.back().name));
    return is_marked && !dangles ? std::optional(text) : std::nullopt;
  }

  Sentence only_reading(const std::vector<QcnToken>& tokens) {
    const std::string_view text = spanning(tokens[1], tokens[tokens.size() - 2]);
    const std::vector<Sentence> readings = readings_of(tokens, *vocabulary_);
    const auto shown = [](const Sentence& each) {
      return printable(fmt::format("{} {} {}", qcn_name(each.from), each.relation, qcn_name(each.to)));
    };
    if (readings.size() != 1) {
      const std::string doubt = readings.empty() ? ""
                                                 : fmt::format(", but this could be {} or {}",
                                                               shown(readings[0]), shown(readings[1]));
      lines_->fail(text, fmt::format("expected one relation between two names{}; put quotes around a name "
                                     "with spaces, and {{ }} around alternatives",
                                     doubt));
    }
    if (readings[0].has_unquoted_spaces)
      input_.notices->tell(NoticeKind::assumption, lines_->place(), "read as {}", shown(readings[0]));
    return readings[0];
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

  ParserInput input_;
  LineReader* lines_;
  Vocabulary* vocabulary_;
  Vocabulary::Locate locate_;
  Draft draft_;
  bool calculus_declared_ = false;
};

}  // namespace

Parser qcn_parser(const ParserInput& input) { return QcnParser(input); }

}  // namespace qcn
