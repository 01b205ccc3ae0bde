#include <fmt/format.h>

#include "files/dot/dot.hpp"

namespace qcn {
namespace {

// In a label, Graphviz expands backslash escapes and HTML entities.
std::string dot_text(std::string_view text) {
  return '"' + replaced(replaced(replaced(printable(text), "\\", "\\\\"), "\"", "\\\""), "&", "&amp;") + '"';
}

}  // namespace

std::string to_dot(const NetworkData& network) {
  std::string text = "digraph {\n  label=" + dot_text(network.name) + ";\n";
  if (network.calculus->definition().source != "allen")
    text += "  calculus=" + dot_text(network.calculus->definition().source) + ";\n";
  for (Variable variable = 0; variable < network.variables.size(); ++variable) {
    const std::string name = network.variables.name(variable);
    std::string_view kind = network.variables.is_instant(variable) ? ", kind=instant" : "";
    if (could_be_marked_date(name) && network.variables.kind(variable) == TimeKind::interval)
      kind = ", kind=interval";
    text += fmt::format("  v{} [label={}{}];\n", variable, dot_text(name), kind);
  }
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& constraint = network.constraint(index);
    const std::vector<std::string> names = network.calculus->printed_names(network.relation(index));
    std::string label = names.empty() ? "{}" : joined(names, ", ");
    if (constraint.weight != 1) label += fmt::format(" [weight={}]", constraint.weight);
    if (constraint.group != ConstraintData::no_group)
      label += " [group=" + network.group_name(constraint) + "]";
    text += fmt::format("  v{} -> v{} [label={}{}];\n", constraint.from, constraint.to, dot_text(label),
                        constraint.hard ? ", style=bold, hard=true" : "");
  }
  return text + "}\n";
}

}  // namespace qcn
