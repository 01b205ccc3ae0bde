#include "formats/dot_graphs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/graph/graphviz.hpp>
#include <span>

#include "support/text.hpp"
#include "support/unicode.hpp"

namespace qcn {
namespace {

// Boost.Graph tells no places, sets no limit on depth and takes one graph. So it gets the tokens of one graph
// at a time, with this attribute before each label. Its value is that token's number.
const std::string token_attribute = "qcn_token";

struct Token {
  std::string_view text;
  std::size_t offset;
};

std::size_t end_of_dot_token(std::string_view text, std::size_t at) {
  const std::string_view rest = text.substr(at);
  if (rest.starts_with("//") || rest.starts_with('#')) return text.find('\n', at);
  if (rest.starts_with("/*")) return std::min(text.find("*/", at + 2), text.size() - 2) + 2;
  if (rest.starts_with("->") || rest.starts_with("--")) return at + 2;
  std::size_t end = at + 1;
  if (rest.starts_with('"')) {
    while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2U : 1U;
    return std::min(end + 1, text.size());
  }
  for (int depth = rest.starts_with('<') ? 1 : 0; depth > 0 && end < text.size(); ++end)
    depth += (text[end] == '<' ? 1 : 0) - (text[end] == '>' ? 1 : 0);
  const auto is_in_word = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '.' || !is_ascii(c);
  };
  while ((is_in_word(rest[0]) || rest[0] == '-') && end < text.size() && is_in_word(text[end])) ++end;
  return end;
}

std::vector<Token> dot_tokens(std::string_view text) {
  std::vector<Token> tokens;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view token = text.substr(at, end_of_dot_token(text, at) - at);
    if (!is_space(token[0]) && token[0] != '\n' && token[0] != '#' && !token.starts_with("//") &&
        !token.starts_with("/*"))
      tokens.push_back({token, at});
    at += token.size();
  }
  return tokens;
}

std::string for_boost(std::span<const Token> tokens) {
  std::string text;
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    const std::string_view token = tokens[index].text;
    // A strict graph would lose all but one of the edges on a pair.
    if (index == 0 && lower_case(token) == "strict") continue;
    if ((token == "label" || token == "\"label\"") && index + 1 < tokens.size() &&
        tokens[index + 1].text == "=")
      text += fmt::format("{}={} ", token_attribute, index);
    const bool needs_quotes = token[0] != '"' && token[0] != '<' && !std::ranges::all_of(token, is_ascii);
    text += needs_quotes ? fmt::format("\"{}\" ", token) : fmt::format("{} ", token);
  }
  return text;
}

// What Boost.Graph's reader builds its graph through.
class GraphBuilder final : public boost::detail::graph::mutate_graph {
 public:
  explicit GraphBuilder(DotGraph& graph) : graph_(&graph) {}

  [[nodiscard]] bool is_directed() const override { return true; }
  void do_add_vertex(const std::string& node) override { graph_->nodes[node]; }
  void do_add_edge(const boost::detail::graph::edge_t& /*edge*/, const std::string& from,
                   const std::string& to) override {
    graph_->edges.push_back({from, to, {}});
  }
  void set_node_property(const std::string& key, const std::string& node, const std::string& value) override {
    graph_->nodes[node][key] = value;
  }
  // An edge's attributes follow it at once.
  void set_edge_property(const std::string& key, const boost::detail::graph::edge_t& /*edge*/,
                         const std::string& value) override {
    graph_->edges.back().attributes[key] = value;
  }
  void set_graph_property(const std::string& key, const std::string& value) override {
    graph_->attributes[key] = value;
  }
  void finish_building_graph() override {}

 private:
  DotGraph* graph_;
};

// Empty if it is read.
std::string fault_in(std::span<const Token> tokens, DotGraph& graph) {
  try {
    GraphBuilder builder(graph);
    boost::detail::graph::read_graphviz_new(for_boost(tokens), &builder);
    return "";
  } catch (const boost::undirected_graph_error&) {
    return "relations have a direction, so this must be a digraph";
  } catch (const boost::graph_exception& error) {
    return std::string("not valid DOT: ") + error.what();
  } catch (const std::runtime_error&) {
    return "not valid DOT, or a string in it is too long";
  }
}

// "a -> b [..., label=x];", around the label.
Span statement_around(std::span<const Token> tokens, std::size_t label) {
  std::size_t first = label;
  std::size_t last = label;
  constexpr std::size_t farthest = 200;
  while (first > 0 && tokens[first].text != "[" && label - first < farthest) first -= 1;
  while (last + 2 < tokens.size() && last - label < farthest && tokens[last].text != "]") ++last;
  if (first < 4 || tokens[first].text != "[" || tokens[last].text != "]" || tokens[first - 2].text != "->" ||
      tokens[first - 3].text == "}" || is_among(tokens[first - 4].text, "-> : +") ||
      tokens[last + 1].text == "[")
    return {};
  last += tokens[last + 1].text == ";" ? 1U : 0U;
  return {tokens[first - 3].offset, tokens[last].offset + 1};
}

DotGraph read_graph(std::span<const Token> tokens, const WholeText& text) {
  DotGraph graph{tokens.front().offset};
  if (const std::string fault = fault_in(tokens, graph); !fault.empty()) {
    // The fault is at the end of the shortest start that shows it.
    const auto last = std::ranges::partition_point(tokens, [&](const Token& token) {
      DotGraph scratch{0};
      return fault_in({tokens.data(), &token + 1}, scratch) != fault;
    });
    throw Error(text.locate((last == tokens.end() ? tokens.back() : *last).offset),
                printable(fault.substr(0, 200)));
  }
  for (DotEdge& edge : graph.edges) {
    const std::size_t label = std::min<std::size_t>(
        parse_unsigned(edge.attributes[token_attribute]).value_or(0), tokens.size() - 1);
    edge.offset = tokens[label].offset;
    edge.statement = statement_around(tokens, label);
  }
  std::ranges::stable_sort(graph.edges, {}, &DotEdge::offset);
  return graph;
}

}  // namespace

std::vector<DotGraph> read_dot_graphs(const WholeText& text) {
  constexpr int most_depth = 100;
  const std::vector<Token> tokens = dot_tokens(text.text());
  std::vector<DotGraph> graphs;
  int depth = 0;
  for (std::size_t first = 0, index = 0; index < tokens.size(); ++index) {
    depth += (tokens[index].text == "{" ? 1 : 0) - (tokens[index].text == "}" ? 1 : 0);
    if (depth > most_depth)
      throw Error(text.locate(tokens[index].offset),
                  fmt::format("nested deeper than the limit of {}", most_depth));
    if (index + 1 < tokens.size() && (tokens[index].text != "}" || depth > 0)) continue;
    graphs.push_back(read_graph(std::span(tokens).subspan(first, index + 1 - first), text));
    first = index + 1;
  }
  return graphs;
}

}  // namespace qcn
