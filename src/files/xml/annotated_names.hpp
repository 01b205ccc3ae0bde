#pragma once

#include "files/vocabulary/parser.hpp"
#include "files/xml/xml.hpp"

namespace qcn {

// The events and times of one annotated document. A variable is named by its words and its id, as in "said
// (ei3)". An event and its only instance are one variable.
class AnnotatedNames {
 public:
  AnnotatedNames(pugi::xml_node document, const ParserInput& input);

  Variable variable(const std::string& id, const Location& where, NetworkData& network);

  // The variable for this id, or nothing if no link has named it.
  [[nodiscard]] std::optional<Variable> linked(const std::string& id) const {
    const auto found = variables_.find(id);
    return found == variables_.end() ? std::nullopt : std::optional(found->second);
  }

 private:
  void note(pugi::xml_node element);
  [[nodiscard]] std::string words_at(pugi::xml_node element) const;

  ParserInput input_;
  TextMap<pugi::xml_node> elements_;             // by the id of an event or a time
  TextMap<pugi::xml_node> tokens_;               // CAT's, by id
  TextMap<std::string> events_;                  // by the id of an instance
  TextMap<std::vector<std::string>> instances_;  // by the id of an event
  TextMap<Variable> variables_;                  // by id
};

}  // namespace qcn
