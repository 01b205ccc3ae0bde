#include "library/api/named_constraint.hpp"

#include <string>

#include "base/text/unicode.hpp"
#include "files/vocabulary/relation_names.hpp"

namespace qcn {

namespace {

void take_names(const std::string& from, const std::string& to, const std::string& group, NetworkData& names,
                ConstraintData& constraint) {
  std::size_t variables = names.variables.size();
  for (const std::string* name : {&from, &to}) {
    if (!names.variables.find(checked_variable_name(*name))) ++variables;
  }
  if (variables > max_variables) throw Error(past_limits());
  constraint.from = names.variables.intern(from);
  constraint.to = names.variables.intern(to);
  if (!group.empty()) names.put_in_group(constraint, group);
}

}  // namespace

std::string_view checked_variable_name(std::string_view name) {
  if (name.empty() || !is_utf8(name)) throw Error("a variable's name must be UTF-8 text, and not empty");
  return name;
}

Statement numbered(const Constraint& constraint, NetworkData& names) {
  Statement result{{.hard = constraint.hard, .weight = checked_weight(constraint.weight)}, {}};
  // A new variable is an interval.
  const auto index_of = [&](const std::string& name) {
    return names.variables.find(name).value_or(names.variables.size());
  };
  const Operands operands = operands_of(names.variables, index_of(constraint.from), index_of(constraint.to));
  for (const std::string& name : constraint.relations) {
    // In a file, the other relation names may settle what a capital means. A single constraint has no such
    // context.
    if (names.calculus->domain() == Domain::intervals && is_ambiguous_capital(name))
      throw Error("conventions differ on " + in_quotes(name) + "; use lower case or the full name");
    const Phrase phrase = phrase_named(name, *names.calculus);
    for (const Comparison& comparison : phrase.comparisons) require_one_reading(comparison, operands);
    result.relation |= phrase.relation(*names.calculus, operands);
  }
  take_names(constraint.from, constraint.to, constraint.group, names, result.constraint);
  return result;
}

Statement numbered(const Gap& gap, const AmountTally& tally, NetworkData& names) {
  require_gap_fits(names, tally, gap.amounts);
  Statement result{{.hard = gap.hard, .weight = checked_weight(gap.weight)},
                   names.calculus->universal(),
                   {},
                   GapData{gap.from_endpoint, gap.to_endpoint, gap.amounts}};
  take_names(gap.from, gap.to, gap.group, names, result.constraint);
  return result;
}

Constraint named(const Statement& statement, const NetworkData& names) {
  const ConstraintData& data = statement.constraint;
  return {names.variables.name(data.from), names.calculus->printed_names(statement.relation),
          names.variables.name(data.to),   data.weight,
          names.group_name(data),          data.hard};
}

}  // namespace qcn
