#pragma once

// The kinds of argument that need no cases. Each returns its steps, or none if it does not apply.

#include <string>
#include <vector>

#include "model/network/network.hpp"

namespace qcn {

struct Premise {
  Variable from;
  Variable to;
  Relation relation;   // in its plain form
  std::string source;  // "line 3"
  const GapData* gap = nullptr;
};

// The premise as a .qcn file would have it.
std::string statement_of(const NetworkData& network, Variable from, const Relation& plain, Variable to);

// A cycle of endpoints. Only for intervals and points.
std::vector<std::string> argue_by_order(const NetworkData& network, const std::vector<Premise>& premises);

// Compositions that leave some pair with no relation.
std::vector<std::string> argue_by_composition(const NetworkData& network,
                                              const std::vector<Premise>& premises);

// A cycle of endpoints whose amounts do not add up.
std::vector<std::string> argue_by_amounts(const NetworkData& network, const std::vector<Premise>& premises);

// An endpoint in a sentence, such as "dinner starts" or "the alarm happens", in its two parts.
std::string subject_of(const NetworkData& network, Variable variable);
std::string verb_of(const NetworkData& network, Variable variable, bool is_end);

}  // namespace qcn
