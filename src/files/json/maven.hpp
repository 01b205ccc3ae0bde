#pragma once
// MAVEN-ERE's documents: an object on each line, whose `temporal_relations` lists pairs of ids under each
// relation.

#include "files/vocabulary/parser.hpp"

namespace qcn {

bool is_maven_document(std::string_view line);

// Reads JSON Lines: as MAVEN-ERE's documents if the first line is one, and otherwise as the rows of a table.
Parser json_lines_parser(const ParserInput& input);

}  // namespace qcn
