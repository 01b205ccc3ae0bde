#pragma once

#include <functional>

#include "base/input/whole_text.hpp"

namespace qcn {

struct RdfNode {
  std::string iri;      // in full and in angle brackets; "_:name" for a blank node, and empty for a literal
  std::string written;  // as the file has it
};

struct Triple {
  RdfNode subject;
  RdfNode predicate;
  RdfNode object;
  std::size_t offset;      // of the object in the text, or near it
  ByteRange object_token;  // empty if the object is more than one token
};

// Visits the statements of Turtle or N-Triples, as Serd reads them. No IRI is ever opened. Throws an Error
// with line and column.
void for_each_triple(const WholeText& text, const std::function<void(const Triple&)>& visit);

}  // namespace qcn
