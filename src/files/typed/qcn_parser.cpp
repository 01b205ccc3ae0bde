#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "base/text/amount_words.hpp"
#include "base/text/qcn_spelling.hpp"
#include "base/text/unicode.hpp"
#include "files/typed/everyday_words.hpp"
#include "files/typed/gap_sentences.hpp"
#include "files/typed/qcn_text.hpp"
#include "files/typed/qcn_tokens.hpp"
#include "files/typed/sentences.hpp"
#include "files/typed/typed_names.hpp"
#include "files/vocabulary/relation_words.hpp"
#include "model/calculus/builtin.hpp"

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
        locate_([lines = input.lines](std::string_view part) { return lines->locate(part); }),
        everyday_words_(*input.lines, *input.notices) {}

  std::optional<Draft> operator()() {
    draft_ = Draft();
    names_ = {};
    finder_.reset();
    calculus_declared_ = false;
    while (lines_->next_content()) {
      std::vector<QcnToken> tokens = split_qcn_tokens(lines_->line(), *lines_);
      is_prose_ = false;
      join_dates(tokens);
      if (has_content() && is_declaration(tokens) && lower_case(tokens[0].value) == "network") {
        lines_->repeat();
        break;
      }
      if (!parse_declaration(tokens)) parse_constraint(tokens);
    }
    everyday_words_.end_network();
    names_.finish(draft_, lines_->name(), *input_.notices);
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
    finder_.reset();
    return true;
  }

  Variable variable(const QcnToken& token, bool starts_line = false) {
    if (!token.is_name() || token.value.empty())
      lines_->fail(token.source, "expected the name of a variable");
    // A name may not end in a mark, since "a before b." and "b before a." would then speak of three
    // variables.
    if (token.kind == Kind::word && token.value.find(' ') == std::string::npos &&
        std::string_view(".,;").find(token.value.back()) != std::string_view::npos &&
        !calendar::is_marked_date(token.value)) {
      lines_->fail(token.source.substr(token.source.size() - 1),
                   "drop this mark, or put quotes around a name that ends in one");
    }
    const bool is_quoted = token.kind == Kind::quoted;
    const Variable variable =
        ParserInput::variable(draft_, token.value, is_quoted, [&] { return lines_->locate(token.source); });
    names_.note(variable, {is_quoted, starts_line, is_prose_}, lines_->line_number());
    return variable;
  }

  void parse_constraint(std::vector<QcnToken>& tokens) {
    const std::string_view text = spanning(tokens.front(), tokens.back());
    everyday_words_.look_at_comment(tokens.back());
    ConstraintData constraint;
    for (; !tokens.empty() && tokens.back().kind == Kind::attributes; tokens.pop_back()) {
      parse_attributes(tokens.back().inside_brackets(), constraint);
    }
    drop_list_marks(tokens);
    if (tokens.size() < 3)
      lines_->fail(text, "expected a constraint such as 'a before b' or 'a {before, meets} b'");
    if (parse_gap(tokens, constraint, text)) return;
    if (tokens.size() == 3 && has_relation_last(tokens)) std::swap(tokens[1], tokens[2]);
    const Spelling spelling =
        is_plain_statement(tokens) ? parse_plain(tokens, constraint) : parse_sentence(tokens, constraint);
    input_.add(draft_, constraint, spelling, text, lines_->line_number(), lines_->span());
  }

  // False if the line gives no length and no gap.
  bool parse_gap(const std::vector<QcnToken>& tokens, ConstraintData constraint, std::string_view text) {
    const bool is_short = tokens.size() == 3;
    if (tokens.size() > most_words_in_a_sentence ||
        (is_short && (!is_among(lower_case(tokens[1].value), "lasts lasted takes took") ||
                      vocabulary_->knows(tokens[1].value))))
      return false;
    if (!finder_) finder_.emplace(*vocabulary_);
    const Location where = lines_->locate(tokens[1].source);
    std::optional<GapSentence> read =
        located_at(where, [&] { return read_gap_sentence(tokens, *finder_, draft_.network.variables); });
    if (!read && is_short && !about_unread_length(tokens).empty())
      lines_->fail(tokens[2].source, about_unread_length(tokens));
    if (!read) return false;

    is_prose_ = true;
    const Variable first_new = draft_.network.variables.size();
    const Variable subject =
        variable(read->subject, read->subject.source.begin() == tokens.front().source.begin());
    const Variable object =
        read->object.source.begin() == read->subject.source.begin() ? subject : variable(read->object);
    std::tie(constraint.from, constraint.to) =
        read->is_from_the_subject ? std::pair(subject, object) : std::pair(object, subject);
    read->open.constraint = draft_.network.size();
    if (read->open.is_from_open || read->open.is_to_open) draft_.marks.gaps.push_back(read->open);
    input_.add_gap(draft_, constraint, read->gap, text, where, lines_->span());

    const auto has_words = [&](const QcnToken& name, Variable variable) {
      return variable >= first_new && name.kind == Kind::word && name.value.find(' ') != std::string::npos &&
             !name.value.starts_with('@');
    };
    const auto name_of = [&](Variable variable) { return qcn_name(draft_.network.variables.name(variable)); };
    if (!read->is_plain || has_words(read->subject, subject) || has_words(read->object, object))
      input_.notices->tell(
          NoticeKind::assumption, lines_->place(), "read as {}",
          printable(gap_sentence({name_of(constraint.from), read->gap.from, name_of(constraint.to),
                                  read->gap.to, read->gap.amounts})));
    return true;
  }

  // Drops the bullet or number of a list's item, and the mark at the end of a sentence.
  void drop_list_marks(std::vector<QcnToken>& tokens) {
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
    is_prose_ = last.back() == '.';
    last.pop_back();
    if (last.empty()) tokens.pop_back();
  }

  // Is the line in GQR's order, as "a b ( < m )" and "a b before" are?
  [[nodiscard]] bool has_relation_last(const std::vector<QcnToken>& tokens) const {
    if (tokens[2].kind == Kind::alternatives) return true;
    const std::string& middle = tokens[1].value;
    const std::string& last = tokens[2].value;

    // Only the full names of relations count here, since short ones such as b are too often variables.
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

  // In a line of three tokens the second is the relation, whatever it says. The exception is a line such as
  // "x in @1914", which is read as a sentence.
  static bool is_plain_statement(const std::vector<QcnToken>& tokens) {
    return tokens.size() == 3 &&
           !(tokens[2].value.starts_with('@') && is_among(lower_case(tokens[1].value), "in within on at by"));
  }

  // Are there marks between the words from the second token to the last but one, as in "a p or m, o b"?
  static bool has_marked_alternatives(const std::vector<QcnToken>& tokens) {
    const std::string_view text = spanning(tokens[1], tokens[tokens.size() - 2]);
    const std::vector<RelationWord> words = split_relation_words(text);
    return words.size() > 1 && text.find_first_of("{([") == std::string_view::npos &&
           std::ranges::adjacent_find(words, run_on) == words.end() && !is_or_word(words.front().name) &&
           !is_or_word(words.back().name);
  }

  // The first and the last token are the names, and all between them is alternatives.
  Spelling parse_plain(const std::vector<QcnToken>& tokens, ConstraintData& constraint) {
    const bool is_bracketed = tokens[1].kind == Kind::alternatives;
    const std::string_view listed =
        is_bracketed ? tokens[1].inside_brackets() : spanning(tokens[1], tokens[tokens.size() - 2]);
    if (!is_bracketed &&
        (tokens[1].kind == Kind::attributes || listed.find_first_not_of(",\"") == std::string_view::npos))
      lines_->fail(listed,
                   "expected a relation; alternatives go in { }, and [ ] is for hard, weight and group, at "
                   "the end of the line");
    const Spelling spelling =
        vocabulary_->intern(listed, locate_, is_bracketed ? Wording::list : Wording::prose);
    if (!is_bracketed) everyday_words_.look_at_relation(listed, tokens.back());
    constraint.from = variable(tokens.front(), true);
    constraint.to = variable(tokens.back());
    return spelling;
  }

  Spelling parse_no_sentence(const std::vector<QcnToken>& tokens, const std::string& fault,
                             ConstraintData& constraint) {
    if (const std::string about = about_unread_length(tokens); !about.empty())
      lines_->fail(spanning(tokens[1], tokens.back()), about);
    // The line may be a plain list of alternatives. Read that way, an unknown relation is reported by name,
    // or turns out to be of a calculus that a later line names.
    if (has_marked_alternatives(tokens) &&
        (vocabulary_->knows_all(spanning(tokens[1], tokens[tokens.size() - 2])) || tokens.size() <= 5))
      return parse_plain(tokens, constraint);
    lines_->fail(spanning(tokens[1], tokens[tokens.size() - 2]),
                 !fault.empty() ? fault
                                : "expected a relation between two names, such as before, during or "
                                  "'starts after'; 'qcn calculus show allen' lists more");
  }

  Spelling parse_sentence(const std::vector<QcnToken>& tokens, ConstraintData& constraint) {
    if (!finder_) finder_.emplace(*vocabulary_);
    const auto reading =
        tokens.size() <= most_words_in_a_sentence
            ? read_sentence(tokens, *finder_, draft_.network.variables)
            : fmt::format(
                  "this sentence is longer than the limit of {} words; a name in quotes counts as one",
                  most_words_in_a_sentence);
    if (const std::string* fault = std::get_if<std::string>(&reading)) {
      return parse_no_sentence(tokens, *fault, constraint);
    }
    const auto& [subject, predicate, object] = std::get<Sentence>(reading);
    const std::string_view words = spanning(tokens[predicate.tokens.begin], tokens[predicate.tokens.end - 1]);
    const std::string key =
        fmt::format("{}{}{}", static_cast<int>(subject.side), static_cast<int>(object.side), words);
    const Spelling spelling =
        vocabulary_->intern(predicate.terms, key, [&] { return lines_->locate(words); });
    is_prose_ = is_prose_ || (predicate.is_anchored && !words.starts_with('{'));
    if (is_prose_ || subject.name.size() > 1 || object.name.size() > 1 ||
        predicate.terms.front().comparison.has_verb)
      everyday_words_.note_sentence();
    if (subject.side == Side::whole && object.side == Side::whole)
      everyday_words_.look_at_relation(words, tokens.back());
    for (const auto& [part, all] : {std::pair(subject, TokenRange{0, predicate.tokens.begin}),
                                    {object, {predicate.tokens.end, tokens.size()}}}) {
      if (part.side != Side::whole)
        names_.note_endpoint(name_token(tokens, {all}).value, lines_->line_number());
    }
    const Variable first_new = draft_.network.variables.size();
    constraint.from = variable(name_token(tokens, subject), subject.name.begin == 0);
    constraint.to = variable(name_token(tokens, object));
    const bool has_new_name = (subject.name.size() > 1 && constraint.from >= first_new) ||
                              (object.name.size() > 1 && constraint.to >= first_new);
    constexpr std::string_view read_as = "read as {}";
    if (has_new_name && !input_.notices->counts_without_telling(read_as))
      input_.notices->tell(NoticeKind::assumption, lines_->place(), read_as,
                           with_names_quoted(tokens, std::get<Sentence>(reading)));
    if (predicate.has_bare_verb || !subject.is_plain || !object.is_plain)
      input_.notices->tell(
          NoticeKind::assumption, lines_->place(),
          "the names here are taken to be {} and {}, and the other words for the relation; quotes settle it",
          in_quotes(draft_.network.variables.name(constraint.from)),
          in_quotes(draft_.network.variables.name(constraint.to)));
    return spelling;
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
        draft_.network.put_in_group(constraint, group(tokens[at]));
      } else {
        constraint.weight = checked_weight(parse_number(tokens[at].value), lines_->locate(tokens[at].source));
        if (is_mark(at + 1, ",") && at + 2 < tokens.size() && is_digit(tokens[at + 2].source.front())) {
          lines_->fail(tokens[at + 1].source, "write a weight with a decimal point, not a comma");
        }
      }
    }
  }

  std::string group(const QcnToken& token) {
    if (token.value.empty()) lines_->fail(token.source, "expected the name of a group");
    return token.value;
  }

  ParserInput input_;
  LineReader* lines_;
  Vocabulary* vocabulary_;
  Vocabulary::Locate locate_;
  EverydayWords everyday_words_;
  Draft draft_;
  TypedNames names_;
  std::optional<PredicateFinder> finder_;  // for the calculus as it is declared so far
  bool is_prose_ = false;                  // is the current line written as prose?
  bool calculus_declared_ = false;
};

}  // namespace

Parser qcn_parser(const ParserInput& input) { return QcnParser(input); }

}  // namespace qcn
