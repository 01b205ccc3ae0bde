#pragma once

#include <map>

#include "formats/triples.hpp"
#include "vocabulary/parser.hpp"

namespace qcn {

// What OWL-Time says of its instants: which resources are ones, and where they lie in the calendar.
class OwlPositions {
 public:
  // Both must outlive this.
  OwlPositions(const ParserInput& input, const WholeText& text) : input_(input), text_(&text) {}

  // `name` is that of the predicate within OWL-Time.
  void take(const Triple& triple, const std::string& name);
  void note_instant(const RdfNode& node) { instants_.insert(node.iri); }
  [[nodiscard]] bool is_instant(const RdfNode& node) const { return instants_.contains(node.iri); }

  // `variables` is by IRI.
  void apply(const TextMap<Variable>& variables, NetworkData& network) const;

 private:
  [[nodiscard]] std::optional<Stretch> date_in(const Triple& triple) const;

  ParserInput input_;
  const WholeText* text_;
  std::set<std::string> instants_;
  std::vector<Triple> positions_;
  TextMap<std::string> numbers_;  // both by the IRI of a position
  TextMap<std::string> systems_;
};

}  // namespace qcn
