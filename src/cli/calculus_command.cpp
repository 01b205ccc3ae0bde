#include <fmt/core.h>

#include "calculus/builtin.hpp"
#include "calculus/open_calculus.hpp"
#include "cli/command.hpp"
#include "formats/json_writer.hpp"

namespace qcn::cli {
namespace {

std::string summary_line(const CalculusData& calculus) {
  std::vector<std::string> classes;
  for (const auto& each : calculus.classes()) {
    classes.push_back(each->listed().empty() ? each->name()
                                             : fmt::format("{} ({})", each->name(), each->listed().size()));
  }
  return printable(fmt::format("{}: {} base relations; classes {}; closure {} scenarios", calculus.name(),
                               calculus.size(), joined(classes, ", "),
                               calculus.closure_decides() ? "decides" : "is not known to decide")) +
         "\n";
}

JsonWriter begin_json_summary(const CalculusData& calculus) {
  JsonWriter json;
  json.begin_object().key("calculus").string(calculus.name()).key("size").integer(calculus.size());
  json.key("closure_decides").boolean(calculus.closure_decides()).key("classes").begin_object();
  for (const auto& each : calculus.classes()) {
    json.key(each->name())
        .integer(each->listed().empty() ? calculus.size() : static_cast<std::int64_t>(each->listed().size()));
  }
  json.end_object();
  return json;
}

std::string tables_as_text(const CalculusData& calculus) {
  std::string text = summary_line(calculus) + "\nsymbol  name            converse  weight  other names\n";
  for (const BaseRelationInfo& base : calculus.definition().bases) {
    const std::string row =
        fmt::format("{:7} {:15} {:9} {:<7} {}", base.symbol, base.printed_name,
                    calculus.base(base.converse).symbol, base.weight, joined(base.aliases, " "));
    text += printable(trimmed(row)) + "\n";
  }
  text += "\nidentity " + printable(calculus.base(calculus.identity()).symbol) + "\n\n";
  for (const BaseRelation a : calculus.universal()) {
    for (const BaseRelation b : calculus.universal()) {
      text += printable(fmt::format("{} : {} :: {}", calculus.base(a).symbol, calculus.base(b).symbol,
                                    calculus.bracketed(calculus.compose(a, b)))) +
              "\n";
    }
  }
  return text;
}

std::string tables_as_json(const CalculusData& calculus) {
  JsonWriter json = begin_json_summary(calculus);
  json.key("identity").string(calculus.base(calculus.identity()).symbol).key("relations").begin_array();
  for (const BaseRelation a : calculus.universal()) {
    const BaseRelationInfo& base = calculus.base(a);
    json.begin_object()
        .key("symbol")
        .string(base.symbol)
        .key("name")
        .string(base.printed_name)
        .key("aliases")
        .strings(base.aliases);
    json.key("converse")
        .string(calculus.base(base.converse).symbol)
        .key("weight")
        .integer(base.weight)
        .key("composition")
        .begin_object();
    for (const BaseRelation b : calculus.universal())
      json.key(calculus.base(b).symbol).strings(calculus.symbols(calculus.compose(a, b)));
    json.end_object().end_object();
  }
  return json.end_array().end_object().take_line();
}

std::vector<std::string> examples_of(const Breaches& breaches) {
  std::vector<std::string> lines;
  for (const Error& example : breaches.examples) lines.emplace_back(example.what());
  return lines;
}

std::string listed(const Breaches& breaches) {
  std::string text;
  for (const std::string& example : examples_of(breaches)) text += example + "\n";
  if (breaches.count > breaches.examples.size())
    text += fmt::format("and {} more\n", breaches.count - breaches.examples.size());
  return text;
}

void check(const std::string& name, bool as_json, Console& console) {
  const LawReport report = check_calculus(name);
  const bool valid = report.required.count == 0;
  if (!valid) console.record(ExitCode::rejected);
  if (as_json) {
    JsonWriter json;
    json.begin_object()
        .key("calculus")
        .string(name)
        .key("valid")
        .boolean(valid)
        .key("faults")
        .strings(examples_of(report.required));
    console.print(json.key("warnings").strings(examples_of(report.advisory)).end_object().take_line());
    return;
  }
  console.print(
      listed(report.required) + listed(report.advisory) + printable(name) +
      (valid ? ": the tables are complete and obey the identity and converse laws\n" : ": rejected\n"));
}

void run_calculus(const Arguments& arguments, Console& console) {
  const std::vector<std::string>& operands = arguments.operands();
  const std::string action = operands.empty() ? "" : operands.front();
  const bool as_json = arguments.has("json");
  if (action == "list" && operands.size() == 1) {
    for (const std::string& name : builtin_names()) {
      const CalculusData& calculus = *builtin_calculus(name);
      console.print(as_json ? begin_json_summary(calculus).end_object().take_line() : summary_line(calculus));
    }
  } else if (action == "show" && operands.size() == 2) {
    const CalculusPtr calculus =
        load_calculus(operands[1], {!arguments.has("no-calculus-check"), console.notifier()}).data();
    console.print(as_json ? tables_as_json(*calculus) : tables_as_text(*calculus));
  } else if (action == "check" && operands.size() == 2) {
    check(operands[1], as_json, console);
  } else {
    throw Error("expected 'calculus list', 'calculus show NAME' or 'calculus check NAME'");
  }
}

}  // namespace

Command calculus_command() {
  return {"calculus",
          "list | show NAME|PATH | check NAME|PATH",
          "List the calculi, print one's tables, or check their laws",
          "qcn calculus show rcc8",
          {{"json", "", "print JSON"},
           {"no-calculus-check", "", "show a calculus even if its tables break a law"}},
          run_calculus,
          {"list", "show", "check"}};
}

}  // namespace qcn::cli
