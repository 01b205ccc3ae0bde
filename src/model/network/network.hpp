#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/text/text.hpp"
#include "model/calculus/calculus.hpp"
#include "model/network/gap.hpp"
#include "model/network/provenance.hpp"
#include "model/network/variables.hpp"

namespace qcn {

std::vector<ConstraintId> ids_of(const std::vector<ConstraintIndex>& indices);
std::vector<ConstraintIndex> indices_of(const std::vector<ConstraintId>& ids);

constexpr double max_weight = 1e15;

// Throws an Error unless the weight is a number from 0 to max_weight.
double checked_weight(std::optional<double> weight, const Location& where = {});
// The message for a network with too many variables or constraints.
std::string past_limits();

// The variables that a statement relates, and what becomes of it in a conflict.
struct ConstraintData {
  static constexpr std::uint32_t no_group = (1U << 31U) - 1;

  Variable from = 0;
  Variable to = 0;
  std::uint32_t group : 31 = no_group;
  bool hard : 1 = false;
  double weight = 1;
};

// One statement with all its parts. Code that copies statements copies this struct, so that no part is left
// behind.
struct Statement {
  ConstraintData constraint;
  Relation relation;
  Origin origin = {};
  std::optional<GapData> gap = {};  // if set, the relation is the universal one
};

// The statements as the user gave them: repeated pairs, converses and self-links stay apart. They are added
// whole, and a network is made from another only by select() and renumbered().
class NetworkData {
 public:
  enum class Names { kept, dropped };

  std::string name;
  CalculusPtr calculus;
  Variables variables;
  Provenance provenance;

  NetworkData() = default;
  NetworkData(std::string network_name, CalculusPtr network_calculus, Variables network_variables);

  [[nodiscard]] ConstraintIndex size() const { return static_cast<ConstraintIndex>(constraints_.size()); }
  [[nodiscard]] std::span<const ConstraintData> constraints() const { return constraints_; }
  [[nodiscard]] const ConstraintData& constraint(ConstraintIndex index) const { return constraints_[index]; }
  [[nodiscard]] const RelationList& relations() const { return relations_; }
  template <class Label = Relation>
  [[nodiscard]] Label relation(ConstraintIndex index) const {
    return relations_.get<Label>(index);
  }
  [[nodiscard]] bool allows(ConstraintIndex index, BaseRelation base) const {
    return relations_.holds(index, base);
  }
  [[nodiscard]] Statement statement(ConstraintIndex index) const {
    const GapData* own = gap(index);
    return {constraint(index), relation(index), provenance.origin(index),
            own != nullptr ? std::optional(*own) : std::nullopt};
  }

  // A gap's label is universal, so the labels by themselves are a relaxation of the network. Code that reads
  // only the labels must ask has_gaps() first.
  [[nodiscard]] bool has_gaps() const { return !gaps_.empty(); }
  // Null if the statement is on relations.
  [[nodiscard]] const GapData* gap(ConstraintIndex index) const {
    return index < gap_numbers_.size() && gap_numbers_[index] != 0 ? &gaps_[gap_numbers_[index] - 1]
                                                                   : nullptr;
  }
  [[nodiscard]] const AmountTally& tally() const { return tally_; }

  [[nodiscard]] std::uint32_t line(ConstraintIndex index) const { return provenance.origin(index).line; }

  // If the first of these overloads throws, the network has not changed. The others take a gap unchecked.
  void add(const ConstraintData& constraint, const Relation& relation);
  void add(const Statement& statement);
  void add(const Statement& statement, const Quotation& quotation);
  void reserve(std::size_t count) {
    constraints_.reserve(count);
    relations_.reserve(count);
  }
  void set_relation(ConstraintIndex index, const Relation& relation) { relations_.set(index, relation); }

  // Makes a gap of the newest statement, or changes the gap of any.
  void set_gap(ConstraintIndex index, const GapData& gap);

  // A reader learns the calculus only from all the names in a file. So it adds the constraints without their
  // relations, and resolve() gives those all at once.
  void add_unresolved(const ConstraintData& constraint, Origin origin, const Quotation& quotation);
  void resolve(CalculusPtr chosen, RelationList relations);
  // Every variable V of the statements becomes into[V], which is one of `merged`.
  void merge_variables(Variables merged, const std::vector<Variable>& into);

  [[nodiscard]] std::size_t group_count() const { return group_names_.size(); }
  // The name is empty for a constraint in no group.
  [[nodiscard]] std::string group_name(const ConstraintData& constraint) const;
  // Adds the group if it is new.
  void put_in_group(ConstraintData& constraint, const std::string& group_name);

  // The same network with just the `kept` statements, in that order. They keep their origins, but not their
  // quotations. Dropping the variables' names saves time if the network is only to be solved. Such a
  // selection also keeps the TimeScale of the whole.
  [[nodiscard]] NetworkData select(std::span<const ConstraintIndex> kept, Names names = Names::kept) const;
  // A network of the `kept` statements on the variables `others`, where V becomes number_of(V). The cost does
  // not grow with the size of this network.
  [[nodiscard]] NetworkData renumbered(std::span<const ConstraintIndex> kept, Variables others,
                                       const std::function<Variable(Variable)>& number_of) const;
  // Every index, in order.

  [[nodiscard]] std::vector<ConstraintIndex> all() const;

 private:
  std::vector<ConstraintData> constraints_;
  RelationList relations_;
  std::vector<GapData> gaps_;
  std::vector<std::uint32_t> gap_numbers_;  // by statement, up to the last gap: from 1, or 0 for none
  AmountTally tally_;
  std::vector<std::string> group_names_;
  TextMap<std::uint32_t> group_numbers_;
};

// Wraps the data in the public class.
inline Network published(NetworkData network) {
  return Network(std::make_unique<NetworkData>(std::move(network)));
}

// For an id that a user gives: throws an Error if the network has no such constraint.
ConstraintIndex checked_index(ConstraintId id, const NetworkData& network);

// These throw an Error if a file's header claims far more variables than its constraints can mention, so that
// a tiny file cannot fill the memory. Call the first before work on every variable, and the second before
// work on every pair.
void require_listable(const NetworkData& network);
void require_pairs_listable(const NetworkData& network);

// Throws an Error, with no place, unless the network can take a gap with these amounts beside those of
// `tally`.
void require_gap_fits(const NetworkData& network, const AmountTally& tally, const AmountRange& amounts);

// The statement as the public API gives it, or nothing if it is on relations.
std::optional<Gap> named_gap(const Statement& statement, const NetworkData& names);

// Throws an Error at the first gap, if there is one. `operation` is a name such as "closure".
void refuse_gaps(const NetworkData& network, std::string_view operation);

}  // namespace qcn
