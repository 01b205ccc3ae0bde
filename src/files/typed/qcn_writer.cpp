#include <fmt/format.h>

#include <string>

#include "base/text/amount_words.hpp"
#include "base/text/date_words.hpp"
#include "files/typed/qcn_text.hpp"
#include "files/typed/qcn_tokens.hpp"
#include "files/vocabulary/label_texts.hpp"

namespace qcn {
namespace {

std::string attributes_of(const NetworkData& network, const ConstraintData& constraint) {
  std::vector<std::string> attributes;
  if (constraint.hard) attributes.emplace_back("hard");
  if (constraint.weight != 1) attributes.push_back(fmt::format("weight={}", constraint.weight));
  if (constraint.group != ConstraintData::no_group)
    attributes.push_back("group=" + qcn_name(network.group_name(constraint)));
  return attributes.empty() ? "" : "  [" + joined(attributes, ", ") + "]";
}

template <class Spell>
std::string gap_statement(const NetworkData& network, ConstraintIndex index, Spell spell) {
  // At the start of a long line, such a name would be taken for the bullet of a list.
  const auto name = [&](Variable variable) {
    return is_among(spell(variable), "- * • –") ? '"' + spell(variable) + '"' : spell(variable);
  };
  const GapData& gap = *network.gap(index);
  return gap_sentence({name(network.constraint(index).from), gap.from, name(network.constraint(index).to),
                       gap.to, gap.amounts});
}

}  // namespace

std::string spelled_name(const NetworkData& network, Variable variable) {
  const std::string name = network.variables.name(variable);
  return network.variables.is_date(variable) && name.starts_with('@') ? printable(date_name_with_eras(name))
                                                                      : qcn_name(name, false);
}

std::string qcn_statement(const NetworkData& network, Variable from, const Relation& relation, Variable to) {
  return fmt::format("{} {} {}", spelled_name(network, from),
                     qcn_relation(network.calculus->printed_names(relation)), spelled_name(network, to));
}

std::string qcn_statement(const NetworkData& network, ConstraintIndex index) {
  if (network.gap(index) != nullptr)
    return gap_statement(network, index, [&](Variable variable) { return spelled_name(network, variable); });
  return qcn_statement(network, network.constraint(index).from, network.relation(index),
                       network.constraint(index).to);
}

std::string constraint_text(const NetworkData& network, ConstraintIndex index) {
  const std::string_view text = network.provenance.quotation(index).text;
  return text.empty() ? qcn_statement(network, index) : std::string(text);
}

std::string to_qcn(const NetworkData& network) {
  std::string text = "calculus " + qcn_name(network.calculus->definition().source) + "\n";
  std::vector<bool> mentioned(network.variables.size());
  bool has_other_names = false;
  for (Variable variable = network.variables.numbered_count();
       variable < mentioned.size() && !has_other_names; ++variable)
    has_other_names = !parse_unsigned(network.variables.name(variable));
  std::vector<std::string> spelled(mentioned.size());
  const auto name = [&](Variable variable) -> const std::string& {
    if (!spelled[variable].empty()) return spelled[variable];
    const std::string own = network.variables.name(variable);
    return spelled[variable] = has_other_names && is_like_a_year(own)
                                   ? '"' + own + '"'
                                   : qcn_name(own, network.variables.is_date(variable));
  };
  LabelTexts labels(network, [&](const Relation& label) {
    return " " + qcn_relation(network.calculus->printed_names(label)) + " ";
  });
  for (Variable variable = 0; variable < mentioned.size(); ++variable) {
    mentioned[variable] = network.variables.is_instant(variable);
    if (mentioned[variable]) text += "instant " + name(variable) + "\n";
  }
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& constraint = network.constraint(index);
    mentioned[constraint.from] = mentioned[constraint.to] = true;
    if (network.gap(index) != nullptr) {
      text += gap_statement(network, index, name);
    } else {
      text.append(name(constraint.from)).append(labels.of(index)).append(name(constraint.to));
    }
    text.append(attributes_of(network, constraint)).push_back('\n');
  }
  for (Variable variable = 0; variable < mentioned.size(); ++variable) {
    if (!mentioned[variable]) text += "variable " + name(variable) + "\n";
  }
  return text;
}

}  // namespace qcn
