#include "files/xml/timeml.hpp"

#include <fmt/format.h>

#include <map>

#include "base/calendar/calendar.hpp"
#include "base/text/unicode.hpp"
#include "files/exchange/foreign_formats.hpp"
#include "files/xml/annotated_names.hpp"
#include "files/xml/timex_dates.hpp"
#include "model/calculus/builtin.hpp"

namespace qcn {
namespace {

bool is_document(pugi::xml_node node) {
  return is_named(node.name(), "TimeML") || is_named(node.name(), "TempEval") ||
         is_named(node.name(), "ClinicalNarrativeTemporalAnnotation") ||
         (is_named(node.name(), "file") && is_named(node.parent().name(), "root")) ||
         (is_named(node.name(), "Document") && !attribute_of(node, {"doc_name"}).empty());
}

bool is_link(pugi::xml_node node) { return is_named(node.name(), "TLINK"); }

// The documents that lie within no other document. There is no recursion, however deep the XML.
std::vector<pugi::xml_node> documents_in(const XmlDocument& xml) {
  std::vector<pugi::xml_node> documents;
  pugi::xml_node stray_link;
  for (std::vector<pugi::xml_node> pending{xml.top()}; !pending.empty();) {
    const pugi::xml_node node = pending.back();
    pending.pop_back();
    if (is_link(node)) stray_link = node;
    if (is_document(node)) documents.push_back(node);
    for (pugi::xml_node child = node.last_child(); child && !is_document(node);
         child = child.previous_sibling())
      pending.push_back(child);
  }
  if (documents.size() > 1 && stray_link)
    throw Error(xml.place_of(stray_link), "this TLINK is in none of the file's documents");
  if (documents.empty() && !stray_link) {
    const pugi::xml_node root =
        xml.top().find_child([](pugi::xml_node node) { return node.type() == pugi::node_element; });
    throw Error(xml.place_of(root), about_foreign_xml(root.name()));
  }
  return stray_link ? std::vector{xml.top()} : documents;
}

class TimemlParser {
 public:
  explicit TimemlParser(const ParserInput& input)
      : input_(input), xml_(*input.lines), documents_(documents_in(xml_)) {
    input.vocabulary->declare_calculus("allen", {input.lines->name(), 1, 1});
    input.vocabulary->settle_names(RelationNames::timeml);
  }

  std::optional<Draft> next() {
    if (next_ == documents_.size()) return std::nullopt;
    const pugi::xml_node document = documents_[next_++];
    Draft draft;
    if (documents_.size() > 1 || is_named(document.name(), "file")) draft.network.name = name_of(document);
    AnnotatedNames names(document, input_);
    passed_over_.clear();
    for_each_descendant(document, [&](pugi::xml_node node) {
      // Documents reuse ids, so the links of a nested one would be taken to be about the outer one's events.
      if (is_named(node.name(), "TimeML") && is_named(document.name(), "TimeML"))
        throw Error(xml_.place_of(node), "a second TimeML document within the first");
      if (is_link(node)) add_link(node, names, draft);
      for (const char* kind : {"SLINK", "ALINK", "CLINK", "GLINK", "PLOT_LINK"}) {
        if (is_named(node.name(), kind)) ++passed_over_[kind];
      }
    });
    add_timex_dates(xml_, document, names, input_, draft.network);
    const Location where{input_.lines->name(), documents_.size() > 1 ? xml_.place_of(document).line : 0};
    std::vector<std::string> counts;
    for (const auto& [kind, count] : passed_over_) counts.push_back(fmt::format("{} {}", count, kind));
    if (!counts.empty())
      input_.notices->tell(NoticeKind::passed_over, where, "links that state no order are passed over: {}",
                           joined(counts, ", "));
    if (draft.spellings.empty())
      input_.notices->tell(
          NoticeKind::passed_over, where,
          "the document has no links that state an order, so it is consistent for want of any");
    return draft;
  }

 private:
  [[nodiscard]] std::string name_of(pugi::xml_node document) const {
    std::string name = attribute_of(document, {"name", "doc_name"});
    if (name.empty()) name = words_of(document.child("DOCID"));
    return name.empty() || !is_utf8(name) ? fmt::format("document {}", next_) : name;
  }

  // The id at one end of a link. CAT has the ends as child elements, and the other formats as attributes.
  [[nodiscard]] std::string end_of(pugi::xml_node link, const char* child,
                                   std::initializer_list<std::string_view> attributes) const {
    if (link.child(child).next_sibling(child))
      throw Error(xml_.place_of(link), fmt::format("this TLINK has more than one {}", child));
    return link.child(child) ? attribute_of(link.child(child), {"m_id", "id"})
                             : attribute_of(link, attributes);
  }

  void add_link(pugi::xml_node link, AnnotatedNames& names, Draft& draft) {
    xml_.require_distinct_attributes(link);
    const Location where = xml_.place_of(link);
    const std::string from =
        end_of(link, "source", {"eventInstanceID", "timeID", "eventID", "fromID", "event1", "from"});
    const std::string to =
        end_of(link, "target",
               {"relatedToEventInstance", "relatedToTime", "relatedToEvent", "toID", "event2", "to"});
    const std::string type = attribute_of(link, {"relType", "relation", "type"});
    // CAT's editor saves a link as soon as it is drawn, before it has a type or its second end.
    const bool is_unfinished = link.child("source") || link.child("target") || link.attribute("r_id");
    const bool has_blank_type =
        type.empty() && (is_unfinished || link.find_attribute([](pugi::xml_attribute each) {
          return is_named(each.name(), "relType") || is_named(each.name(), "type");
        }));
    if (has_blank_type) return void(++passed_over_["TLINK with a blank type"]);
    if (folded(type) == "measure" || is_disputed_relation(type))
      return void(++passed_over_[upper_case(type)]);
    if (is_unfinished && (from.empty() || to.empty()))
      return void(++passed_over_["TLINK with an end missing"]);
    if (from.empty() || to.empty() || type.empty())
      throw Error(
          where,
          "a TLINK needs relType, eventInstanceID or timeID, and relatedToEventInstance or relatedToTime");
    if (!is_utf8(type) || type.size() < 3 || !input_.vocabulary->knows_all(type))
      throw Error(where,
                  "unknown relType " + in_quotes(type) + suggest_relation(type, *builtin_calculus("allen")));
    NetworkData& network = draft.network;
    const ConstraintData constraint{names.variable(from, where, network), names.variable(to, where, network)};
    const std::string id = attribute_of(link, {"lid", "r_id", "id"});
    input_.add(draft, constraint, input_.vocabulary->intern_at(type, where, Wording::prose),
               fmt::format("{}{} {} {}", id.empty() ? "" : id + ": ", network.variables.name(constraint.from),
                           type, network.variables.name(constraint.to)),
               where.line, input_.options->keep_source ? xml_.span_of(link) : ByteRange());
  }

  ParserInput input_;
  XmlDocument xml_;
  std::vector<pugi::xml_node> documents_;
  std::size_t next_ = 0;
  std::map<std::string, std::size_t> passed_over_;
};

}  // namespace

Parser timeml_parser(const ParserInput& input) { return parse_lazily<TimemlParser>(input); }

}  // namespace qcn
