#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/text/json_writer.hpp"
#include "qcn/formula.hpp"

namespace qcn {

// The constraints of a network or the clauses of a formula, as users see them. A member is what a conflict or
// a repair counts: one that stands alone, or a whole group. The network or the formula must outlive this.
class Statements {
 public:
  using Ids = std::vector<ConstraintId>;

  explicit Statements(const Network& network) : network_(&network) {}
  explicit Statements(const Formula& formula) : formula_(&formula) {}

  // Null for a formula.
  [[nodiscard]] const Network* network() const { return network_; }

  // Both give an indented line for each statement, with its place. members_as_text() puts a group's
  // statements under the group's name.
  [[nodiscard]] std::string members_as_text(const Ids& ids) const;
  [[nodiscard]] std::string each_as_text(const Ids& ids) const;

  // A list of {"id", "line" or "group", "text"}.
  void write_members(const Ids& ids, JsonWriter& json) const;
  void write_each(const Ids& ids, JsonWriter& json) const;

  // "3 constraints", "1 clause", "2 groups and 1 constraint"
  [[nodiscard]] std::string count_members(const Ids& ids) const;

  struct Member {
    std::optional<std::string> group;
    Ids ids;
  };
  [[nodiscard]] std::vector<Member> members_of(const Ids& ids) const;

 private:
  [[nodiscard]] const Formula::Clause& clause(ConstraintId id) const;
  [[nodiscard]] std::optional<std::string> group_of(ConstraintId id) const;
  [[nodiscard]] std::string text_of(ConstraintId id) const;
  [[nodiscard]] std::string line_for(ConstraintId id, const std::string& indent) const;
  void write_one(ConstraintId id, JsonWriter& json) const;

  const Network* network_ = nullptr;
  const Formula* formula_ = nullptr;
};

}  // namespace qcn
