#include <fmt/format.h>

#include "base/text/json_writer.hpp"
#include "base/text/text.hpp"
#include "programs/cli/command.hpp"
#include "qcn/calculus.hpp"

namespace qcn::cli {
namespace {

std::string summary_line(const Calculus& calculus) {
  std::vector<std::string> classes;
  for (const auto& [name, size] : calculus.classes())
    classes.push_back(classes.empty() ? name : fmt::format("{} ({})", name, size));
  return printable(fmt::format("{}: {} base relations; classes {}; closure {} scenarios", calculus.name(),
                               calculus.size(), joined(classes, ", "),
                               calculus.closure_decides() ? "decides" : "is not known to decide")) +
         "\n";
}

JsonWriter begin_json_summary(const Calculus& calculus) {
  JsonWriter json;
  json.begin_object().key("calculus").string(calculus.name()).key("size").integer(calculus.size());
  json.key("closure_decides").boolean(calculus.closure_decides()).key("classes").begin_object();
  for (const auto& [name, size] : calculus.classes()) json.key(name).integer(static_cast<std::int64_t>(size));
  json.end_object();
  return json;
}

class Tables {
 public:
  explicit Tables(const Calculus& calculus) : calculus_(calculus) {
    for (BaseRelation base = 0; base < calculus.size(); ++base) relations_.push_back(calculus.relation(base));
  }

  [[nodiscard]] std::string as_text() const {
    std::string text = summary_line(calculus_) + "\nsymbol  name            converse  weight  other names\n";
    for (const RelationInfo& base : relations_) {
      const std::string row = fmt::format("{:7} {:15} {:9} {:<7} {}", base.symbol, base.name,
                                          symbol(base.converse), base.weight, joined(base.aliases, " "));
      text += printable(trimmed(row)) + "\n";
    }
    text += "\nidentity " + printable(symbol(calculus_.identity())) + "\n\n";
    for (BaseRelation a = 0; a < relations_.size(); ++a) {
      for (BaseRelation b = 0; b < relations_.size(); ++b) {
        std::string entry = symbol(a) + " : " + symbol(b) + " :: ( ";
        for (const std::string& result : composition(a, b)) entry += result + " ";
        text += printable(entry) + ")\n";
      }
    }
    return text;
  }

  [[nodiscard]] std::string as_json() const {
    JsonWriter json = begin_json_summary(calculus_);
    json.key("identity").string(symbol(calculus_.identity())).key("relations").begin_array();
    for (BaseRelation a = 0; a < relations_.size(); ++a) {
      const RelationInfo& base = relations_[a];
      json.begin_object().key("symbol").string(base.symbol).key("name").string(base.name);
      json.key("aliases").strings(base.aliases).key("converse").string(symbol(base.converse));
      json.key("weight").integer(base.weight).key("composition").begin_object();
      for (BaseRelation b = 0; b < relations_.size(); ++b) json.key(symbol(b)).strings(composition(a, b));
      json.end_object().end_object();
    }
    return json.end_array().end_object().take_line();
  }

 private:
  [[nodiscard]] const std::string& symbol(BaseRelation base) const { return relations_[base].symbol; }

  [[nodiscard]] std::vector<std::string> composition(BaseRelation a, BaseRelation b) const {
    std::vector<std::string> symbols;
    for (const BaseRelation result : calculus_.compose(a, b)) symbols.push_back(symbol(result));
    return symbols;
  }

  Calculus calculus_;
  std::vector<RelationInfo> relations_;
};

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
    for (const std::string& name : builtin_calculi()) {
      const Calculus calculus = load_calculus(name);
      console.print(as_json ? begin_json_summary(calculus).end_object().take_line() : summary_line(calculus));
    }
  } else if (action == "show" && operands.size() == 2) {
    const Tables tables(
        load_calculus(operands[1], {!arguments.has("no-calculus-check"), console.notifier()}));
    console.print(as_json ? tables.as_json() : tables.as_text());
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
