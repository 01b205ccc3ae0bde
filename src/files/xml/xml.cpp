#include "files/xml/xml.hpp"

#include <set>

namespace qcn {

bool is_named(std::string_view name, std::string_view wanted) {
  name.remove_prefix(name.find(':') + 1);
  return name.size() == wanted.size() && lower_case(name) == lower_case(wanted);
}

std::string attribute_of(pugi::xml_node node, std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) {
    for (const pugi::xml_attribute attribute : node.attributes()) {
      if (is_named(attribute.name(), name) && !trimmed(attribute.value()).empty())
        return std::string(trimmed(attribute.value()));
    }
  }
  return "";
}

std::string words_of(pugi::xml_node node) {
  constexpr std::size_t enough = 200;
  std::string text;
  std::size_t visited = 0;
  node.find_node([&](pugi::xml_node each) {
    if (each.type() == pugi::node_pcdata || each.type() == pugi::node_cdata) text += each.value();
    return ++visited > enough;
  });
  const std::string spaced = replaced(text, "\n", " ");
  const std::vector<std::string_view> words = split_words(spaced);
  return joined({words.begin(), words.end()}, " ");
}

XmlDocument::XmlDocument(LineReader& lines) : text_(lines) {
  // pugixml must keep the space between two tags, since dropping it would join their words.
  constexpr unsigned options = pugi::parse_default | pugi::parse_ws_pcdata | pugi::parse_doctype;
  const pugi::xml_parse_result parsed =
      document_.load_buffer(text_.text().data(), text_.text().size(), options, pugi::encoding_utf8);
  if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!parsed)
    throw Error(text_.locate(static_cast<std::size_t>(parsed.offset)),
                "not valid XML: " + lower_case(parsed.description()));
  for_each_descendant(document_, [&](pugi::xml_node node) {
    // pugixml leaves declared entities unexpanded, and they might hold links.
    if (node.type() == pugi::node_doctype &&
        std::string_view(node.value()).find("<!ENTITY") != std::string_view::npos &&
        !is_named(document_.document_element().name(), "RDF"))
      throw Error(place_of(node),
                  "declared entities are not read; expand them first, as 'xmllint --noent --dropdtd' does");
  });
}

std::size_t XmlDocument::offset_of(pugi::xml_node node) {
  return static_cast<std::size_t>(std::max<std::ptrdiff_t>(node.offset_debug(), 0));
}

ByteRange XmlDocument::span_of_attribute(pugi::xml_node element,
                                         std::initializer_list<std::string_view> names) const {
  const std::string_view text = text_.text();
  std::size_t begin = offset_of(element) + std::string_view(element.name()).size();
  for (const pugi::xml_attribute attribute : element.attributes()) {
    const std::size_t quote = text.find_first_of("\"'", begin);
    const std::size_t last = quote == std::string_view::npos ? quote : text.find(text[quote], quote + 1);
    if (last == std::string_view::npos) break;
    if (std::ranges::any_of(names, [&](std::string_view name) { return is_named(attribute.name(), name); }))
      return text_.span(begin, last + 1);
    begin = last + 1;
  }
  return {};
}

ByteRange XmlDocument::span_of(pugi::xml_node element) const {
  const std::string_view text = text_.text();
  const std::size_t begin = offset_of(element) - 1;
  std::size_t at = begin;
  const auto skip_past = [&](std::string_view mark) {
    at = std::min(text.find(mark, at + 1), text.size() - mark.size()) + mark.size();
  };
  for (std::size_t depth = 0; at < text.size(); at = std::min(text.find('<', at), text.size())) {
    const std::string_view tag = text.substr(at);
    if (tag.starts_with("<!") || tag.starts_with("<?")) {
      skip_past(tag.starts_with("<?") ? "?>" : tag.starts_with("<!--") ? "-->" : "]]>");
      continue;
    }
    while ((at = text.find_first_of(">\"'", at)) != std::string_view::npos && text[at] != '>')
      skip_past(text.substr(at, 1));
    if (at == std::string_view::npos) break;
    if (text[at++ - 1] != '/') depth = tag.starts_with("</") ? depth - 1 : depth + 1;
    if (depth == 0) return text_.span(begin, at);
  }
  return {};
}

void XmlDocument::require_distinct_attributes(pugi::xml_node element) const {
  std::set<std::string> names;
  for (const pugi::xml_attribute attribute : element.attributes()) {
    if (!names.insert(lower_case(attribute.name())).second)
      throw Error(place_of(element),
                  "not valid XML: the attribute " + in_quotes(attribute.name()) + " is given twice");
  }
}

}  // namespace qcn
