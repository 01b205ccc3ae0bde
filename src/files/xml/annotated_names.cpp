#include "files/xml/annotated_names.hpp"

#include "base/text/unicode.hpp"

namespace qcn {

AnnotatedNames::AnnotatedNames(pugi::xml_node document, const ParserInput& input) : input_(input) {
  for_each_descendant(document, [&](pugi::xml_node node) {
    if (node.type() == pugi::node_element) note(node);
  });
}

void AnnotatedNames::note(pugi::xml_node element) {
  const auto is = [&](std::string_view name) { return is_named(element.name(), name); };
  const auto note_instance = [&](const std::string& instance, const std::string& event) {
    if (!instance.empty() && !event.empty() && events_.emplace(instance, event).second)
      instances_[event].push_back(instance);
  };
  if (is("token")) tokens_[attribute_of(element, {"t_id", "id"})] = element;
  if (is("MAKEINSTANCE"))
    note_instance(attribute_of(element, {"eiid"}), attribute_of(element, {"eventID", "eid"}));
  if (!is("EVENT") && !is("TIMEX3") && !is("timex") && !is("SECTIME") &&
      !is_named(element.parent().name(), "Markables"))
    return;
  const std::string id = attribute_of(element, {"eid", "tid", "m_id", "id", "eiid"});
  elements_[id] = element;
  if (const std::string instance = attribute_of(element, {"eiid"}); instance != id)
    note_instance(instance, id);
}

std::string AnnotatedNames::words_at(pugi::xml_node element) const {
  std::string words = words_of(element);
  // TimeML marks the words in the text. The other formats give them in an attribute, or point to tokens.
  if (!words.empty() ||
      (!attribute_of(element, {"eid", "tid"}).empty() && !is_named(element.name(), "timex")))
    return words;
  words = attribute_of(element, {"text", "string"});
  constexpr std::size_t enough = 200;
  for (const pugi::xml_node anchor : element.children("token_anchor")) {
    const auto token = tokens_.find(attribute_of(anchor, {"t_id", "id"}));
    if (token != tokens_.end() && words.size() < enough)
      words.append(words.empty() ? "" : " ").append(words_of(token->second));
  }
  return words;
}

Variable AnnotatedNames::variable(const std::string& id, const Location& where, NetworkData& network) {
  if (const auto known = variables_.find(id); known != variables_.end()) return known->second;
  const std::string& event = events_.contains(id) ? events_[id] : id;
  const std::vector<std::string>& instances = instances_[event];
  if (instances.size() == 1) {
    if (const auto same = variables_.find(id == event ? instances.front() : event);
        same != variables_.end()) {
      network.provenance.earlier_reading = "took an event and its only instance for two variables";
      return variables_[id] = same->second;
    }
  }
  if (instances.size() > 1 && id == event)
    input_.notices->tell(NoticeKind::assumption, where,
                         "the event {} has several instances, and this link names none of them",
                         in_quotes(id));
  const auto element = elements_.find(event);
  if (element == elements_.end() && !elements_.empty())
    input_.notices->tell(NoticeKind::assumption, where, "the document has no event or time {}",
                         in_quotes(id));
  const std::string words = element == elements_.end() ? "" : words_at(element->second);
  const std::string name = words.empty() ? id : words + " (" + id + ")";
  // pugixml expands a character reference without checking its number.
  if (!is_utf8(name))
    throw Error(where, "not valid XML: " + in_quotes(name) + " has a reference to no character");
  const Variable added = network.variables.intern(name);
  network.provenance.annotations.resize(network.variables.size());
  network.provenance.annotations[added] = {instances.size() == 1 ? instances.front() : id,
                                           instances.empty() ? "" : event, instances.size() == 1, words};
  return variables_[id] = added;
}

}  // namespace qcn
