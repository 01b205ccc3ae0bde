#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/errors/error.hpp"
#include "base/errors/notices.hpp"
#include "files/vocabulary/predicate.hpp"
#include "files/vocabulary/relation_names.hpp"
#include "files/vocabulary/relation_words.hpp"
#include "model/network/network.hpp"

namespace qcn {

// One way in which a file writes a relation.
using Spelling = std::uint32_t;

// A constraint whose words mean something else beside a date or an instant, or may have been meant to.
struct PhraseUse {
  ConstraintIndex constraint;
  std::shared_ptr<const Phrase> phrase;
  // What was probably meant if a date follows, as "ends by" for "finished by". Empty for most.
  std::string_view likelier_words = {};
  bool is_as_qcn_writes = false;  // then the words may well be meant as they stand
};

// A gap that leaves an endpoint unnamed, so that its meaning depends on the kinds of its variables.
struct OpenGap {
  ConstraintIndex constraint;
  bool is_from_open = false;
  bool is_to_open = false;
  std::string_view doubt = {};  // if not empty, why only an instant or a time of day may stay open
};

// What a file says that its variables are. It takes effect once the calculus is known.
struct TimeMarks {
  std::map<Variable, Location> instants;
  std::map<Variable, Location> dates;  // the variables whose names are dates
  std::set<Variable> not_dates;        // those whose names only look like dates
  std::vector<PhraseUse> phrases;
  std::vector<OpenGap> gaps;
  std::vector<bool> is_quoted;  // by variable, and may be shorter; a name in quotes is surely a name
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

  // Interns the predicate of a sentence. Two sentences with the same `key` must have the same predicate.
  Spelling intern(const Predicate& predicate, std::string_view key, const std::function<Location()>& locate);

  // The spelling of a gap's label, which is every relation of Allen's algebra.
  Spelling intern_gap(const Location& where);

  // Is `name` a name or a phrase of the declared calculus, or if none is declared, of a built-in one?
  [[nodiscard]] bool knows(const std::string& name) const;
  // The declared calculus's own names of several words, with spaces for their hyphens and underscores.
  [[nodiscard]] std::vector<std::string> own_names_with_spaces() const;

  [[nodiscard]] bool has_calculus() const { return calculus_ != nullptr; }
  // Is the text a list of alternatives that are all known?
  [[nodiscard]] bool knows_all(std::string_view text) const;

  // These are for a format with conventions of its own. The caller's choice still overrides them.
  void settle_capitals(Capitals capitals) { options_.capitals = options_.capitals.value_or(capitals); }
  void settle_names(RelationNames names) { options_.names = options_.names.value_or(names); }
  // Turns off the guessing of TimeML's and TimeBank-Dense's names. Solvers' formats call this, since no name
  // in them comes from annotation.
  void infer_no_names() { infers_names_ = false; }
  // Asks for a notice if s occurs with no other name but b, since a table may then be TimeBank-Dense's.
  void doubt_letters() { doubts_letters_ = true; }
  // Call this when the file names its calculus. The caller's choice still overrides it.
  void declare_calculus(const std::string& name_or_path, const Location& where);

  // Is it certain that no later name can change the meaning of the names so far?
  [[nodiscard]] bool settled();

  // Throws an Error at the first name that has no meaning, or two.
  Draft resolve(Draft draft);

 private:
  struct Alternatives {
    std::vector<std::pair<std::uint32_t, bool>> names = {};  // each with whether it is negated
    std::vector<Comparison> comparisons = {};
    bool is_negated = false;  // as a whole
    bool is_one_bare_name = false;
  };

  std::uint32_t name_id(const std::string& name, const std::function<Location()>& locate);
  Spelling added(Alternatives spelling, const std::function<Location()>& locate);
  void tell_of_negated_overlaps(const Alternatives& spelling, const std::function<Location()>& locate);
  void resolve_spelling(const Alternatives& spelling);

  Spelling add_spelling(std::string_view text, const Locate& locate, Wording wording);
  [[nodiscard]] std::vector<RelationWord> words_of(std::string_view text, Wording wording) const;
  [[nodiscard]] bool has_names_with_commas() const;
  void choose_calculus();
  void choose_style();
  [[nodiscard]] const Location* first_use_of(const std::function<bool(const std::string&)>& matches) const;
  [[nodiscard]] bool capitals_are_open() const;
  Phrase meaning(std::uint32_t name);

  std::string file_;
  ReadOptions options_;
  Notices* notices_;
  CalculusPtr calculus_;  // once it is known
  bool infers_names_ = true;
  bool doubts_letters_ = false;
  bool told_of_during_ = false;
  std::array<TextMap<Spelling>, 2> spelling_ids_;  // by Wording
  TextMap<Spelling> sentence_ids_;
  std::optional<Location> first_comparison_;
  std::optional<Spelling> gap_spelling_;
  std::vector<Alternatives> spellings_;
  TextMap<std::uint32_t> name_ids_;
  std::vector<std::string> names_;
  std::vector<Location> first_uses_;
  std::vector<Phrase> name_meanings_;
  std::optional<RelationList> spelling_meanings_;
  std::unordered_map<Spelling, PhraseUse> phrases_;  // for the spellings that a PhraseUse describes
};

}  // namespace qcn
