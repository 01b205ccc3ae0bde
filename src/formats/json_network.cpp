#include "formats/json_network.hpp"

#include <fmt/core.h>

#include "support/json_reader.hpp"
#include "tables/table_parser.hpp"

namespace qcn {
namespace {

using nlohmann::json;

constexpr std::string_view format_name = "qcn-network";
constexpr std::uint64_t format_version = 1;
constexpr std::string_view json_ld_advice =
    "this is JSON-LD, which qcn does not read; convert it to Turtle or N-Triples";

std::string name_in(const json& value) {
  if (value.is_number_integer()) return value.dump();
  if (!value.is_string() || value.get_ref<const std::string&>().empty())
    throw Error("expected a name in quotes");
  return value;
}

// Users may keep fields of their own in the file, but a slip such as "wieght" must not pass for one.
void refuse_misspelled_keys(const json& object, const std::vector<std::string>& keys) {
  if (!object.is_object()) throw Error("expected an object with from, to and relations");
  for (const auto& [key, value] : object.items()) {
    if (std::ranges::count(keys, key) > 0) continue;
    const std::string hint = did_you_mean(key, keys);
    if (!hint.empty()) throw Error("unknown key " + in_quotes(key) + hint);
  }
}

class JsonParser {
 public:
  explicit JsonParser(const ParserInput& input)
      : input_(input), document_(*input.lines), vocabulary_(input.vocabulary) {}

  // A list of objects, as data frames are saved and as tieval has its links, or constraints with documents.
  [[nodiscard]] bool holds_a_table() const {
    const json& root = document_.value();
    if (root.is_array() && !root.empty() && root[0].contains("@id"))
      throw Error(document_.start(), std::string(json_ld_advice));
    if (!root.is_object()) return root.is_array();
    if (!root.contains("constraints")) return root.contains("tlinks") && !root.contains("edges");
    const json& items = root["constraints"];
    if (!items.is_array() || items.empty() || !items[0].is_object()) return false;
    std::vector<std::string> keys;
    for (const auto& [key, value] : items[0].items()) keys.push_back(key);
    return is_header(keys) && located_at(document_.start(), [&] {
             return columns_named(keys, *input_.options);
           })[Role::document];
  }

  void declare_calculus() {
    std::string calculus;
    located_at(document_.start(), [&] { read_field(document_.value(), "calculus", calculus); });
    if (!calculus.empty()) vocabulary_->declare_calculus(calculus, document_.start());
  }

  Draft parse() {
    const json& root = document_.value();
    located_at(document_.start(), [&] {
      if (root.is_object() && root.contains("edges")) return parse_qualreas(root);
      if (root.is_object() && (root.contains("@context") || root.contains("@graph")))
        throw Error(std::string(json_ld_advice));
      if (!root.is_object() || !root.contains("constraints"))
        throw Error("expected an object with \"constraints\", or with qualreas's \"edges\"");
      parse_own(root);
    });
    return std::move(draft_);
  }

 private:
  template <class Visit>
  void for_each_item(const std::string& key, Visit visit) {
    const json& root = document_.value();
    if (!root.contains(key) || root[key].is_null()) return;
    if (!root[key].is_array()) throw Error(in_quotes(key) + " must be a list");
    for (std::size_t index = 0; index < root[key].size(); ++index) {
      const Location where = document_.place_of_item(key, index);
      span_ = document_.span_of_item(key, index);
      located_at(where, [&] { visit(root[key][index], where); });
    }
  }

  void add(const std::string& from, const std::string& relation, const std::string& to,
           ConstraintData constraint, const Location& where, Wording wording = Wording::list) {
    constraint.from = draft_.network.variables.intern(from);
    constraint.to = draft_.network.variables.intern(to);
    input_.add(draft_, constraint, vocabulary_->intern_at(relation, where, wording),
               from + " {" + relation + "} " + to, where.line, span_);
  }

  void parse_own(const json& root) {
    std::uint64_t version = format_version;
    read_field(root, "version", version);
    if (version != format_version) throw Error("this format version needs a newer qcn");
    refuse_misspelled_keys(root, {"format", "version", "name", "calculus", "variables", "constraints"});
    read_field(root, "name", draft_.network.name);
    declare_calculus();
    for_each_item("variables", [&](const json& name, const Location& /*where*/) {
      draft_.network.variables.intern(name_in(name));
    });
    for_each_item("constraints",
                  [&](const json& item, const Location& where) { parse_own_constraint(item, where); });
  }

  // Users may have kept anything under these keys, so a value that is no weight is no error.
  [[nodiscard]] double confidence_of(const json& item, const Location& where) const {
    for (const std::string key : {"confidence", "probability", "score"}) {
      if (!item.contains(key)) continue;
      try {
        double confidence = 1;
        read_field(item, key, confidence);
        return checked_weight(confidence);
      } catch (const Error& error) {
        input_.notice({where.file}, error.message() + ", so it is not used as a weight");
      }
    }
    return 1;
  }

  void parse_own_constraint(const json& item, const Location& where) {
    refuse_misspelled_keys(item, {"from", "to", "relations", "relation", "weight", "group", "hard"});
    const std::string key = item.contains("relation") ? "relation" : "relations";
    if (!item.contains("from") || !item.contains("to") ||
        item.contains("relation") == item.contains("relations") || item[key].is_null()) {
      throw Error("a constraint needs from, to and relations");
    }
    std::vector<std::string> relations;
    double weight = item.contains("weight") ? 1 : confidence_of(item, where);
    bool hard = false;
    read_field(item, key, relations);
    read_field(item, "weight", weight);
    read_field(item, "hard", hard);
    ConstraintData constraint{.hard = hard, .weight = checked_weight(weight, where)};
    if (item.contains("group") && !item["group"].is_null())
      constraint.group = draft_.network.group(name_in(item["group"])) & ConstraintData::no_group;
    add(name_in(item["from"]), joined(relations, ", "), name_in(item["to"]), constraint, where,
        Wording::prose);
  }

  void parse_qualreas(const json& root) {
    const std::map<std::string, std::string> calculi{
        {"linearintervalalgebra", "allen"}, {"linearpointalgebra", "point"}, {"rcc8algebra", "rcc8"}};
    std::string algebra = "Linear_Interval_Algebra";
    read_field(root, "algebra", algebra);
    if (!calculi.contains(folded(algebra))) {
      throw Error("qcn lacks the qualreas algebra " + in_quotes(algebra) +
                  "; it has Linear_Interval_Algebra, Linear_Point_Algebra and RCC8_Algebra");
    }
    vocabulary_->declare_calculus(calculi.at(folded(algebra)), document_.start());
    vocabulary_->settle_capitals(Capitals::upper);
    read_field(root, "name", draft_.network.name);
    for_each_item("nodes", [&](const json& node, const Location& /*where*/) {
      draft_.network.variables.intern(name_in(node.is_array() && !node.empty() ? node[0] : node));
    });
    // As in qualreas, a later edge on a pair replaces an earlier one, whichever way that points.
    std::map<std::pair<std::string, std::string>, const json*> latest;
    const auto pair_of = [](const json& edge) {
      if (!edge.is_array() || edge.size() < 2 || edge.size() > 3)
        throw Error("an edge reads [\"a\", \"b\", \"B|M\"]");
      return std::pair<std::string, std::string>(std::minmax(name_in(edge[0]), name_in(edge[1])));
    };
    std::size_t replaced_count = 0;
    for_each_item("edges", [&](const json& edge, const Location& /*where*/) {
      replaced_count += std::exchange(latest[pair_of(edge)], &edge) != nullptr ? 1U : 0U;
    });
    for_each_item("edges", [&](const json& edge, const Location& where) {
      if (replaced_count > 0) span_ = {};  // cutting an edge out could bring an earlier one back
      if (latest[pair_of(edge)] == &edge)
        add(name_in(edge[0]), qualreas_relation(root, edge), name_in(edge[1]), {}, where);
    });
    if (replaced_count == 0) return;
    input_.notice({input_.lines->name()},
                  fmt::format("as in qualreas, a later edge on the same pair replaces {} of the edges",
                              replaced_count));
    draft_.network.earlier_reading = "kept both of two edges on a pair";
  }

  std::string qualreas_relation(const json& root, const json& edge) {
    std::string relation;
    if (edge.size() == 3) convert_field(edge[2], "an edge's relation", relation);
    if (root.contains("abbreviations")) read_field(root["abbreviations"], std::string(relation), relation);
    if (!trimmed(relation).empty()) return relation;
    if (edge.size() == 3) draft_.network.earlier_reading = "took \"\" for the empty relation";
    return "any";
  }

  ParserInput input_;
  Span span_;  // of the item being read
  JsonDocument document_;
  Vocabulary* vocabulary_;
  Draft draft_;
};

// In ASCII, since reading changes exotic spaces.
std::string dumped(const nlohmann::ordered_json& value) {
  return value.dump(-1, ' ', true, json::error_handler_t::replace);
}

}  // namespace

Parser json_parser(const ParserInput& input) {
  return [input, table = Parser(), lines = std::shared_ptr<LineReader>(),
          is_done = false]() mutable -> std::optional<Draft> {
    if (table) return table();
    if (std::exchange(is_done, true)) return std::nullopt;
    JsonParser parser(input);
    if (!parser.holds_a_table()) return parser.parse();
    parser.declare_calculus();
    lines = std::make_shared<LineReader>(input.lines->again());
    table = table_parser({lines.get(), input.vocabulary, input.options}, json_list_rows);
    return table();
  };
}

std::string to_json_network(const NetworkData& network) {
  std::string text = dumped({{"format", format_name},
                             {"version", format_version},
                             {"name", network.name},
                             {"calculus", network.calculus->definition().source}});
  text.back() = ',';
  text += "\n\"variables\":[";
  for (Variable variable = 0; variable < network.variables.size(); ++variable)
    text.append(variable == 0 ? "" : ",").append(dumped(network.variables.name(variable)));
  text += "],\n\"constraints\":[";
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& constraint = network.constraints[index];
    nlohmann::ordered_json item{{"from", network.variables.name(constraint.from)},
                                {"relations", network.calculus->printed_names(network.relations.get(index))},
                                {"to", network.variables.name(constraint.to)}};
    if (constraint.weight != 1) item["weight"] = constraint.weight;
    if (constraint.group != ConstraintData::no_group) item["group"] = network.groups[constraint.group];
    if (constraint.hard) item["hard"] = true;
    text.append(index == 0 ? "\n  " : ",\n  ").append(dumped(item));
  }
  return text + "\n]}\n";
}

}  // namespace qcn
