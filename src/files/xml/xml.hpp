#pragma once

#include <pugixml.hpp>

#include "base/input/whole_text.hpp"

namespace qcn {

// The rest of an input as XML. Nothing that it refers to is ever opened. Throws an Error with line and
// column.
class XmlDocument {
 public:
  explicit XmlDocument(LineReader& lines);

  [[nodiscard]] pugi::xml_node top() const { return document_; }
  [[nodiscard]] Location place_of(pugi::xml_node node) const { return text_.locate(offset_of(node)); }
  // From the element's start tag through its end tag.
  [[nodiscard]] ByteRange span_of(pugi::xml_node element) const;
  // The first of them that the element has, with the space before it.
  [[nodiscard]] ByteRange span_of_attribute(pugi::xml_node element,
                                            std::initializer_list<std::string_view> names) const;
  // pugixml accepts an attribute given twice, and only one of them would count.
  void require_distinct_attributes(pugi::xml_node element) const;

 private:
  static std::size_t offset_of(pugi::xml_node node);

  WholeText text_;
  pugi::xml_document document_;
};

// Without a namespace prefix, and in any case.
bool is_named(std::string_view name, std::string_view wanted);
// The first of them that is there and not blank.
std::string attribute_of(pugi::xml_node node, std::initializer_list<std::string_view> names);
// The text within, with single spaces.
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
