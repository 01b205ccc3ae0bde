#pragma once

#include "files/vocabulary/parser.hpp"

namespace qcn {

// Reads Turtle or N-Triples: the time relations of OWL-Time and CIDOC CRM, and GeoSPARQL's RCC8 relations. A
// file with both time and space gives two networks.
Parser rdf_parser(const ParserInput& input);

}  // namespace qcn
