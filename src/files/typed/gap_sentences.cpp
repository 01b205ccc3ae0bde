#include "files/typed/gap_sentences.hpp"

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

#include "base/errors/error.hpp"
#include "base/text/amount_words.hpp"
#include "files/dates/amount_reader.hpp"
#include "files/typed/bare_names.hpp"

namespace qcn {
namespace {

Endpoint endpoint_of(Side side) { return side == Side::end ? Endpoint::end : Endpoint::start; }

bool is_lasting_verb(std::string_view word) { return is_among(word, "lasts lasted takes took"); }

// People write these in sentences with amounts, where they would become variables that nobody meant.
void require_own_name(const QcnToken& name) {
  if (name.kind != QcnToken::Kind::word) return;
  if (is_among(name.value, "it It he He she She they They him her them"))
    throw Error("qcn does not know what " + in_quotes(name.value) + " stands for; write the name again");
  const std::string_view last = std::string_view(name.value).substr(name.value.rfind(' ') + 1);
  if (last != name.value && is_among(last, "died dies born"))
    throw Error(in_quotes(last) +
                " is not read here; write 'starts' or 'ends', or put quotes around a name that has it");
}

// The tokens' values, since the mark that ends a sentence is still in their source.
std::string amount_text(const SentenceWords& words, TokenRange range) {
  const bool are_words =
      std::ranges::all_of(words.tokens.subspan(range.begin, range.size()),
                          [](const QcnToken& token) { return token.kind == QcnToken::Kind::word; });
  return range.size() == 0 ? "" : are_words ? words.name(range) : std::string(words.source(range));
}

// The range of the amount in "… lasts for 2 days", "… must take 2 days" or "… is 2 days long", if its verb is
// here.
std::optional<TokenRange> length_after(const SentenceWords& words, std::size_t at) {
  const std::size_t size = words.lower.size();
  PhraseCursor cursor(words.lower, at);
  const bool has_auxiliary = cursor.take("must") || cursor.take("will") || cursor.take("shall") ||
                             cursor.take("has to") || cursor.take("needs to");
  if (is_among(cursor.peek(), has_auxiliary ? "be" : "is was are were") && words.lower.back() == "long")
    return TokenRange{cursor.position() + 1, size - 1};
  if (!is_among(cursor.peek(), "last take") && (has_auxiliary || !is_lasting_verb(cursor.peek())))
    return std::nullopt;
  cursor.skip();
  cursor.take("for");
  return TokenRange{cursor.position(), size};
}

std::optional<GapSentence> read_length(const SentenceWords& words) {
  for (std::size_t at = 1; at + 1 < words.lower.size(); ++at) {
    const std::optional<TokenRange> amount = length_after(words, at);
    // In "a before the last 3 days", "last" is no verb.
    if (!amount || (is_among(words.lower[at], "last take") && at > 1)) continue;
    const std::optional<AmountRange> amounts = parse_amounts(amount_text(words, *amount));
    if (!amounts) continue;
    if (const std::optional<NameFault> fault = fault_of_name(words, {0, at}, {at, amount->begin}))
      throw Error(fault->cause);
    const QcnToken name = name_token(words.tokens, {{0, at}});
    require_own_name(name);
    return GapSentence{name, name, {Endpoint::start, Endpoint::end, *amounts}, true};
  }
  return std::nullopt;
}

// "2 days after" or "at most an hour before", within a line.
class GapPhrase {
 public:
  GapPhrase(const SentenceWords& words, TokenRange direction, bool is_after)
      : words_(&words), direction_(direction), is_after_(is_after) {}

  // Takes the longest amount that ends at the direction. False if there is none.
  bool find_amount() {
    for (start_ = 1; start_ < direction_.begin; ++start_) {
      if (!may_start_amounts(words_->lower[start_])) continue;
      PhraseCursor cursor(words_->lower, start_);
      const bool is_deadline = cursor.take("no later than") || cursor.take("not later than");
      const bool is_one_sided =
          is_deadline || cursor.take("no earlier than") || cursor.take("not earlier than");
      const std::optional<AmountRange> amounts =
          cursor.position() < direction_.begin
              ? parse_amounts(amount_text(*words_, {cursor.position(), direction_.begin}))
              : std::nullopt;
      if (!amounts || (is_one_sided && amounts->least != amounts->most)) continue;
      amounts_ = *amounts;
      if (is_one_sided) (is_deadline == is_after_ ? amounts_.least : amounts_.most).reset();
      return !could_be_in_a_name();
    }
    return false;
  }

  [[nodiscard]] GapSentence sentence(PredicateFinder& finder, const Variables& names) const {
    const std::span<const QcnToken> tokens = words_->tokens;
    const std::optional<Side> verb = side_of_verb(words_->lower[1]);
    const std::optional<Side> last_verb = side_of_verb(words_->lower.back());
    if (start_ == 2 && direction_.end + 2 == tokens.size() && verb && last_verb)
      return made_of(tokens[0], *verb, tokens[direction_.end], *last_verb);

    // Any other line is read as it would be without its amount.
    if (continues_a_number() ||
        (start_ > 1 &&
         (is_lasting_verb(words_->lower[start_ - 1]) ||
          is_among(
              words_->lower[start_ - 1],
              "about around nearly some circa c. ca. approx. ~ than to for in of every "
              "each another last next first half quarter plus minus max max. min min. maximum minimum"))))
      throw Error(about_unread_amounts(words_->source({start_ - 1, direction_.begin})));
    std::vector<QcnToken> rest(tokens.begin(), tokens.end());
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(start_),
               rest.begin() + static_cast<std::ptrdiff_t>(direction_.begin));
    const auto reading = read_sentence(rest, finder, names);
    if (const std::string* fault = std::get_if<std::string>(&reading); fault != nullptr && !fault->empty())
      throw Error(*fault);
    const Sentence* read = std::get_if<Sentence>(&reading);
    if (read == nullptr || read->predicate.terms.size() != 1 ||
        read->predicate.terms.front().comparison.is_negated ||
        read->predicate.tokens.end != start_ + direction_.size())
      throw Error(
          "an amount goes with just one 'before' or 'after', and no 'not'; write it as in 'b starts at least "
          "2 days after a ends'");
    const Comparison& compared = read->predicate.terms.front().comparison;
    GapSentence made = made_of(name_token(rest, read->subject), compared.first,
                               name_token(rest, read->object), compared.second);
    // With no amount, "b starts after a" compares the two starts, which few would mean here.
    if (compared.has_verb && compared.second == Side::whole && (compared.first == Side::start) == is_after_)
      made.open.doubt =
          "this could count from the other's start or from its end; add 'starts' or 'ends' after its name";
    made.is_plain = !read->predicate.has_bare_verb && read->subject.is_plain && read->object.is_plain;
    return made;
  }

 private:
  // "Rome 1 000 years after" could have a thousand, and "phase 1 - 3 days after" a name with a number.
  [[nodiscard]] bool continues_a_number() const {
    const std::string& first = words_->lower[start_];
    const std::string& previous = words_->lower[start_ - 1];
    const bool is_group_of_digits = first.size() == 3 && parse_unsigned(first) && parse_unsigned(previous);
    return is_group_of_digits ||
           (parse_unsigned(first) && is_among(words_->lower[start_ + 1], "- –") && !side_of_verb(previous));
  }

  // "stage 7 before stage 8" has a bare number, and "The 100 Days before Waterloo" a capital.
  [[nodiscard]] bool could_be_in_a_name() const {
    const std::span<const QcnToken> own = words_->tokens.subspan(start_, direction_.begin - start_);
    if (!is_capitalised(words_->tokens[direction_.begin].value) &&
        std::ranges::any_of(own, is_capitalised, &QcnToken::value))
      return true;
    if (start_ == 1 && words_->lower[0] == "the") return true;
    const std::string& previous = words_->lower[start_ - 1];
    const bool follows_verb =
        start_ > 1 &&
        (side_of_verb(previous)
             ? !side_of_noun(previous) ||
                   (start_ > 2 && is_among(words_->lower[start_ - 2], "must will shall to does did"))
             : is_among(previous, "is was are were be happens happened occurs occurred comes came"));
    const bool is_qualified =
        own.size() > 1 && is_among(words_->lower[start_], "at between exactly no not more less up within");
    return !(amounts_.most ? amounts_.most : amounts_.least)->amount.has_unit && !follows_verb &&
           !is_qualified;
  }

  // An endpoint that is not named is the one that faces the other variable.
  [[nodiscard]] GapSentence made_of(const QcnToken& subject, Side subject_side, const QcnToken& object,
                                    Side object_side) const {
    for (const QcnToken* name : {&subject, &object}) require_own_name(*name);
    const Side from = is_after_ ? object_side : subject_side;
    const Side to = is_after_ ? subject_side : object_side;
    return {subject,
            object,
            {from == Side::whole ? Endpoint::end : endpoint_of(from), endpoint_of(to), amounts_},
            !is_after_,
            {0, from == Side::whole, to == Side::whole}};
  }

  const SentenceWords* words_;
  TokenRange direction_;
  bool is_after_;
  std::size_t start_ = 0;
  AmountRange amounts_;
};

}  // namespace

std::optional<GapSentence> read_gap_sentence(std::span<const QcnToken> tokens, PredicateFinder& finder,
                                             const Variables& names) {
  const SentenceWords words(tokens, false);
  if (std::optional<GapSentence> length = read_length(words)) return length;
  for (std::size_t at = 2; at + 1 < tokens.size(); ++at) {
    PhraseCursor cursor(std::span(words.lower).first(tokens.size() - 1), at);
    const bool is_after = cursor.take("after") || cursor.take("later than");
    if (!is_after && !cursor.take("before") && !cursor.take("earlier than") && !cursor.take("prior to"))
      continue;
    GapPhrase phrase(words, {at, cursor.position()}, is_after);
    if (phrase.find_amount()) return phrase.sentence(finder, names);
  }
  return std::nullopt;
}

std::string about_unread_length(std::span<const QcnToken> tokens) {
  const SentenceWords words(tokens, false);
  for (std::size_t at = 1; at + 1 < tokens.size(); ++at) {
    if (is_lasting_verb(words.lower[at]) && words.lower[at + 1] != "place")
      return about_unread_amounts(amount_text(words, {at + 1, tokens.size()}));
  }
  return "";
}

}  // namespace qcn
