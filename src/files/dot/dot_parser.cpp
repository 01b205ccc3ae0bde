#include <fmt/format.h>

#include "base/text/unicode.hpp"
#include "files/dot/dot.hpp"
#include "files/dot/dot_graphs.hpp"

namespace qcn {
namespace {

// Undoes Graphviz's escapes in a label.
std::string plain_text(std::string_view label) {
  std::string text;
  for (std::size_t at = 0; at < label.size(); ++at) {
    const bool is_escape = label[at] == '\\' && at + 1 < label.size() &&
                           std::string_view("\\nlr").find(label[at + 1]) != std::string_view::npos;
    at += is_escape ? 1 : 0;
    text += label[at] == '\n' || (is_escape && label[at] != '\\') ? ' ' : label[at];
  }
  return replaced(trimmed(text), "&amp;", "&");
}

// A node is named by its label. Where two nodes would have the same name, each gets its id added.
TextMap<std::string> names_of_nodes(DotGraph& graph) {
  TextMap<std::string> names;
  TextMap<unsigned> uses;
  for (auto& [id, attributes] : graph.nodes) {
    const std::string label = attributes["label"] == "\\N" ? "" : plain_text(attributes["label"]);
    ++uses[composed(names[id] = label.empty() ? id : label)];
  }
  for (auto& [id, name] : names) {
    if (uses[composed(name)] <= 1 && !name.empty()) continue;
    name = fmt::format("{} ({})", name, id);
    while (uses[composed(name)]++ > 0) name += "'";
  }
  return names;
}

class DotParser {
 public:
  explicit DotParser(const ParserInput& input)
      : input_(input), text_(*input.lines), graphs_(read_dot_graphs(text_)) {}

  std::optional<Draft> next() {
    if (next_ == graphs_.size()) return std::nullopt;
    DotGraph& graph = graphs_[next_++];
    const Location start = text_.locate(graph.offset);
    Vocabulary vocabulary(text_.name(), *input_.options, *input_.notices);
    if (graph.attributes.contains("calculus"))
      vocabulary.declare_calculus(plain_text(graph.attributes["calculus"]), start);
    Draft draft;
    draft.network.name = plain_text(graph.attributes["label"]);
    names_ = names_of_nodes(graph);
    const std::size_t unlabelled = std::erase_if(graph.edges, [](const DotEdge& edge) {
      return !edge.attributes.contains("label") || trimmed(edge.attributes.at("label")).empty();
    });
    if (unlabelled > 0 && graph.edges.empty())
      throw Error(start,
                  "no edge has a label, so none says a relation; add one, as in 'edge [label=before]'");
    if (unlabelled > 0)
      input_.notices->tell(NoticeKind::passed_over, start, "edges with no label are passed over: {}",
                           unlabelled);
    for (DotEdge& edge : graph.edges) add(edge, vocabulary, draft);
    for (auto& [id, attributes] : graph.nodes) {
      const Variable node = ParserInput::variable(
          draft, names_[id], attributes["kind"] == "interval" || attributes["kind"] == "instant",
          [&] { return start; });
      if (attributes["kind"] == "instant") draft.marks.instants.emplace(node, start);
    }
    return vocabulary.resolve(std::move(draft));
  }

 private:
  // Takes " [KEY=VALUE]", as qcn writes it, off the end of a label.
  static std::optional<std::string> take_attribute(std::string& label, const std::string& key) {
    const std::size_t at = label.find(" [" + key + "=");
    if (at == std::string::npos || !label.ends_with(']')) return std::nullopt;
    std::string value = label.substr(at + key.size() + 3, label.size() - at - key.size() - 4);
    label.resize(at);
    return value;
  }

  void add(DotEdge& edge, Vocabulary& vocabulary, Draft& draft) {
    const Location where = text_.locate(edge.offset);
    if (edge.attributes["dir"] == "back")
      throw Error(where, "this edge is drawn backwards, so it is not clear which way its relation goes");
    NetworkData& network = draft.network;
    ConstraintData constraint{network.variables.intern(names_[edge.from]),
                              network.variables.intern(names_[edge.to])};
    std::string label = plain_text(edge.attributes["label"]);
    if (const std::optional<std::string> group = take_attribute(label, "group"); group && !group->empty())
      network.put_in_group(constraint, *group);
    if (const std::string weight = take_attribute(label, "weight").value_or(edge.attributes["weight"]);
        !weight.empty())
      constraint.weight = checked_weight(parse_number(weight), where);
    constraint.hard = lower_case(edge.attributes["hard"]) == "true";
    input_.add(draft, constraint, vocabulary.intern_at(label, where, Wording::prose),
               fmt::format("{} -> {}: {}", names_[edge.from], names_[edge.to], label), where.line,
               text_.span(edge.statement.begin, edge.statement.end));
  }

  ParserInput input_;
  WholeText text_;
  std::vector<DotGraph> graphs_;
  std::size_t next_ = 0;
  TextMap<std::string> names_;  // by node
};

}  // namespace

Parser dot_parser(const ParserInput& input) { return parse_lazily<DotParser>(input); }

}  // namespace qcn
