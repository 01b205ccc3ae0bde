#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/calculus.hpp"
#include "support/text.hpp"

namespace qcn {

using Variable = std::uint32_t;
// Counts from 0 in input order; users see it counted from 1.
using ConstraintIndex = std::uint32_t;

constexpr std::uint32_t max_variables = 100'000'000;
constexpr double max_weight = 1e15;
constexpr std::uint32_t max_constraints = 200'000'000;

// Either named, or numbered from 0 as in .csp, in which case nothing is stored for them.
class Variables {
 public:
  Variables() = default;
  static Variables numbered(std::uint32_t count);

  // Adds the variable if it is new. Not for numbered variables.
  Variable intern(std::string_view name);

  [[nodiscard]] std::uint32_t size() const { return size_; }
  [[nodiscard]] bool are_numbered() const { return names_.size() != size_; }
  [[nodiscard]] std::string name(Variable variable) const;
  [[nodiscard]] std::optional<Variable> find(std::string_view name) const;

 private:
  std::uint32_t size_ = 0;
  std::vector<std::string> names_;
  TextMap<Variable> by_name_;
};

// Many short texts in one allocation.
class TextList {
 public:
  void push_back(std::string_view text) { ends_.push_back(characters_.append(text).size()); }
  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  [[nodiscard]] std::string_view operator[](std::size_t index) const {
    const std::size_t start = index == 0 ? 0 : ends_[index - 1];
    return std::string_view(characters_).substr(start, ends_[index] - start);
  }

 private:
  std::string characters_;
  std::vector<std::size_t> ends_;
};

struct ConstraintData {
  static constexpr std::uint32_t no_group = (1U << 31U) - 1;

  Variable from = 0;
  Variable to = 0;
  std::uint32_t line = 0;  // 0 if it came from no file
  std::uint32_t group : 31 = no_group;
  bool hard : 1 = false;
  double weight = 1;
};

// The constraints as the user gave them: repeated pairs, converses and self-links stay apart.
struct NetworkData {
  std::string file;
  std::string name;
  CalculusPtr calculus;
  Variables variables;
  std::vector<ConstraintData> constraints;
  RelationList relations;  // one for each constraint
  TextList texts;          // the user's words for each constraint; empty if they came from no file
  std::vector<std::string> groups;

  NetworkData() = default;
  NetworkData(std::string network_name, CalculusPtr network_calculus, Variables network_variables);

  [[nodiscard]] ConstraintIndex size() const { return static_cast<ConstraintIndex>(constraints.size()); }
  void add(const ConstraintData& constraint, const Relation& relation);
  // "line 7", or "constraint 3" if it came from no file.
  [[nodiscard]] std::string place_of(ConstraintIndex index) const;
};

// Just the relations of these constraints, for solving: no names, texts or attributes.
NetworkData subnetwork(const NetworkData& network, const std::vector<ConstraintIndex>& kept);
// The same network with all but these constraints dropped.
NetworkData with_only(const NetworkData& network, const std::vector<ConstraintIndex>& kept);

}  // namespace qcn
