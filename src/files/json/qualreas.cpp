#include "files/json/qualreas.hpp"

#include <fmt/format.h>

#include <map>

namespace qcn {
namespace {

using nlohmann::json;

class QualreasReader {
 public:
  explicit QualreasReader(JsonDraft& file) : file_(&file) {}

  void read(const json& root) {
    const std::map<std::string, std::string> calculi{{"linearintervalalgebra", "allen"},
                                                     {"extendedlinearintervalalgebra", "allen"},
                                                     {"linearpointalgebra", "point"},
                                                     {"rcc8algebra", "rcc8"}};
    std::string algebra = "Linear_Interval_Algebra";
    read_field(root, "algebra", algebra);
    if (!calculi.contains(folded(algebra))) {
      throw Error("qcn lacks the qualreas algebra " + in_quotes(algebra) +
                  "; it has Linear_Interval_Algebra, Extended_Linear_Interval_Algebra, Linear_Point_Algebra "
                  "and RCC8_Algebra");
    }
    file_->vocabulary->declare_calculus(calculi.at(folded(algebra)), file_->document.start());
    file_->vocabulary->settle_capitals(Capitals::upper);
    read_field(root, "name", file_->draft.network.name);
    has_points_ = folded(algebra).starts_with("extended");
    file_->for_each_item("nodes", [&](const json& node, const Location& where) {
      const Variable added =
          file_->variable(name_in(node.is_array() && !node.empty() ? node[0] : node), where);
      if (has_points_ && is_point_node(node)) file_->draft.marks.instants.emplace(added, where);
    });
    // As in qualreas, a later edge on a pair replaces an earlier one, whichever way that points.
    std::map<std::pair<std::string, std::string>, const json*> latest;
    const auto pair_of = [](const json& edge) {
      if (!edge.is_array() || edge.size() < 2 || edge.size() > 3)
        throw Error("an edge reads [\"a\", \"b\", \"B|M\"]");
      return std::pair<std::string, std::string>(std::minmax(name_in(edge[0]), name_in(edge[1])));
    };
    std::size_t replaced_count = 0;
    file_->for_each_item("edges", [&](const json& edge, const Location& /*where*/) {
      replaced_count += std::exchange(latest[pair_of(edge)], &edge) != nullptr ? 1U : 0U;
    });
    file_->for_each_item("edges", [&](const json& edge, const Location& where) {
      if (replaced_count > 0) file_->span = {};  // cutting an edge out could bring an earlier one back
      if (latest[pair_of(edge)] == &edge)
        file_->add(name_in(edge[0]), relation_of(root, edge), name_in(edge[1]), {}, where);
    });
    if (replaced_count == 0) return;
    file_->input.notices->tell(NoticeKind::passed_over, {file_->input.lines->name()},
                               "as in qualreas, a later edge on the same pair replaces {} of the edges",
                               replaced_count);
    file_->draft.network.provenance.earlier_reading = "kept both of two edges on a pair";
  }

 private:
  static bool is_point_node(const json& node) {
    std::vector<std::string> classes;
    if (node.is_array() && node.size() > 1) convert_field(node[1], "a node's classes", classes);
    if (classes != std::vector<std::string>{"Point"} && classes != std::vector<std::string>{"ProperInterval"})
      throw Error("qcn must know which of the two a node is: give it the one class Point or ProperInterval");
    return classes.front() == "Point";
  }

  // In qualreas's extended algebra, a point starts, finishes and equals by relations of its own (PS, PF, PE),
  // and cannot have those of intervals. This translates them.
  [[nodiscard]] std::string with_points(const std::string& relation, const json& edge) const {
    const auto is_point = [&](const json& name) {
      const std::optional<Variable> node = file_->draft.network.variables.find(name_in(name));
      if (!node)
        throw Error(in_quotes(name_in(name)) +
                    " is not among the nodes, so it is not known to be a point or an interval");
      return file_->draft.marks.instants.contains(*node);
    };
    const bool has_point = std::ranges::count(std::array{is_point(edge[0]), is_point(edge[1])}, true) > 0;
    std::vector<std::string> names;
    for (const RelationWord& word : split_relation_words(relation)) {
      const bool is_of_points = is_among(word.name, "PE PS PSI PF PFI");
      if (is_of_points && has_point) names.push_back(word.name.substr(1));
      if (!is_of_points && !(has_point && is_among(word.name, "E S SI F FI M MI O OI")))
        names.push_back(word.name);
    }
    std::erase_if(names, is_or_word);
    return joined(names, "|");
  }

  std::string relation_of(const json& root, const json& edge) {
    std::string relation;
    if (edge.size() == 3) convert_field(edge[2], "an edge's relation", relation);
    if (root.contains("abbreviations")) read_field(root["abbreviations"], std::string(relation), relation);
    if (!trimmed(relation).empty()) return has_points_ ? with_points(relation, edge) : relation;
    if (edge.size() == 3)
      file_->draft.network.provenance.earlier_reading = "took \"\" for the empty relation";
    return "any";
  }

  JsonDraft* file_;
  bool has_points_ = false;
};

}  // namespace

void read_qualreas(JsonDraft& file) { QualreasReader(file).read(file.document.value()); }

}  // namespace qcn
