#pragma once

#include <map>

#include "model/calculus/spec_file.hpp"

namespace qcn {

// GQR's .combination file. It defines a calculus whose relations are tuples of other calculi's relations,
// less the tuples that its rules forbid.
struct CombinationFile {
  using Words = std::vector<std::string>;

  // "( a b )", or "( not ( a b ) )".
  struct List {
    Words members;
    bool is_negated = false;
  };
  // Where the parts `from` have the relations `given`, the part `to` has one of `allowed`.
  struct BaseRule {
    std::vector<std::size_t> from;
    std::size_t to;
    Words given;
    List allowed;
    Location where;
  };
  // `left` and `right` are patterns of relations and variables. Where they match and all conditions hold,
  // each part of the composition is within its list in `allowed`. A condition is a predicate and its
  // variables.
  struct CompositionRule {
    Words left;
    Words right;
    std::vector<List> allowed;
    std::vector<List> conditions;
    Location where;
  };

  std::vector<SpecValue> parts;
  std::vector<BaseRule> base_rules;
  Words variables;
  std::map<std::string, std::vector<Words>> predicates;  // the tuples for which each predicate holds
  std::vector<CompositionRule> composition_rules;
  std::optional<SpecValue> size;
};

CombinationFile read_combination_file(LineReader& lines);

}  // namespace qcn
