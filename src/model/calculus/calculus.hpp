#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/text/text.hpp"
#include "base/utility/lazy_tables.hpp"
#include "model/calculus/relation.hpp"
#include "model/calculus/relation_class.hpp"

namespace qcn {

struct BaseRelationInfo {
  std::string symbol;        // in table files and .csp
  std::string printed_name;  // in answers
  std::vector<std::string> aliases;
  BaseRelation converse = 0;
  unsigned weight = 1;  // for the static heuristic: a heavier relation constrains less
  // The name that a built-in calculus prints for this relation. It stays the same if a user renames the
  // relation.
  std::string meaning = {};
};

// Everything that a calculus's files say.
struct CalculusDefinition {
  std::string name;
  std::string source;  // what opens it again: a built-in name or an absolute path
  std::vector<BaseRelationInfo> bases;
  BaseRelation identity = 0;
  RelationList composition;  // a ⋄ b at a * bases.size() + b
  std::map<std::string, std::vector<Relation>> classes;
  // Is every closed scenario on a chordal graph satisfiable (the patchwork property)?
  bool closure_decides = false;
  // The relations that are known to be tractable. Only the built-in calculi have this list.
  std::optional<std::vector<Relation>> tractable_relations;
  // Is a closed network of the class "convex" minimal?
  bool convex_is_minimal = false;
  Domain domain = Domain::other;
};

// A binary qualitative calculus. Immutable, and shared by networks and threads.
class CalculusData {
 public:
  explicit CalculusData(CalculusDefinition definition);

  [[nodiscard]] const CalculusDefinition& definition() const { return definition_; }
  [[nodiscard]] const std::string& name() const { return definition_.name; }
  [[nodiscard]] unsigned size() const { return static_cast<unsigned>(definition_.bases.size()); }
  [[nodiscard]] const BaseRelationInfo& base(BaseRelation base) const { return definition_.bases[base]; }
  [[nodiscard]] BaseRelation identity() const { return definition_.identity; }
  [[nodiscard]] const Relation& universal() const { return universal_; }
  [[nodiscard]] bool closure_decides() const { return definition_.closure_decides; }
  // Also true for a user's copy of a built-in calculus's tables.
  [[nodiscard]] bool is_builtin() const { return definition_.tractable_relations.has_value(); }
  [[nodiscard]] Domain domain() const { return definition_.domain; }
  [[nodiscard]] bool has_endpoints() const { return domain() != Domain::other; }
  // Does a NarrowRelation hold any label? Then a table can have an entry for each label.
  [[nodiscard]] bool has_narrow_labels() const { return size() <= NarrowRelation::capacity; }

  template <class Label = Relation>
  [[nodiscard]] Label compose(BaseRelation a, BaseRelation b) const {
    return definition_.composition.get<Label>(std::size_t{a} * size() + b);
  }

  // Is c in a ⋄ b?
  [[nodiscard]] bool composition_holds(BaseRelation a, BaseRelation b, BaseRelation c) const {
    return definition_.composition.holds(std::size_t{a} * size() + b, c);
  }

  template <class Label>
  [[nodiscard]] Label converse(const Label& label) const {
    Label result;
    for (const BaseRelation member : label) result.insert(base(member).converse);
    return result;
  }

  template <class Label>
  [[nodiscard]] unsigned weight(const Label& label) const {
    unsigned sum = 0;
    for (const BaseRelation member : label) sum += base(member).weight;
    return sum;
  }

  // Finds a relation by its symbol, printed name or alias. Failing that, another case or spacing will do if
  // only one relation matches.
  [[nodiscard]] std::optional<BaseRelation> find(std::string_view name) const;
  // The relation that a built-in calculus prints as `meaning`, whatever the user calls it.
  [[nodiscard]] std::optional<BaseRelation> with_meaning(std::string_view meaning) const;
  // Every name that find() knows, printed names first.
  [[nodiscard]] std::vector<std::string> known_names() const;

  [[nodiscard]] std::vector<std::string> symbols(const Relation& relation) const;
  [[nodiscard]] std::vector<std::string> printed_names(const Relation& relation) const;
  // "( a b )", as table files and .csp have it.
  [[nodiscard]] std::string bracketed(const Relation& relation) const;

  [[nodiscard]] const std::vector<std::unique_ptr<RelationClass>>& classes() const { return classes_; }
  [[nodiscard]] const RelationClass& base_class() const { return *classes_.front(); }
  // If there is no such class, this throws an Error that lists the classes there are.
  [[nodiscard]] const RelationClass& find_class(std::string_view name) const;
  // The largest class that closure is known to decide.
  [[nodiscard]] const RelationClass& default_class() const;

  // The first entry that breaks a law, if the calculus was loaded in spite of it. Otherwise empty.
  [[nodiscard]] const std::string& broken_law() const { return broken_law_; }
  // Only the loader calls this, before the calculus is shared.
  void note_broken_law(std::string entry) { broken_law_ = std::move(entry); }

  // A table built from this calculus by Table's constructor, once.
  template <class Table>
  [[nodiscard]] const Table& derived() const {
    return tables_.get<Table>(*this);
  }

 private:
  CalculusDefinition definition_;
  Relation universal_;
  std::string broken_law_;
  TextMap<BaseRelation> by_exact_name_;
  TextMap<std::optional<BaseRelation>> by_folded_name_;  // nothing where two relations share a spelling
  std::vector<std::unique_ptr<RelationClass>> classes_;
  LazyTables tables_;
};

using CalculusPtr = std::shared_ptr<const CalculusData>;

}  // namespace qcn
