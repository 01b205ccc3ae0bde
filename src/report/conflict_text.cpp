#include "report/conflict_text.hpp"

#include "conflicts/explain.hpp"
#include "report/members_view.hpp"
#include "report/reason.hpp"

namespace qcn {
namespace {

std::string reason_as_text(const SoftConstraints& subject, const std::vector<std::uint32_t>& items) {
  if (subject.network() == nullptr) return "";
  std::string text;
  for (const std::string& line : reason_in_steps(*subject.network(), items))
    text += "    " + printable(line) + "\n";
  return text.empty() ? "" : "  Why:\n" + text;
}

}  // namespace

std::vector<std::uint32_t> hard_support(const SoftConstraints& subject, const cores::Groups& conflict,
                                        const Stop& stop) {
  if (subject.network() == nullptr || subject.members().hard_items().empty()) return {};
  // With the roles exchanged, the conflict is given and the hard constraints are to blame.
  const std::vector<std::uint32_t> items = subject.members().items_with_hard(conflict);
  NetworkData exchanged = subnetwork(*subject.network(), items);
  for (std::size_t at = 0; at < items.size(); ++at)
    exchanged.constraints[at].hard = subject.members().member_of(items[at]) != Members::hard;

  const SoftConstraints exchanged_subject(exchanged);
  const Explanation explanation = explain(exchanged_subject, {}, stop);
  cores::Groups support =
      explanation.proven ? exchanged_subject.members_of(explanation.conflicts.at(0)) : cores::Groups();
  for (std::uint32_t& item : support) item = subject.members().hard_items()[item];
  return support;
}

std::string conflict_as_text(const SoftConstraints& subject, const cores::Groups& conflict,
                             const Stop& stop) {
  std::string text = members_as_text(subject, conflict);
  const std::vector<std::uint32_t> support = hard_support(subject, conflict, stop);
  if (!support.empty()) text += "  Given these hard constraints:\n" + items_as_text(subject, support);
  return text + reason_as_text(subject, cores::united(subject.members().items_of(conflict), support));
}

std::string hard_conflict_as_text(const SoftConstraints& subject, const std::vector<std::uint32_t>& items) {
  return "  What is marked hard conflicts by itself, so no repair exists:\n" + items_as_text(subject, items) +
         reason_as_text(subject, items);
}

}  // namespace qcn
