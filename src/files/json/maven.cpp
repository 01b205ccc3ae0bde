#include "files/json/maven.hpp"

#include <fmt/format.h>

#include <map>

#include "files/json/json_draft.hpp"
#include "files/tables/table_parser.hpp"
#include "files/vocabulary/relation_names.hpp"

namespace qcn {
namespace {

using nlohmann::json;

class MavenDocument {
 public:
  explicit MavenDocument(const ParserInput& input)
      : input_(input), where_{input.lines->name(), input.lines->line_number(), 1} {}

  Draft read() && {
    const JsonDocument document(WholeText::of_line(*input_.lines));
    located_at(where_, [&] { read_root(document.value()); });
    std::vector<std::string> counts;
    for (const auto& [name, count] : passed_over_)
      counts.push_back(fmt::format("{} {}", count, printable(name)));
    if (!counts.empty())
      input_.notices->tell(NoticeKind::passed_over, {where_.file, where_.line},
                           "links whose order is disputed or not stated are passed over: {}",
                           joined(counts, ", "));
    return std::move(draft_);
  }

 private:
  void read_root(const json& root) {
    if (!root.contains("temporal_relations") || !root["temporal_relations"].is_object())
      throw Error("expected an object with \"temporal_relations\"");
    draft_.network.name = root.contains("id") ? name_in(root["id"]) : fmt::format("line {}", where_.line);
    for (const auto& [relation, pairs] : root["temporal_relations"].items()) {
      if (!pairs.is_array()) throw Error(in_quotes(relation) + " must be a list of pairs");
      if (is_disputed_relation(relation))
        count(relation, pairs);
      else
        for (const json& pair : pairs) add(relation, pair);
    }
    if (root.contains("subevent_relations")) count("subevent", root["subevent_relations"]);
    if (!root.contains("causal_relations") || !root["causal_relations"].is_object()) return;
    for (const auto& [relation, pairs] : root["causal_relations"].items()) count(relation, pairs);
  }

  void count(const std::string& relation, const json& pairs) {
    if (!pairs.empty()) passed_over_[relation] += pairs.size();
  }

  void add(const std::string& relation, const json& pair) {
    if (!pair.is_array() || pair.size() != 2) throw Error(in_quotes(relation) + " must be a list of pairs");
    const std::string from = name_in(pair[0]);
    const std::string to = name_in(pair[1]);
    const ConstraintData constraint{draft_.network.variables.intern(from),
                                    draft_.network.variables.intern(to)};
    input_.add(draft_, constraint, input_.vocabulary->intern_at(relation, where_, Wording::prose),
               fmt::format("{} {} {}", from, relation, to), where_.line, {});
  }

  ParserInput input_;
  Location where_;
  Draft draft_;
  std::map<std::string, std::size_t> passed_over_;
};

}  // namespace

bool is_maven_document(std::string_view line) {
  return line.starts_with('{') && line.ends_with('}') &&
         line.find("\"temporal_relations\"") != std::string_view::npos &&
         line.find("\"constraints\"") == std::string_view::npos;
}

Parser json_lines_parser(const ParserInput& input) {
  const bool has_lines = input.lines->next_content();
  if (has_lines) input.lines->repeat();
  if (!has_lines || !is_maven_document(trimmed(input.lines->line())))
    return table_parser(input, json_line_rows);
  input.vocabulary->declare_calculus("allen", input.lines->place());
  return [input]() -> std::optional<Draft> {
    if (!input.lines->next_content()) return std::nullopt;
    return MavenDocument(input).read();
  };
}

}  // namespace qcn
