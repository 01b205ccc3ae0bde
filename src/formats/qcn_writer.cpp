#include <fmt/core.h>

#include "formats/qcn_text.hpp"
#include "formats/qcn_tokens.hpp"

namespace qcn {
namespace {

std::string attributes_of(const Network& network, const Constraint& constraint) {
  std::vector<std::string> attributes;
  if (constraint.hard) attributes.emplace_back("hard");
  if (constraint.weight != 1) attributes.push_back(fmt::format("weight={}", constraint.weight));
  if (constraint.group != Constraint::no_group)
    attributes.push_back("group=" + qcn_name(network.groups[constraint.group]));
  return attributes.empty() ? "" : "  [" + joined(attributes, ", ") + "]";
}

}  // namespace

std::string qcn_statement(const Network& network, ConstraintIndex index) {
  const Constraint& constraint = network.constraints[index];
  const std::vector<std::string> names = network.calculus->printed_names(network.relations.get(index));
  return fmt::format("{} {} {}", qcn_name(network.variables.name(constraint.from)),
                     names.size() == 1 ? names.front() : "{" + joined(names, ", ") + "}",
                     qcn_name(network.variables.name(constraint.to)));
}

std::string to_qcn(const Network& network) {
  std::string text = "calculus " + qcn_name(network.calculus->definition().source) + "\n";
  std::vector<bool> mentioned(network.variables.size());
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const Constraint& constraint = network.constraints[index];
    mentioned[constraint.from] = mentioned[constraint.to] = true;
    text += qcn_statement(network, index) + attributes_of(network, constraint) + "\n";
  }
  for (Variable variable = 0; variable < mentioned.size(); ++variable) {
    if (!mentioned[variable]) text += "variable " + qcn_name(network.variables.name(variable)) + "\n";
  }
  return text;
}

}  // namespace qcn
