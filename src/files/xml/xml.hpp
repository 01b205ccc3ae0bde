#pragma once

#include <pugixml.hpp>

#include "base/input/whole_text.hpp"

namespace qcn {

// The rest of an input as XML. No file or address that the XML refers to is ever opened. Throws an Error with
// line and column.
class XmlDocument {
 public:
  explicit XmlDocument(LineReader& lines);

  [[nodiscard]] pugi::xml_node top() const { return document_; }
  [[nodiscard]] Location place_of(pugi::xml_node node) const { return text_.locate(offset_of(node)); }
  // The bytes from the element's start tag through its end tag.
  [[nodiscard]] ByteRange span_of(pugi::xml_node element) const;
  // The bytes of the element's first attribute that has one of `names`, with the space before it.
  [[nodiscard]] ByteRange span_of_attribute(pugi::xml_node element,
                                            std::initializer_list<std::string_view> names) const;
  // pugixml accepts an attribute that is given twice, and only one of the two would count.
  void require_distinct_attributes(pugi::xml_node element) const;

 private:
  static std::size_t offset_of(pugi::xml_node node);

  WholeText text_;
  pugi::xml_document document_;
};

// Compares the names in any letter case, and ignores a namespace prefix.
bool is_named(std::string_view name, std::string_view wanted);
// The value of the first attribute among `names` that is there and not blank.
std::string attribute_of(pugi::xml_node node, std::initializer_list<std::string_view> names);
// The text within the node, with single spaces.
std::string words_of(pugi::xml_node node);

// pugixml's own walk needs no recursion, however deep the document.
template <class Visit>
void for_each_descendant(pugi::xml_node node, Visit visit) {
  node.find_node([&](pugi::xml_node each) {
    visit(each);
    return false;
  });
}

}  // namespace qcn
