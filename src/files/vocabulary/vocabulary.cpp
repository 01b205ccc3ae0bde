#include "files/vocabulary/vocabulary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <utility>

#include "base/errors/advice.hpp"
#include "files/vocabulary/choose_calculus.hpp"
#include "model/calculus/builtin.hpp"
#include "model/calculus/open_calculus.hpp"

namespace qcn {
namespace {

// Alspaugh's notation has no such names, so they show that the capitals mean the same as small letters.
bool shows_upper_case_style(std::string_view name) {
  return name == "B" || name == "E" || name == "EQ" ||
         (name.size() == 2 && is_upper(name[0]) && name[1] == 'I');
}

bool shows_dense(const std::string& name) { return is_among(name, "a i ii v"); }

// The phrase that was probably meant if a date follows. With a hyphen, the name is surely Allen's.
std::string_view likelier_words(const std::string& name, bool stands_alone) {
  if (stands_alone && is_among(name, "starts begins")) return "starts in";
  if (stands_alone && is_among(name, "ends finishes")) return "ends in";
  if (name.find(' ') == std::string::npos) return "";
  const std::string words = lower_case(name);
  if (words.ends_with("finished by") || words.ends_with("ended by")) return "ends by";
  return words.ends_with("started by") || words.ends_with("begun by") ? "starts by" : "";
}

// "includes" and "ends" show TimeML only in capitals. In small letters they are plain English, and then so is
// "during".
bool shows_timeml(const std::string& name) {
  return is_among(name, "INCLUDES SIMULTANEOUS BEGINS ENDS IDENTITY") ||
         is_among(lower_case(name), "is_included begun_by ended_by ibefore iafter during_inv");
}

}  // namespace

Vocabulary::Vocabulary(std::string file, ReadOptions options, Notices& notices)
    : file_(std::move(file)),
      options_(std::move(options)),
      notices_(&notices),
      calculus_(options_.calculus ? options_.calculus->data() : nullptr) {}

bool Vocabulary::knows(const std::string& name) const {
  if (options_.names == RelationNames::dense && shows_dense(lower_case(name))) return true;
  if (calculus_) return fits(name, *calculus_);
  return std::ranges::any_of(builtin_calculi(), [&](const std::string& calculus) {
    return fits(name, *builtin_calculus(calculus));
  });
}

bool Vocabulary::knows_all(std::string_view text) const {
  constexpr std::size_t longest = 2000;
  if (text.size() > longest) return false;
  const std::vector<RelationWord> words = words_of(without_brackets(text), Wording::prose);
  return !std::ranges::all_of(words, is_or_word, &RelationWord::name) &&
         std::ranges::all_of(words, [&](const RelationWord& word) { return knows(word.name); });
}

std::vector<RelationWord> Vocabulary::words_of(std::string_view text, Wording wording) const {
  std::vector<RelationWord> words = split_relation_words(text, has_names_with_commas());
  if (wording == Wording::prose && words.size() > 1)
    join_phrases(words, [&](const std::string& phrase) { return knows(phrase); });
  return words;
}

Spelling Vocabulary::add_spelling(std::string_view text, const Locate& locate, Wording wording) {
  Alternatives spelling;
  std::string_view listed = wording == Wording::prose ? without_brackets(text) : text;
  // A negation may stand before a whole list, as in "not {a, b}".
  const std::size_t bracket = std::min(listed.find_first_of("{("), listed.size());
  if (const std::string_view inner = without_brackets(listed.substr(bracket));
      inner.size() + bracket < listed.size() && is_negated(std::string(listed.substr(0, bracket)) + " any") &&
      knows(std::string(listed.substr(0, bracket)) + " any")) {
    spelling.is_negated = true;
    listed = inner;
  }
  const std::vector<RelationWord> words =
      words_of(listed, listed.size() == trimmed(text).size() ? wording : Wording::list);
  if (words.size() > 1 && is_negated(words.front().name) && !is_negated(words.back().name) &&
      !(calculus_ && calculus_->find(words.front().name)))
    throw Error(locate(listed),
                "it is not clear how far this 'not' reaches; write not {A, B}, or put the negated one last");
  for (const RelationWord& word : words)
    spelling.names.emplace_back(name_id(word.name, [&] { return locate(word.text); }), false);
  if (words.size() == 3 && is_endpoint_verb(words[0].name) && is_or_word(words[1].name) &&
      words[1].name != "|" && is_endpoint_verb(split_words(words[2].name).front()) &&
      words[2].name.find(' ') != std::string::npos && !words[2].name.ends_with(" by"))
    throw Error(locate(listed),
                "the first verb could be a relation by itself, or go with the words after the second; write "
                "both in full");
  if (wording == Wording::prose && words.size() == 2 && run_on(words[0], words[1]) &&
      is_endpoint_verb(words[0].name) && listed.size() == trimmed(text).size())
    notices_->tell(NoticeKind::assumption, locate(listed),
                   "{} is read as two alternatives, not as a phrase about an endpoint", in_quotes(listed));
  spelling.is_one_bare_name =
      wording == Wording::prose && words.size() == 1 && listed.size() == trimmed(text).size();
  return spelling_ids_[static_cast<std::size_t>(wording)][std::string(text)] =
             added(std::move(spelling), [&] { return locate(listed); });
}

Spelling Vocabulary::intern(const Predicate& predicate, std::string_view key,
                            const std::function<Location()>& locate) {
  if (const auto known = sentence_ids_.find(key); known != sentence_ids_.end()) return known->second;
  Alternatives spelling;
  for (const auto& [kind, text, comparison] : predicate) {
    if (kind == Term::Kind::name) spelling.names.emplace_back(name_id(text, locate), comparison.is_negated);
    if (kind == Term::Kind::comparison) spelling.comparisons.push_back(comparison);
    if (kind != Term::Kind::list) continue;
    for (const RelationWord& word : words_of(text, Wording::list))
      spelling.names.emplace_back(name_id(word.name, locate), false);
    spelling.is_negated = comparison.is_negated;
  }
  spelling.is_one_bare_name = predicate.size() == 1 && predicate.front().kind == Term::Kind::name;
  if (!spelling.comparisons.empty() && !first_comparison_) first_comparison_ = locate();
  return sentence_ids_[std::string(key)] = added(std::move(spelling), locate);
}

Spelling Vocabulary::intern_gap(const Location& where) {
  if (!first_comparison_) first_comparison_ = where;
  if (!gap_spelling_) gap_spelling_ = added({.is_negated = true}, [&] { return where; });
  return *gap_spelling_;
}

std::uint32_t Vocabulary::name_id(const std::string& name, const std::function<Location()>& locate) {
  const auto [entry, is_new] = name_ids_.try_emplace(name, static_cast<std::uint32_t>(names_.size()));
  if (is_new) {
    names_.push_back(name);
    first_uses_.push_back(locate());
    if (!options_.capitals && shows_upper_case_style(name)) options_.capitals = Capitals::upper;
  }
  return entry->second;
}

Spelling Vocabulary::added(Alternatives spelling, const std::function<Location()>& locate) {
  // No calculus has this many names, so the file is wrong. Resolving now reports that without reading the
  // rest.
  if (names_.size() > std::size_t{16} * max_base_relations) resolve({});
  tell_of_negated_overlaps(spelling, locate);
  spellings_.push_back(std::move(spelling));
  return static_cast<Spelling>(spellings_.size() - 1);
}

// In everyday words, two things that do not overlap share no time at all.
void Vocabulary::tell_of_negated_overlaps(const Alternatives& spelling,
                                          const std::function<Location()>& locate) {
  if (spelling.names.size() != 1 || (calculus_ && calculus_->domain() != Domain::intervals)) return;
  const auto [id, has_not] = spelling.names.front();
  const std::string name = folded(names_[id]);
  if ((name.ends_with("overlaps") || name.ends_with("overlappedby")) &&
      (has_not || spelling.is_negated || is_negated(names_[id])))
    notices_->tell(NoticeKind::assumption, locate(),
                   "this rules out just one of Allen's relations, so either may still lie within the other; "
                   "if they share no time, write {{before, meets, met-by, after}}, or apart for short");
}

std::vector<std::string> Vocabulary::own_names_with_spaces() const {
  std::vector<std::string> names;
  if (!calculus_) return names;
  for (const std::string& name : calculus_->known_names()) {
    std::string spaced = lower_case(replaced(replaced(name, "-", " "), "_", " "));
    if (split_words(spaced).size() > 1) names.push_back(std::move(spaced));
  }
  return names;
}

void Vocabulary::declare_calculus(const std::string& name_or_path, const Location& where) {
  if (calculus_) {
    if (folded(std::filesystem::path(name_or_path).stem().string()) == folded(calculus_->name())) return;
    notices_->tell(NoticeKind::remark, where, "read as {}, as asked, not as {}", printable(calculus_->name()),
                   in_quotes(name_or_path));
    return;
  }
  calculus_ = located_at(where, [&] {
    return open_calculus(
        {name_or_path, std::filesystem::path(file_).parent_path(), options_.check_calculus_laws},
        [&](const std::string& notice) { notices_->tell(NoticeKind::remark, {}, "{}", notice); });
  });
  if (!has_names_with_commas()) return;
  if (!sentence_ids_.empty() || gap_spelling_)
    throw Error(where, "name this calculus before the first statement");
  // The earlier spellings were split at the commas in this calculus's names, so they are read again.
  std::vector<std::pair<std::string, Wording>> texts(spellings_.size());
  for (const Wording wording : {Wording::list, Wording::prose}) {
    for (const auto& [text, spelling] : spelling_ids_[static_cast<std::size_t>(wording)])
      texts[spelling] = {text, wording};
  }
  spellings_.clear();
  name_ids_.clear();
  names_.clear();
  first_uses_.clear();
  for (const auto& [text, wording] : texts)
    add_spelling(
        text, [&](std::string_view /*part*/) { return where; }, wording);
}

bool Vocabulary::has_names_with_commas() const {
  return calculus_ && calculus_->base(0).symbol.find(',') != std::string::npos;
}

bool Vocabulary::capitals_are_open() const {
  return calculus_->domain() == Domain::intervals && !options_.capitals &&
         std::ranges::any_of(names_, is_ambiguous_capital);
}

bool Vocabulary::settled() {
  if (!calculus_) {
    const auto all_fit = [&](const std::string& calculus) {
      return std::ranges::all_of(
          names_, [&](const std::string& name) { return fits(name, *builtin_calculus(calculus)); });
    };
    if (std::ranges::count_if(builtin_calculi(), all_fit) > 1) return false;
    choose_calculus();
  }
  return !capitals_are_open();
}

void Vocabulary::choose_calculus() {
  // Where none fits every name, the one that fits most gives the most useful error.
  const std::vector<std::string> best =
      first_comparison_ ? std::vector<std::string>{"allen"} : best_fitting_calculi(names_);
  calculus_ = builtin_calculus(best.front());
  if (options_.names ||
      !std::ranges::all_of(names_, [&](const std::string& name) { return fits(name, *calculus_); }))
    return;
  if (best.size() > 1)
    throw Error(advised(first_uses_.front(),
                        fmt::format("the relation names fit {}; ", joined(best, " and ")),
                        advice::name_the_calculus));
  if (best.front() != "allen") {
    notices_->tell(NoticeKind::assumption, {file_},
                   "the relation names are those of {}, so that calculus is used", best.front());
  } else if (const std::string other = calculus_with_symbols(names_); !other.empty() && !first_comparison_) {
    notices_->tell(NoticeKind::assumption, {file_}, advice::name_the_calculus,
                   "read as intervals, but the relation names also fit {}; to choose, ", other);
  }
}

const Location* Vocabulary::first_use_of(const std::function<bool(const std::string&)>& matches) const {
  const auto found = std::ranges::find_if(names_, matches);
  return found == names_.end() ? nullptr : &first_uses_[static_cast<std::size_t>(found - names_.begin())];
}

void Vocabulary::choose_style() {
  if (options_.names || !infers_names_ || calculus_->domain() != Domain::intervals) return;
  const Location* letter_s = first_use_of([](const std::string& name) { return name == "s"; });
  const bool are_all_dense = first_use_of([](const std::string& name) {
                               return name != "b" && name != "s" && !shows_dense(name) && !is_or_word(name);
                             }) == nullptr;
  if (first_use_of([&](const std::string& name) { return shows_dense(name) && !calculus_->find(name); }) !=
      nullptr) {
    if (letter_s != nullptr && !are_all_dense)
      throw Error(advised(*letter_s,
                          "'s' is starts among Allen's letters and simultaneous among TimeBank-Dense's, and "
                          "this file has some of both; spell it out, or ",
                          advice::choose_dense));
    options_.names = RelationNames::dense;
    notices_->tell(NoticeKind::assumption, {file_},
                   "the letters are read as TimeBank-Dense's: before, after, includes, is included, "
                   "simultaneous and vague");
  } else if (first_use_of(shows_timeml) != nullptr) {
    options_.names = RelationNames::timeml;
  } else if (doubts_letters_ && letter_s != nullptr && are_all_dense && !options_.capitals) {
    notices_->tell(NoticeKind::assumption, *letter_s, advice::choose_dense,
                   "'s' is read as starts; if it is simultaneous, ");
  }
}

Phrase Vocabulary::meaning(std::uint32_t name) {
  const std::string& text = names_[name];
  if (is_or_word(text) && !calculus_->find(text)) return {};
  const bool is_timeml = options_.names == RelationNames::timeml;
  const NameStyle style{options_.capitals, options_.names == RelationNames::dense,
                        is_timeml && options_.timeml_during != TimemlDuring::during};
  Phrase phrase = located_at(first_uses_[name], [&] { return phrase_named(text, *calculus_, style); });
  if (is_timeml && !options_.timeml_during &&
      phrase.relation(*calculus_) != meaning_of(text, *calculus_, {options_.capitals}) &&
      !std::exchange(told_of_during_, true))
    notices_->tell(NoticeKind::assumption, first_uses_[name], advice::choose_during,
                   "TimeML's DURING and DURING_INV are read as equals; ");
  return phrase;
}

void Vocabulary::resolve_spelling(const Alternatives& spelling) {
  Phrase phrase{{}, spelling.comparisons, spelling.is_negated};
  PhraseUse use{};
  for (const auto& [name, is_negated] : spelling.names) {
    const Phrase& own = name_meanings_[name];
    if (own.comparisons.empty()) phrase.named |= is_negated ? calculus_->universal() - own.named : own.named;
    for (const Comparison& comparison : own.comparisons)
      phrase.comparisons.emplace_back(comparison).is_negated ^= is_negated;
    if (use.likelier_words.empty())
      use.likelier_words = likelier_words(names_[name], spelling.is_one_bare_name);
    use.is_as_qcn_writes = spelling.is_one_bare_name && is_among(names_[name], "starts finishes");
  }
  spelling_meanings_->push_back(phrase.relation(*calculus_));
  if (phrase.comparisons.empty() && use.likelier_words.empty()) return;
  use.phrase = std::make_shared<const Phrase>(std::move(phrase));
  phrases_.emplace(spelling_meanings_->size() - 1, std::move(use));
}

Draft Vocabulary::resolve(Draft draft) {
  if (!calculus_) choose_calculus();
  if (first_comparison_ && calculus_->domain() != Domain::intervals)
    throw Error(*first_comparison_,
                "amounts, starts and ends are for Allen's algebra, not for " + printable(calculus_->name()));
  if (!spelling_meanings_) {
    choose_style();
    spelling_meanings_.emplace(calculus_->size());
  }
  while (name_meanings_.size() < names_.size())
    name_meanings_.push_back(meaning(static_cast<std::uint32_t>(name_meanings_.size())));
  while (spelling_meanings_->size() < spellings_.size())
    resolve_spelling(spellings_[spelling_meanings_->size()]);
  draft.network.resolve(calculus_, spelling_meanings_->gather(draft.spellings));
  const bool may_have_dates = options_.dates || !draft.marks.dates.empty();
  for (ConstraintIndex index = 0; !phrases_.empty() && index < draft.spellings.size(); ++index) {
    if (const auto found = phrases_.find(draft.spellings[index]);
        found != phrases_.end() && (may_have_dates || !found->second.phrase->comparisons.empty()))
      draft.marks.phrases.emplace_back(found->second).constraint = index;
  }
  draft.spellings = {};
  return draft;
}

}  // namespace qcn
