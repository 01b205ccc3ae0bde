#pragma once

#include "files/vocabulary/parser.hpp"

namespace qcn {

// The relations of OWL-Time and CIDOC CRM, and GeoSPARQL's of RCC8, in Turtle or N-Triples. A file with both
// gives two networks.
Parser rdf_parser(const ParserInput& input);

}  // namespace qcn
