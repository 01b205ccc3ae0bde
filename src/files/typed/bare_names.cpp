#include "files/typed/bare_names.hpp"

#include <algorithm>

#include "base/text/text.hpp"
#include "files/dates/date_forms.hpp"
#include "files/typed/amounts.hpp"
#include "files/vocabulary/phrase_cursor.hpp"

namespace qcn {
namespace {

// Conjunctions, negations, copulas and modal verbs, which are closed classes of English.
bool is_connective(std::string_view word) {
  return word.ends_with("n't") ||
         is_among(word,
                  "not no never nor neither either and or but if unless because then than when while until "
                  "since which "
                  "is was are were be been must may might can cannot should could would will does did");
}

bool is_adverb(std::string_view word) {
  return is_among(
      word,
      "just right long well soon always sometimes sometime seldom often ever only maybe perhaps almost "
      "probably possibly "
      "usually rarely roughly approximately shortly directly immediately straight much far somewhat already");
}

bool ends_like_an_adverb(std::string_view word) {
  return word.size() > 5 && word.ends_with("ly") &&
         !is_among(word, "family assembly supply monopoly anomaly");
}

// True for words such as "St.", "Wm." and "J.", whose point ends no statement.
bool is_abbreviation(std::string_view word) {
  return word.size() <= 5 && is_upper(word.front()) &&
         std::ranges::all_of(word.substr(1, word.size() - 2), is_lower);
}

class NameCheck {
 public:
  NameCheck(const SentenceWords& words, TokenRange name, TokenRange predicate)
      : words_(&words), name_(name), predicate_(predicate), is_subject_(name.begin < predicate.begin) {
    // Capitals show a name, as in "Hundred Years War", unless the relation has them too.
    const bool do_capitals_tell = !is_capitalised(words.tokens[predicate.begin].value);
    for (std::size_t at = name.begin; at < name.end; ++at) {
      const bool is_of_name = do_capitals_tell && is_capitalised(words.tokens[at].value) &&
                              (at > 0 || is_among(words.lower[at], "may will long no"));
      lower_.push_back(is_of_name && !is_among(words.lower[at], "not never") ? "" : words.lower[at]);
    }
  }

  [[nodiscard]] std::optional<NameFault> fault() const {
    if (auto found = amount()) return found;
    if (auto found = adverb()) return found;
    for (std::size_t at = 0; at < lower_.size(); ++at) {
      if (auto found = misplaced(at)) return found;
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::string quoted(std::size_t at, std::size_t count = 1) const {
    return in_quotes(words_->source({name_.begin + at, name_.begin + at + count}));
  }

  // Finds an amount of time in the name. In "the 3 day event" the amount is no fault, since a noun follows
  // it.
  [[nodiscard]] std::optional<NameFault> amount() const {
    for (std::size_t at = 0; at < lower_.size(); ++at) {
      std::size_t length = length_of_amount(std::span(lower_).subspan(at));
      if (length == 0 && at > 0 && is_subject_ && at + 2 == lower_.size() && lower_[at] == "the" &&
          is_among(lower_[at + 1], "day night week month year"))
        length = 2;
      if (length == 0 && at > 0 && is_subject_ && is_plural_unit(lower_[at]) && lower_[at - 1] != "the")
        length = 1;
      const bool ends_name = at + length == lower_.size();
      // In "b starts within 5 minutes of a" and "b starts in 2 hours", the amount is the first of the
      // object's words.
      const bool leads_object = at == 0 && length > 0 && !is_subject_ &&
                                (ends_name ? is_among(words_->lower[predicate_.end - 1], "in within")
                                           : is_among(lower_[length], "of into from"));
      if (!leads_object && (length == 0 || length == lower_.size() ||
                            !(ends_name || PhraseCursor(lower_, at + length).take_comparator())))
        continue;
      return NameFault{quoted(at, length) +
                           " is an amount of time that qcn cannot read here; write it as in 'b starts 2 to 3 "
                           "days after a ends', or put quotes around a name that has it",
                       ends_name && is_subject_};
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<NameFault> adverb() const {
    for (const std::size_t at : {lower_.size() - 1, std::size_t{0}}) {
      const bool is_some_time = at > 0 && lower_[at] == "time" && is_among(lower_[at - 1], "some any");
      if (is_some_time || is_adverb(lower_[at]) || (at > 0 && ends_like_an_adverb(lower_[at])))
        return NameFault{(is_some_time ? quoted(at - 1, 2) : quoted(at)) +
                             " may change what is said, and qcn does not know how; leave it out, or put "
                             "quotes around a name that has it",
                         at > 0 && is_subject_};
    }
    return std::nullopt;
  }

  [[nodiscard]] bool is_dangling_preposition(std::size_t at) const {
    if (is_subject_) return at + 1 == lower_.size() && is_among(lower_[at], "with within by at");
    const bool follows_verb = side_of_verb(words_->lower[predicate_.end - 1]).has_value();
    return at == 0 && (is_among(lower_[at], "with within by at") ||
                       (follows_verb && is_among(lower_[at], "to of from for around about near as")));
  }

  [[nodiscard]] NameFault misread_date() const {
    const std::string name = words_->name(name_);
    if (const std::optional<Error> fault = calendar::date_readings(name.substr(1)).fault)
      return {"the date " + in_quotes(name) + ": " + fault->message()};
    return {in_quotes(name) + " is no date that qcn reads, and too like one to be a name without quotes"};
  }

  [[nodiscard]] std::optional<NameFault> misplaced(std::size_t at) const {
    const QcnToken& token = words_->tokens[name_.begin + at];
    const std::string_view word = token.value;
    if (token.kind != QcnToken::Kind::word)
      return NameFault{"a name is one text in quotes or words with none, and has no brackets outside quotes"};
    if (word.starts_with('@') && (at > 0 || std::ranges::any_of(words_->name(name_), is_digit)))
      return misread_date();
    if (word.find_first_of("=,;|") != std::string_view::npos ||
        (word.ends_with('.') && !is_abbreviation(word)) || word.ends_with('?'))
      return NameFault{"the mark in " + quoted(at) +
                       " may end a statement; write one statement on each line, and quotes around a name "
                       "that has such a mark"};
    const bool is_attribute =
        !is_subject_ && at > 0 && lower_[at - 1] != "the" &&
        (at + 1 == lower_.size() ? lower_[at] == "hard"
                                 : at + 2 == lower_.size() && is_among(lower_[at], "weight group"));
    if (is_attribute)
      return NameFault{quoted(at) +
                       " goes in [ ] at the end of the line; or put quotes around a name that has it"};
    if (is_connective(lower_[at]) || is_dangling_preposition(at))
      return NameFault{quoted(at) +
                       " is not read here; write one plain statement on each line, and quotes around a name "
                       "that has this word"};
    return std::nullopt;
  }

  const SentenceWords* words_;
  TokenRange name_;
  TokenRange predicate_;
  bool is_subject_;
  std::vector<std::string> lower_;  // the name's words; empty for one that surely belongs to the name
};

}  // namespace

std::optional<NameFault> fault_of_name(const SentenceWords& words, TokenRange name, TokenRange predicate) {
  if (name.size() > 1) return NameCheck(words, name, predicate).fault();
  if (!words.tokens[name.begin].is_name()) return NameFault{"expected the name of a variable"};
  return std::nullopt;
}

}  // namespace qcn
