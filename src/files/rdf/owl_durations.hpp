#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "files/rdf/triples.hpp"
#include "files/vocabulary/parser.hpp"

namespace qcn {

// How long OWL-Time's statements say that its entities last. Resources are given by their IRIs.
class OwlDurations {
 public:
  // `name` is the predicate's name within OWL-Time. Returns false unless the statement gives an entity a
  // duration.
  bool take(const Triple& triple, std::string_view name);
  // The resources that have a duration.
  [[nodiscard]] std::vector<std::string_view> resources() const;
  // Adds the durations of the variables beside the unmarked dates, with which they count.
  void apply(const TextMap<Variable>& variables, const ParserInput& input, const WholeText& text,
             NetworkData& network) const;

 private:
  struct Description {
    TextMap<std::string> parts;
    ByteRange span;  // of its only number, without which it says nothing
    bool has_several = false;
  };

  // The duration as a typed line would have it, or empty.
  [[nodiscard]] std::string words_for(const Triple& triple) const;

  std::vector<Triple> durations_;
  TextMap<Description> descriptions_;  // by IRI
};

}  // namespace qcn
