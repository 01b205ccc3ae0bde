#include "files/tables/table_writer.hpp"

#include <fmt/format.h>

#include "base/text/csv_cell.hpp"
#include "base/text/unicode.hpp"

namespace qcn {

namespace {

std::string cell_for(Variable variable, const Variables& variables, bool is_named) {
  // A space keeps spreadsheets from running a date's @ as a formula. The usual apostrophe would make the date
  // a name.
  if (variables.is_date(variable)) return " " + variables.name(variable);
  return is_named ? csv_cell(variables.name(variable)) : std::to_string(variable);
}

}  // namespace

bool csv_holds_names(const NetworkData& network) {
  for (Variable variable = 0; !network.variables.are_numbered() && variable < network.variables.size();
       ++variable) {
    const std::string name = network.variables.name(variable);
    if (with_plain_spaces(name) != name ||
        name.find_first_of(std::string_view("\r\0", 2)) != std::string::npos)
      return false;
  }
  return true;
}

std::string to_csv(const NetworkData& network, std::string_view separator, const std::string& document,
                   bool has_header) {
  const bool named = csv_holds_names(network);

  const std::string& calculus = network.calculus->definition().source;

  const auto variable_cell = [&](Variable variable) { return cell_for(variable, network.variables, named); };
  const auto line = [&](const std::string& first, std::vector<std::string> cells, const std::string& last) {
    if (!document.empty()) cells.insert(cells.begin(), csv_cell(first));
    if (calculus != "allen") cells.push_back(csv_cell(last));
    return joined(cells, separator) + "\n";
  };
  std::string text =
      has_header ? line("document", {"from", "relation", "to", "weight", "group", "hard"}, "calculus") : "";
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& constraint = network.constraint(index);
    const std::vector<std::string> relations = network.calculus->printed_names(network.relation(index));
    text +=
        line(document,
             {variable_cell(constraint.from),
              relations.empty() ? "{}" : csv_cell(joined(relations, network.calculus->find("|") ? " " : "|")),
              variable_cell(constraint.to), fmt::format("{}", constraint.weight),
              constraint.group == ConstraintData::no_group ? "" : csv_cell(network.group_name(constraint)),
              constraint.hard ? "yes" : "no"},
             calculus);
  }
  for (Variable variable = 0; network.variables.has_kinds() && variable < network.variables.size();
       ++variable) {
    if (network.variables.is_instant(variable))
      text += line(document, {variable_cell(variable), "instant", "", "", "", ""}, calculus);
  }
  // A document exists only if it has a row, so an empty network gets a row that says nothing.
  if (network.size() == 0 && !document.empty()) {
    const std::string variable = network.variables.size() > 0 ? variable_cell(0) : "0";
    text += line(document, {variable, "any", variable, "1", "", "no"}, calculus);
  }
  return text;
}

}  // namespace qcn
