#include "files/json/json_network.hpp"

#include <fmt/format.h>

#include <array>
#include <vector>

#include "base/input/json_reader.hpp"
#include "base/text/amount_words.hpp"
#include "files/json/json_draft.hpp"
#include "files/json/qualreas.hpp"
#include "files/tables/table_parser.hpp"

namespace qcn {
namespace {

using nlohmann::json;

constexpr std::string_view format_name = "qcn-network";
// Version 2 adds instants and dates, and version 3 gaps. A network is written in the lowest that holds it.
constexpr std::uint64_t newest_version = 3;
constexpr std::string_view json_ld_advice =
    "this is JSON-LD, which qcn does not read; convert it to Turtle or N-Triples";

// Users may keep fields of their own in the file, but a slip such as "wieght" must not pass for one.
void refuse_misspelled_keys(const json& object, const std::vector<std::string>& keys) {
  if (!object.is_object()) throw Error("expected an object with from, to and relations");
  for (const auto& [key, value] : object.items()) {
    if (std::ranges::count(keys, key) > 0) continue;
    const std::string hint = did_you_mean(key, keys);
    if (!hint.empty()) throw Error("unknown key " + in_quotes(key) + hint);
  }
}

class JsonParser : public JsonDraft {
 public:
  using JsonDraft::JsonDraft;

  // Is the document really a table? A list of objects is, as data frames are saved and as tieval has its
  // links. So is a list of constraints that name their documents.
  [[nodiscard]] bool holds_a_table() const {
    const json& root = document.value();
    if (root.is_array() && !root.empty() && root[0].contains("@id"))
      throw Error(document.start(), std::string(json_ld_advice));
    if (!root.is_object()) return root.is_array();
    if (!root.contains("constraints")) return root.contains("tlinks") && !root.contains("edges");
    const json& items = root["constraints"];
    if (!items.is_array() || items.empty() || !items[0].is_object()) return false;
    std::vector<std::string> keys;
    for (const auto& [key, value] : items[0].items()) keys.push_back(key);
    return is_header(keys) &&
           located_at(document.start(), [&] { return columns_named(keys, *input.options); })[Role::document];
  }

  void declare_calculus() {
    std::string calculus;
    located_at(document.start(), [&] { read_field(document.value(), "calculus", calculus); });
    if (!calculus.empty()) vocabulary->declare_calculus(calculus, document.start());
  }

  Draft parse() {
    const json& root = document.value();
    located_at(document.start(), [&] {
      if (root.is_object() && root.contains("edges")) return read_qualreas(*this);
      if (root.is_object() && (root.contains("@context") || root.contains("@graph")))
        throw Error(std::string(json_ld_advice));
      if (!root.is_object() || !root.contains("constraints"))
        throw Error("expected an object with \"constraints\", or with qualreas's \"edges\"");
      parse_own(root);
    });
    return std::move(draft);
  }

 private:
  void parse_own(const json& root) {
    std::uint64_t version = newest_version;
    read_field(root, "version", version);
    has_gaps_ = version >= 3;
    if (version == 0 || version > newest_version) throw Error("this format version needs a newer qcn");
    const bool has_kinds = root.contains("version") && version > 1;
    marks_dates = version > 1 && !(has_kinds && root.contains("dates"));
    refuse_misspelled_keys(root, {"format", "version", "name", "calculus", "variables", "constraints"});
    read_field(root, "name", draft.network.name);
    declare_calculus();
    for_each_item("variables",
                  [&](const json& name, const Location& where) { variable(name_in(name), where); });
    for_each_item("constraints",
                  [&](const json& item, const Location& where) { parse_own_constraint(item, where); });
    if (has_kinds) return parse_kinds();
    // Version 1 left the key "instants" to the user, so there it cannot count.
    if (root.contains("instants"))
      input.notices->tell(NoticeKind::passed_over, {document.start().file},
                          R"("instants" is passed over, since the file has no "version": 2)");
  }

  void parse_kinds() {
    for_each_item("instants", [&](const json& name, const Location& where) {
      draft.marks.instants.emplace(variable(name_in(name), where), where);
    });
    for_each_item("dates", [&](const json& name, const Location& where) {
      if (!calendar::is_marked_date(name_in(name))) throw Error("expected a date such as @1789-07-14");
      draft.marks.dates.emplace(variable(name_in(name), where), where);
    });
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
        input.notices->tell(NoticeKind::passed_over, where, "{}, so it is not used as a weight",
                            error.message());
      }
    }
    return 1;
  }

  ConstraintData attributes_of(const json& item, const Location& where) {
    double weight = item.contains("weight") ? 1 : confidence_of(item, where);
    bool hard = false;
    read_field(item, "weight", weight);
    read_field(item, "hard", hard);
    ConstraintData constraint{.hard = hard, .weight = checked_weight(weight, where)};
    if (item.contains("group") && !item["group"].is_null())
      draft.network.put_in_group(constraint, name_in(item["group"]));
    return constraint;
  }

  void parse_gap(const json& item, const Location& where) {
    const bool is_length = item.contains("lasts");
    refuse_misspelled_keys(item, {"of", "lasts", "from", "to", "gap", "between", "weight", "group", "hard"});
    if (!has_gaps_) throw Error(R"(lengths and gaps need "version": 3)");
    if (is_length ? !item.contains("of") || item.contains("gap")
                  : !item.contains("from") || !item.contains("to"))
      throw Error("a length needs of and lasts, and a gap needs from, to and gap");
    std::vector<std::string> between{is_length ? "start" : "end", is_length ? "end" : "start"};
    if (!is_length) read_field(item, "between", between);
    if (between.size() != 2 || !is_among(between[0], "start end") || !is_among(between[1], "start end"))
      throw Error(R"("between" must be a pair of endpoints, such as ["end", "start"])");
    const auto endpoint = [&](std::size_t at) {
      return between[at] == "start" ? Endpoint::start : Endpoint::end;
    };
    const json& amounts = item[is_length ? "lasts" : "gap"];
    const Gap gap{name_in(item[is_length ? "of" : "from"]), endpoint(0),
                  name_in(item[is_length ? "of" : "to"]), endpoint(1),
                  read_amounts(amounts.is_string() ? amounts.get<std::string>() : amounts.dump())};
    ConstraintData constraint = attributes_of(item, where);
    constraint.from = variable(gap.from, where);
    constraint.to = variable(gap.to, where);
    input.add_gap(draft, constraint, {gap.from_endpoint, gap.to_endpoint, gap.amounts}, gap_sentence(gap),
                  where, span);
  }

  void parse_own_constraint(const json& item, const Location& where) {
    const bool has_amount = item.contains("lasts") || item.contains("gap");
    if (has_amount && !item.contains("relation") && !item.contains("relations"))
      return parse_gap(item, where);
    // Before there were gaps, these keys were the user's own.
    if (has_amount)
      input.notices->tell(NoticeKind::passed_over, where,
                          "an amount beside relations is passed over; make it a constraint of its own");
    refuse_misspelled_keys(item, {"from", "to", "relations", "relation", "weight", "group", "hard"});
    const std::string key = item.contains("relation") ? "relation" : "relations";
    if (!item.contains("from") || !item.contains("to") ||
        item.contains("relation") == item.contains("relations") || item[key].is_null()) {
      throw Error("a constraint needs from, to and relations");
    }
    std::vector<std::string> relations;
    read_field(item, key, relations);
    const ConstraintData constraint = attributes_of(item, where);
    add(name_in(item["from"]), joined(relations, ", "), name_in(item["to"]), constraint, where,
        Wording::prose);
  }

  bool has_gaps_ = false;  // may the file have any?
};

nlohmann::ordered_json item_for(const NetworkData& network, ConstraintIndex index) {
  const ConstraintData& constraint = network.constraint(index);
  if (network.gap(index) == nullptr)
    return {{"from", network.variables.name(constraint.from)},
            {"relations", network.calculus->printed_names(network.relation(index))},
            {"to", network.variables.name(constraint.to)}};
  const Gap gap = with_a_least(named_gap(network.statement(index), network).value());
  if (is_length(gap)) return {{"of", gap.from}, {"lasts", format_amounts(gap.amounts)}};
  return {{"from", gap.from},
          {"to", gap.to},
          {"gap", format_amounts(gap.amounts)},
          {"between", std::array{name_of(gap.from_endpoint), name_of(gap.to_endpoint)}}};
}

// Writes ASCII with escapes, since reading would turn raw exotic spaces into plain ones.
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
    table = table_parser({lines.get(), input.vocabulary, input.options, input.notices}, json_list_rows);
    return table();
  };
}

std::string to_json_network(const NetworkData& network) {
  const unsigned version = network.has_gaps() ? 3 : network.variables.has_kinds() ? 2 : 1;
  std::string text = dumped({{"format", format_name},
                             {"version", version},
                             {"name", network.name},
                             {"calculus", network.calculus->definition().source}});
  text.back() = ',';
  const auto add_list = [&](const std::string& key, std::optional<TimeKind> kind) {
    std::vector<std::string> names;
    for (Variable variable = 0; variable < network.variables.size(); ++variable) {
      if (!kind || network.variables.kind(variable) == kind)
        names.push_back(dumped(network.variables.name(variable)));
    }
    text += "\n\"" + key + "\":[" + joined(names, ",") + "],";
  };
  add_list("variables", std::nullopt);
  if (version > 1) add_list("instants", TimeKind::instant);
  if (version > 1) add_list("dates", TimeKind::date);
  text += "\n\"constraints\":[";
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& constraint = network.constraint(index);
    nlohmann::ordered_json item = item_for(network, index);
    if (constraint.weight != 1) item["weight"] = constraint.weight;
    if (constraint.group != ConstraintData::no_group) item["group"] = network.group_name(constraint);
    if (constraint.hard) item["hard"] = true;
    text.append(index == 0 ? "\n  " : ",\n  ").append(dumped(item));
  }
  return text + "\n]}\n";
}

}  // namespace qcn
