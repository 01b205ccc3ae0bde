#include "formats/timeml.hpp"

#include <fmt/core.h>

#include <map>
#include <pugixml.hpp>
#include <set>

#include "support/advice.hpp"
#include "support/unicode.hpp"
#include "support/whole_text.hpp"

namespace qcn {
namespace {

// Empty for a link that constrains nothing.
const std::map<std::string, std::string>& link_meanings() {
  static const std::map<std::string, std::string> meanings{{"BEFORE", "before"},
                                                           {"AFTER", "after"},
                                                           {"IBEFORE", "meets"},
                                                           {"IAFTER", "met-by"},
                                                           {"BEGINS", "starts"},
                                                           {"BEGUN_BY", "started-by"},
                                                           {"ENDS", "finishes"},
                                                           {"ENDED_BY", "finished-by"},
                                                           {"IS_INCLUDED", "during"},
                                                           {"INCLUDES", "contains"},
                                                           {"SIMULTANEOUS", "equals"},
                                                           {"IDENTITY", "equals"},
                                                           {"DURING", "during"},
                                                           {"DURING_INV", "contains"},
                                                           {"VAGUE", ""},
                                                           {"NONE", ""},
                                                           {"UNKNOWN", ""}};
  return meanings;
}

// Without a namespace prefix, and in any case.
bool is_named(std::string_view name, std::string_view wanted) {
  return lower_case(name.substr(name.find(':') + 1)) == lower_case(wanted);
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

// pugixml's own walk needs no recursion, however deep the document.
template <class Visit>
void for_each_descendant(pugi::xml_node node, Visit visit) {
  node.find_node([&](pugi::xml_node each) {
    visit(each);
    return false;
  });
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

class TimemlParser {
 public:
  TimemlParser(LineReader& lines, Vocabulary& vocabulary, const ReadOptions& options)
      : text_(lines), vocabulary_(&vocabulary), options_(&options) {}

  Draft parse() {
    // By default the space between two tags is dropped, which would join their words.
    constexpr unsigned parse_options = pugi::parse_default | pugi::parse_ws_pcdata | pugi::parse_doctype;
    pugi::xml_document document;
    const pugi::xml_parse_result parsed =
        document.load_buffer(text_.text().data(), text_.text().size(), parse_options, pugi::encoding_utf8);
    if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
    if (!parsed)
      throw Error(text_.locate(static_cast<std::size_t>(parsed.offset)),
                  "not valid XML: " + lower_case(parsed.description()));
    std::vector<pugi::xml_node> links;
    bool is_timeml = false;
    for_each_descendant(document, [&](pugi::xml_node node) {
      // pugixml leaves declared entities unexpanded, and they might hold links.
      if (node.type() == pugi::node_doctype &&
          std::string_view(node.value()).find("<!ENTITY") != std::string_view::npos)
        throw Error(place_of(node),
                    "declared entities are not read; expand them first, as 'xmllint --noent --dropdtd' does");
      if (node.type() != pugi::node_element) return;
      // Documents reuse ids, so their links would be taken for those of the same events.
      if (is_named(node.name(), "TimeML") && std::exchange(is_timeml, true))
        throw Error(place_of(node), "a second TimeML document; give each a file of its own");
      if (is_named(node.name(), "TLINK")) links.push_back(node);
      if (is_named(node.name(), "EVENT") || is_named(node.name(), "TIMEX3"))
        words_[attribute_of(node, {"eid", "tid"})] = words_of(node);
      if (is_named(node.name(), "EVENT")) words_[attribute_of(node, {"eiid"})] = words_of(node);
      if (is_named(node.name(), "MAKEINSTANCE"))
        events_[attribute_of(node, {"eiid"})] = attribute_of(node, {"eventID"});
    });
    if (!is_timeml && links.empty())
      throw Error(text_.locate(0), "this XML has no TimeML element and no TLINK");
    vocabulary_->declare_calculus("allen", text_.locate(0));
    for (const pugi::xml_node link : links) add_link(link);
    return std::move(draft_);
  }

 private:
  [[nodiscard]] Location place_of(pugi::xml_node node) const {
    return text_.locate(static_cast<std::size_t>(std::max<std::ptrdiff_t>(node.offset_debug(), 0)));
  }

  // pugixml accepts an attribute given twice, and only one of them would count.
  void require_distinct_attributes(pugi::xml_node link) const {
    std::set<std::string> names;
    for (const pugi::xml_attribute attribute : link.attributes()) {
      if (!names.insert(lower_case(attribute.name())).second)
        throw Error(place_of(link),
                    "not valid XML: the attribute " + in_quotes(attribute.name()) + " is given twice");
    }
  }

  std::string name_of(const std::string& id, const Location& where) {
    const std::string& owner = events_.contains(id) ? events_[id] : id;
    if (!words_.contains(owner))
      tell(options_->notify, located(where, "the document has no event or time " + in_quotes(id)));
    const std::string& words = words_[owner];
    std::string name = words.empty() ? id : words + " (" + id + ")";
    // pugixml expands a character reference without checking its number.
    if (!is_utf8(name))
      throw Error(where, "not valid XML: " + in_quotes(name) + " has a reference to no character");
    return name;
  }

  std::string meaning_of(const std::string& type, const Location& where) {
    std::vector<std::string> types;
    for (const auto& [known, meaning] : link_meanings()) {
      types.push_back(known);
      if (folded(known) != folded(type)) continue;
      if (meaning.empty()) return vocabulary_->anything();
      if (!known.starts_with("DURING") || options_->timeml_during == TimemlDuring::during) return meaning;
      if (!options_->timeml_during && !std::exchange(told_of_during_, true)) {
        tell(options_->notify,
             fmt::format("TimeML's DURING and DURING_INV are read as equals; {}", advice::choose_during));
      }
      return "equals";
    }
    throw Error(where, "unknown relType " + in_quotes(type) + did_you_mean(type, types));
  }

  void add_link(pugi::xml_node link) {
    require_distinct_attributes(link);
    const Location where = place_of(link);
    const std::string from = attribute_of(link, {"eventInstanceID", "timeID", "eventID", "fromID"});
    const std::string to =
        attribute_of(link, {"relatedToEventInstance", "relatedToTime", "relatedToEvent", "toID"});
    const std::string type = attribute_of(link, {"relType"});
    if (from.empty() || to.empty() || type.empty()) {
      throw Error(
          where,
          "a TLINK needs relType, eventInstanceID or timeID, and relatedToEventInstance or relatedToTime");
    }
    const std::string from_name = name_of(from, where);
    const std::string to_name = name_of(to, where);
    const std::string lid = attribute_of(link, {"lid"});
    const ConstraintData constraint{draft_.network.variables.intern(from_name),
                                    draft_.network.variables.intern(to_name)};
    add_constraint(draft_, constraint, vocabulary_->intern_at(meaning_of(type, where), where),
                   fmt::format("{}{} {} {}", lid.empty() ? "" : lid + ": ", from_name, type, to_name),
                   where.file, where.line);
  }

  WholeText text_;
  Vocabulary* vocabulary_;
  const ReadOptions* options_;
  Draft draft_;
  TextMap<std::string> words_;   // by the id of an event or a time
  TextMap<std::string> events_;  // by the id of an instance
  bool told_of_during_ = false;
};

}  // namespace

Parser timeml_parser(LineReader& lines, Vocabulary& vocabulary, const ReadOptions& options) {
  return parse_once(
      [&lines, &vocabulary, options] { return TimemlParser(lines, vocabulary, options).parse(); });
}

}  // namespace qcn
