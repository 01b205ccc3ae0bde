#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/input/line_reader.hpp"
#include "base/text/text.hpp"
#include "model/calculus/calculus.hpp"
#include "model/network/variables.hpp"

namespace qcn {

// Counts from 0 in input order; users see it counted from 1.
using ConstraintIndex = std::uint32_t;

std::vector<ConstraintId> ids_of(const std::vector<ConstraintIndex>& indices);
std::vector<ConstraintIndex> indices_of(const std::vector<ConstraintId>& ids);

constexpr double max_weight = 1e15;
constexpr std::uint32_t max_constraints = 200'000'000;

// Throws an Error unless it is a number from 0 to max_weight.
double checked_weight(std::optional<double> weight, const Location& where = {});
// The message for a network with too many variables or constraints.
std::string past_limits();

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
  static constexpr std::uint32_t no_group = (1U << 30U) - 1;

  Variable from = 0;
  Variable to = 0;
  std::uint32_t line = 0;  // 0 if it came from no file
  std::uint32_t group : 30 = no_group;
  bool hard : 1 = false;
  bool is_from_events : 1 = false;  // then the line is one of NetworkData::events_file
  double weight = 1;
};

// What a file says of a variable's date with no @ before it.
struct UnmarkedDate {
  Variable variable;
  Stretch date;
  bool is_its_name;  // then it is that date, and otherwise it lies within it
  std::uint32_t line = 0;
  std::string text = {};
  Span span = {};
  std::string_view relation = {};  // if not empty, the names of those that it has to the date
  // If any, the relation is to this variable. The calendar has whole seconds, and cannot order those within
  // one.
  std::optional<Variable> other = {};
};

struct SourceFile;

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
  TextMap<std::uint32_t> group_ids;
  // For writing back, if that was asked for: the file, and where each constraint stands in it. A span is
  // empty if its constraint cannot be cut out by itself.
  std::shared_ptr<const SourceFile> source;
  std::vector<Span> spans;
  // The constraints from here on, such as dates, are read only for variables that an earlier one links.
  ConstraintIndex first_attached = max_constraints;
  // Those from here on are from a table of events beside the file.
  ConstraintIndex first_of_side_events = max_constraints;
  // How the first release read the same file otherwise, if it did. Its certificates are then for another
  // network.
  std::string earlier_reading;
  std::string events_file;
  // Those that do not count, since that was not asked for. A timeline still follows them where it can.
  std::vector<UnmarkedDate> unmarked_dates;

  NetworkData() = default;
  NetworkData(std::string network_name, CalculusPtr network_calculus, Variables network_variables);

  [[nodiscard]] ConstraintIndex size() const { return static_cast<ConstraintIndex>(constraints.size()); }
  void add(const ConstraintData& constraint, const Relation& relation);
  // Adds the group if it is new.
  std::uint32_t group(const std::string& group_name);
  // As Network::place().
  [[nodiscard]] std::string place_of(ConstraintIndex index) const;
};

// Behind the public handle.
inline Network published(NetworkData network) {
  return Network(std::make_unique<NetworkData>(std::move(network)));
}

// For an id that a user gives: throws an Error if the network has no such constraint.
ConstraintIndex checked_index(ConstraintId id, const NetworkData& network);

// So that a tiny file cannot fill the memory, these throw an Error if its header claims far more variables
// than its constraints can mention.
// The first is for work on every variable, the second for work on every pair.
void require_listable(const NetworkData& network);
void require_pairs_listable(const NetworkData& network);

// Just the relations of these constraints, for solving: no names, texts or attributes.
NetworkData subnetwork(const NetworkData& network, const std::vector<ConstraintIndex>& kept);
// The same network with all but these constraints dropped.
NetworkData with_only(const NetworkData& network, const std::vector<ConstraintIndex>& kept);

}  // namespace qcn
