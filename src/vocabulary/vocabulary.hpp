#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "network/network.hpp"
#include "support/error.hpp"
#include "support/notices.hpp"
#include "vocabulary/relation_names.hpp"
#include "vocabulary/relation_words.hpp"

namespace qcn {

// One way in which a file writes a relation.
using Spelling = std::uint32_t;

// What a file says that its variables are. It takes effect once the calculus is known.
struct TimeMarks {
  std::map<Variable, Location> instants;
  std::map<Variable, Location> dates;  // by their names
  std::set<Variable> not_dates;        // in spite of their names
};

// A network whose relations are still words: later lines may decide which calculus they belong to.
struct Draft {
  NetworkData network;
  std::vector<Spelling> spellings;  // one for each constraint
  TimeMarks marks = {};
};

// Do words side by side make a list, as "starts before" does in brackets, or may they make a phrase?
enum class Wording { list, prose };

// The relation names of one file, and what they turn out to mean.
class Vocabulary {
 public:
  using Locate = std::function<Location(std::string_view part)>;

  // `notices` must outlive this.
  Vocabulary(std::string file, ReadOptions options, Notices& notices);

  // `text` lists alternatives. `locate` places a part of it, and is called only for a new name.
  Spelling intern(std::string_view text, const Locate& locate, Wording wording = Wording::list) {
    const TextMap<Spelling>& ids = spelling_ids_[static_cast<std::size_t>(wording)];
    const auto known = ids.find(text);
    return known != ids.end() ? known->second : add_spelling(text, locate, wording);
  }

  Spelling intern_at(std::string_view text, const Location& where, Wording wording = Wording::list) {
    return intern(
        text, [&](std::string_view /*part*/) { return where; }, wording);
  }

  // Is it a name or a phrase of the declared calculus, or if there is none, of a built-in one?
  [[nodiscard]] bool knows(const std::string& name) const;
  // Is it alternatives that are all known?
  [[nodiscard]] bool knows_all(std::string_view text) const;

  // The format has conventions of its own; the caller's choice still overrides them.
  void settle_capitals(Capitals capitals) { options_.capitals = options_.capitals.value_or(capitals); }
  void settle_names(RelationNames names) { options_.names = options_.names.value_or(names); }
  // For the formats of solvers, in which no name comes from annotation.
  void infer_no_names() { infers_names_ = false; }
  // For tables, in which the letters b and s alone may well be TimeBank-Dense's.
  void doubt_letters() { doubts_letters_ = true; }
  // The file names its calculus; the caller's choice still overrides it.
  void declare_calculus(const std::string& name_or_path, const Location& where);

  // Could no later name change the meaning of those so far?
  [[nodiscard]] bool settled();

  // Throws an Error at the first name that has no meaning, or two.
  NetworkData resolve(Draft draft);

 private:
  struct Alternatives {
    std::vector<std::uint32_t> names;
    bool is_negated = false;  // as a whole
  };

  Spelling add_spelling(std::string_view text, const Locate& locate, Wording wording);
  [[nodiscard]] std::vector<RelationWord> words_of(std::string_view text, Wording wording) const;
  [[nodiscard]] bool has_names_with_commas() const;
  void choose_calculus();
  void choose_style();
  [[nodiscard]] const Location* first_use_of(const std::function<bool(const std::string&)>& matches) const;
  [[nodiscard]] bool capitals_are_open() const;
  Relation meaning(std::uint32_t name);

  std::string file_;
  ReadOptions options_;
  Notices* notices_;
  CalculusPtr calculus_;  // once it is known
  bool infers_names_ = true;
  bool doubts_letters_ = false;
  bool told_of_during_ = false;
  std::array<TextMap<Spelling>, 2> spelling_ids_;  // by Wording
  std::vector<Alternatives> spellings_;
  TextMap<std::uint32_t> name_ids_;
  std::vector<std::string> names_;
  std::vector<Location> first_uses_;
  std::vector<Relation> name_meanings_;
  std::optional<RelationList> spelling_meanings_;
};

}  // namespace qcn
