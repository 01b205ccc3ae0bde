#include "library/results/conflict_text.hpp"

#include "base/text/text.hpp"

namespace qcn {
namespace {

std::string reason_as_text(const Statements& statements, const Conflict& conflict, const Control& control) {
  if (statements.network() == nullptr) return "";
  const auto [given, steps] = reason_for(*statements.network(), conflict, control);
  std::string text =
      given.empty() ? "" : "  Given these hard constraints:\n" + statements.each_as_text(given);
  if (!steps.empty()) text += "  Why:\n";
  for (const std::string& step : steps) text += "    " + printable(step) + "\n";
  return text;
}

}  // namespace

std::string conflict_as_text(const Statements& statements, const Conflict& conflict, const Control& control) {
  return statements.members_as_text(conflict) + reason_as_text(statements, conflict, control);
}

std::string hard_conflict_as_text(const Statements& statements, const Conflict& conflict) {
  return "  What is marked hard conflicts by itself, so no repair exists:\n" +
         statements.each_as_text(conflict) + reason_as_text(statements, conflict, {});
}

}  // namespace qcn
