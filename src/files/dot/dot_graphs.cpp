#include "files/dot/dot_graphs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/text/text.hpp"
#include "files/dot/dot_tokens.hpp"

namespace qcn {
namespace {

// Parses by recursive descent, with a function for each rule of the grammar.
class GraphParser {
 public:
  explicit GraphParser(const WholeText& text) : text_(&text), tokens_(dot_tokens(text)) {}

  std::vector<DotGraph> graphs() && {
    std::vector<DotGraph> all;
    while (!peek().text.empty()) {
      all.push_back(graph());
      take(";");
    }
    return all;
  }

 private:
  using Nodes = std::set<std::string>;

  struct Attributes {
    DotAttributes values;
    std::size_t label_offset = 0;
  };

  // The default attributes that a graph or a subgraph has set for later nodes and edges, and the nodes that
  // it has named.
  struct Scope {
    Attributes of_nodes;
    Attributes of_edges;
    int depth = 0;
    Nodes nodes = {};
  };

  [[nodiscard]] const DotToken& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
  }
  [[nodiscard]] bool is_at(std::string_view word) const {
    return peek().text.size() == word.size() && lower_case(peek().text) == word;
  }

  bool take(std::string_view word) {
    const bool is_there = is_at(word);
    at_ += is_there ? 1 : 0;
    return is_there;
  }

  [[noreturn]] void fail(const std::string& message) const {
    throw Error(text_->locate(peek().offset), message);
  }

  [[noreturn]] void fail_for_want_of(std::string_view what) const {
    fail(fmt::format("not valid DOT: expected {}, not {}", what,
                     peek().text.empty() ? "the end of the file" : in_quotes(peek().text)));
  }

  void expect(std::string_view mark) {
    if (!take(mark)) fail_for_want_of(in_quotes(mark));
  }

  std::string id() {
    if (!peek().is_id()) fail_for_want_of("a name or a value");
    std::string text = tokens_[at_++].value();
    while (is_at("+") && peek(1).text.starts_with('"')) text += tokens_[(at_ += 2) - 1].value();
    return text;
  }

  DotGraph graph() {
    graph_ = {peek().offset};
    subgraphs_.clear();
    // "strict" is ignored, since a strict graph would keep just one of the edges on a pair, and so lose
    // statements.
    take("strict");
    if (is_at("graph")) fail(undirected);
    expect("digraph");
    if (!is_at("{")) id();
    Scope scope;
    statements(scope);
    std::ranges::stable_sort(graph_.edges, {}, &DotEdge::offset);
    return std::move(graph_);
  }

  void statements(Scope& scope) {
    constexpr int most_depth = 100;
    if (scope.depth == most_depth) fail(fmt::format("nested deeper than the limit of {}", most_depth));
    expect("{");
    while (!take("}")) {
      if (!take(";") && !take(",")) statement(scope);
    }
  }

  void statement(Scope& scope) {
    Attributes of_graph;
    if (take("node")) {
      attribute_lists(scope.of_nodes);
    } else if (take("edge")) {
      attribute_lists(scope.of_edges);
    } else if (take("graph")) {
      attribute_lists(of_graph);
    } else if (peek(1).text == "=") {
      attribute(of_graph);
    } else {
      nodes_or_edges(scope);
    }
    if (scope.depth > 0) return;
    for (auto& [key, value] : of_graph.values) graph_.attributes[key] = std::move(value);
  }

  void attribute(Attributes& attributes) {
    const std::size_t offset = peek().offset;
    const std::string key = id();
    if (key == "label") attributes.label_offset = offset;
    attributes.values[key] = take("=") ? id() : "true";
  }

  void attribute_lists(Attributes& attributes) {
    while (take("[")) {
      while (!take("]")) {
        if (!take(",") && !take(";")) attribute(attributes);
      }
    }
  }

  void nodes_or_edges(Scope& scope) {
    const std::size_t first = at_;
    const bool starts_with_node = !is_at("{") && !is_at("subgraph");
    std::vector<Nodes> ends{edge_end(scope)};
    if (is_at("--")) fail(undirected);
    while (take("->")) ends.push_back(edge_end(scope));
    const bool has_subgraph =
        std::any_of(&tokens_[first], &tokens_[at_], [](const DotToken& token) { return token.text == "{"; });
    Attributes attributes = ends.size() > 1 ? scope.of_edges : Attributes();
    attribute_lists(attributes);
    if (ends.size() == 1 && starts_with_node) {
      for (const std::string& node : ends.front()) {
        for (const auto& [key, value] : attributes.values) graph_.nodes[node][key] = value;
      }
    }
    take(";");
    const bool is_one_edge = ends.size() == 2 && !has_subgraph && ends[0].size() == 1 && ends[1].size() == 1;
    const ByteRange statement{tokens_[first].offset, tokens_[at_ - 1].offset + tokens_[at_ - 1].text.size()};
    for (std::size_t step = 1; step < ends.size(); ++step)
      add_edges(ends[step - 1], ends[step], attributes, is_one_edge ? statement : ByteRange());
  }

  void add_edges(const Nodes& tails, const Nodes& heads, const Attributes& attributes, ByteRange statement) {
    // An edge between two subgraphs stands for an edge on each pair of their nodes, so a small file could
    // fill the memory.
    constexpr std::size_t most_implied = 1'000'000;
    if (graph_.edges.size() + tails.size() * heads.size() > most_implied + tokens_.size())
      fail(fmt::format("subgraphs make more edges than the limit of {}", most_implied));
    for (const std::string& tail : tails) {
      for (const std::string& head : heads)
        graph_.edges.push_back({tail, head, attributes.values, attributes.label_offset, statement});
    }
  }

  // Reads one end of an edge: a subgraph, or nodes with commas between them.
  Nodes edge_end(Scope& scope) {
    Nodes nodes = is_at("{") || is_at("subgraph") ? subgraph(scope) : node_list(scope);
    if (scope.depth > 0) scope.nodes.insert(nodes.begin(), nodes.end());
    return nodes;
  }

  Nodes node_list(const Scope& scope) {
    Nodes nodes;
    do {
      graph_.nodes.try_emplace(*nodes.insert(id()).first, scope.of_nodes.values);
      // A port is skipped, since it only says where on the node an edge is drawn.
      while (take(":")) id();
    } while (peek(1).is_id() && take(","));
    return nodes;
  }

  // A subgraph with a name may be opened again, or be mentioned with no body.
  Nodes subgraph(const Scope& outer) {
    const std::string name = take("subgraph") && !is_at("{") ? id() : "";
    Scope scope = subgraphs_.contains(name) ? subgraphs_[name] : Scope{outer.of_nodes, outer.of_edges};
    scope.depth = outer.depth + 1;
    if (name.empty() || is_at("{")) statements(scope);
    if (!name.empty()) subgraphs_[name] = scope;
    return std::move(scope.nodes);
  }

  static constexpr const char* undirected =
      "relations have a direction, so this must be a digraph, with -> for its edges";

  const WholeText* text_;
  std::vector<DotToken> tokens_;
  std::size_t at_ = 0;
  DotGraph graph_{0};
  TextMap<Scope> subgraphs_;
};

}  // namespace

std::vector<DotGraph> read_dot_graphs(const WholeText& text) { return GraphParser(text).graphs(); }

}  // namespace qcn
