#include "vocabulary/vocabulary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <utility>

#include "calculus/builtin.hpp"
#include "calculus/open_calculus.hpp"
#include "support/advice.hpp"
#include "vocabulary/relation_words.hpp"

namespace qcn {
namespace {

// Alspaugh's notation has no such names.
bool shows_upper_case_style(std::string_view name) {
  return name == "B" || name == "E" || name == "EQ" ||
         (name.size() == 2 && is_upper(name[0]) && name[1] == 'I');
}

bool fits(const std::string& name, const CalculusData& calculus) {
  return is_relation_name(name, calculus) || is_or_word(name);
}

}  // namespace

Vocabulary::Vocabulary(std::string file, ReadOptions options)
    : file_(std::move(file)),
      options_(std::move(options)),
      calculus_(options_.calculus ? options_.calculus->data() : nullptr) {}

Spelling Vocabulary::add_spelling(std::string_view text, const Locate& locate) {
  std::vector<std::uint32_t> ids;
  for (const RelationWord& word : split_relation_words(text)) {
    const auto [entry, is_new] = name_ids_.try_emplace(word.name, static_cast<std::uint32_t>(names_.size()));
    if (is_new) {
      names_.push_back({word.name, locate(word.text)});
      if (!options_.capitals && shows_upper_case_style(word.name)) options_.capitals = Capitals::upper;
    }
    ids.push_back(entry->second);
  }
  // No calculus has this many names, so the file is wrong and the rest need not be read.
  if (names_.size() > std::size_t{16} * max_base_relations) resolve({});
  spellings_.push_back(std::move(ids));
  return spelling_ids_[std::string(text)] = static_cast<Spelling>(spellings_.size() - 1);
}

void Vocabulary::declare_calculus(const std::string& name_or_path, const Location& where) {
  if (calculus_) {
    if (folded(std::filesystem::path(name_or_path).stem().string()) == folded(calculus_->name())) return;
    tell(options_.notify, located(where, "read as " + printable(calculus_->name()) + ", as asked, not as " +
                                             in_quotes(name_or_path)));
    return;
  }
  calculus_ = located_at(where, [&] {
    return open_calculus(
        {name_or_path, std::filesystem::path(file_).parent_path(), options_.check_calculus_laws},
        options_.notify);
  });
}

std::size_t Vocabulary::count_fitting(const CalculusData& calculus) const {
  return static_cast<std::size_t>(
      std::ranges::count_if(names_, [&](const Name& name) { return fits(name.text, calculus); }));
}

bool Vocabulary::capitals_are_open() const {
  return calculus_->domain() == Domain::intervals && !options_.capitals &&
         std::ranges::any_of(names_, is_ambiguous_capital, &Name::text);
}

bool Vocabulary::settled() {
  if (!calculus_) {
    const auto all_fit = [&](const std::string& name) {
      return count_fitting(*builtin_calculus(name)) == names_.size();
    };
    if (std::ranges::count_if(builtin_calculi(), all_fit) > 1) return false;
    choose_calculus();
  }
  return !capitals_are_open();
}

void Vocabulary::choose_calculus() {
  // Where none fits every name, the one that fits most gives the most useful error.
  std::vector<std::string> best;
  std::size_t most = 0;
  for (const std::string& name : builtin_calculi()) {
    const std::size_t count = count_fitting(*builtin_calculus(name));
    if (count > most) best.clear();
    if (count >= most) best.push_back(name);
    most = std::max(most, count);
    if (name == "allen" && count == names_.size()) break;
  }
  calculus_ = builtin_calculus(best.front());
  if (best.front() == "allen" || most < names_.size()) return;
  if (best.size() > 1) {
    throw Error(names_.front().first_use, fmt::format("the relation names fit {}; {}", joined(best, " and "),
                                                      advice::name_the_calculus));
  }
  tell(options_.notify,
       located({file_}, "the relation names are those of " + best.front() + ", so that calculus is used"));
}

Relation Vocabulary::meaning(const Name& name) const {
  if (is_or_word(name.text) && !calculus_->find(name.text)) return {};
  return located_at(name.first_use, [&] { return relation_named(name.text, *calculus_, options_.capitals); });
}

NetworkData Vocabulary::resolve(Draft draft) {
  if (!calculus_) choose_calculus();
  if (!spelling_meanings_) spelling_meanings_.emplace(calculus_->size());
  while (name_meanings_.size() < names_.size())
    name_meanings_.push_back(meaning(names_[name_meanings_.size()]));
  for (std::size_t spelling = spelling_meanings_->size(); spelling < spellings_.size(); ++spelling) {
    Relation relation;
    for (const std::uint32_t name : spellings_[spelling]) relation |= name_meanings_[name];
    spelling_meanings_->push_back(relation);
  }
  NetworkData network = std::move(draft.network);
  network.calculus = calculus_;
  network.relations = spelling_meanings_->gather(draft.spellings);
  return network;
}

}  // namespace qcn
