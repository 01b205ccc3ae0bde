#pragma once

// The format for people to type: "a {before, meets} b  [weight=2]".

#include <string>

#include "files/vocabulary/parser.hpp"

namespace qcn {

Parser qcn_parser(const ParserInput& input);

// The variable's name as a person would type it.
std::string spelled_name(const NetworkData& network, Variable variable);
// One constraint without its attributes.
std::string qcn_statement(const NetworkData& network, ConstraintIndex index);
std::string qcn_statement(const NetworkData& network, Variable from, const Relation& relation, Variable to);

// The user's own words, or else qcn_statement().
std::string constraint_text(const NetworkData& network, ConstraintIndex index);
std::string to_qcn(const NetworkData& network);

}  // namespace qcn
