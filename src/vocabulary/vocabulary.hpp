#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "network/network.hpp"
#include "qcn/read.hpp"
#include "support/error.hpp"

namespace qcn {

// One way in which a file writes a relation.
using Spelling = std::uint32_t;

// A network whose relations are still words: later lines may decide which calculus they belong to.
struct Draft {
  NetworkData network;
  std::vector<Spelling> spellings;  // one for each constraint
};

// The relation names of one file, and what they turn out to mean.
class Vocabulary {
 public:
  using Locate = std::function<Location(std::string_view part)>;

  Vocabulary(std::string file, ReadOptions options);

  // `text` lists alternatives. `locate` places a part of it, and is called only for a new name.
  Spelling intern(std::string_view text, const Locate& locate) {
    const auto known = spelling_ids_.find(text);
    return known != spelling_ids_.end() ? known->second : add_spelling(text, locate);
  }

  Spelling intern_at(std::string_view text, const Location& where) {
    return intern(text, [&](std::string_view /*part*/) { return where; });
  }

  // The format has a convention of its own; the caller's choice still overrides it.
  void settle_capitals(Capitals capitals) { options_.capitals = options_.capitals.value_or(capitals); }
  // Every relation of the declared calculus, as alternatives.
  [[nodiscard]] std::string anything() const {
    return joined(calculus_->symbols(calculus_->universal()), " ");
  }
  // The file names its calculus; the caller's choice still overrides it.
  void declare_calculus(const std::string& name_or_path, const Location& where);

  // Could no later name change the meaning of those so far?
  [[nodiscard]] bool settled();

  // Throws an Error at the first name that has no meaning, or two.
  NetworkData resolve(Draft draft);

 private:
  struct Name {
    std::string text;
    Location first_use;
  };

  Spelling add_spelling(std::string_view text, const Locate& locate);
  [[nodiscard]] std::size_t count_fitting(const CalculusData& calculus) const;
  void choose_calculus();
  [[nodiscard]] bool capitals_are_open() const;
  [[nodiscard]] Relation meaning(const Name& name) const;

  std::string file_;
  ReadOptions options_;
  CalculusPtr calculus_;  // once it is known
  TextMap<Spelling> spelling_ids_;
  std::vector<std::vector<std::uint32_t>> spellings_;  // as indices into names_
  TextMap<std::uint32_t> name_ids_;
  std::vector<Name> names_;
  std::vector<Relation> name_meanings_;
  std::optional<RelationList> spelling_meanings_;
};

}  // namespace qcn
