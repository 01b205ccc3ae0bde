#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "files/vocabulary/comparison.hpp"

namespace qcn {

// The words before a relation that make it a sentence: "is", "does not", "took place", "must be".
struct Lead {
  bool is_negated = false;
  bool has_words = false;        // has it any word other than "not"?
  bool takes_bare_verb = false;  // as "does" and "must" do
};

// The parts of the grammar that typed lines share with the cells of tables. The cursor takes words in lower
// case from the left, and stays where it is if a call finds no match.
class PhraseCursor {
 public:
  // The words must outlive this.
  explicit PhraseCursor(std::span<const std::string> words, std::size_t at = 0) : words_(words), at_(at) {}

  [[nodiscard]] std::size_t position() const { return at_; }
  [[nodiscard]] bool at_end() const { return at_ >= words_.size(); }
  [[nodiscard]] std::string_view peek(std::size_t ahead = 0) const {
    return at_ + ahead < words_.size() ? std::string_view(words_[at_ + ahead]) : std::string_view();
  }
  void skip() { ++at_; }

  // `phrase` is words with a space between each two.
  bool take(std::string_view phrase);

  Lead take_lead();
  // Takes "starts", "ended" or their like.
  std::optional<Side> take_verb();
  std::optional<Comparator> take_comparator();
  // Takes words such as "the start of" or "end of".
  std::optional<Side> take_noun();

 private:
  bool take_any(std::span<const std::string_view> phrases);
  bool take_happening();

  std::span<const std::string> words_;
  std::size_t at_;
};

// The endpoint that a verb in lower case speaks of. Gives nothing for any other word.
std::optional<Side> side_of_verb(std::string_view word);

// The same for "start", "beginning", "end" and "finish".
std::optional<Side> side_of_noun(std::string_view word);

// Does the comparison say anything? "starts during the end of" does not.
bool is_well_formed(const Comparison& comparison);

// Turns "meet" into "meets", and "finish" into "finishes".
inline std::string third_person(const std::string& verb) {
  return verb + (verb.ends_with("sh") ? "es" : "s");
}

}  // namespace qcn
