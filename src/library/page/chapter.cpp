#include "library/page/chapter.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "library/page/conflict_picture.hpp"
#include "library/page/markup.hpp"
#include "library/page/timeline_section.hpp"
#include "library/results/range_text.hpp"
#include "library/results/statements.hpp"

namespace qcn {
namespace {

// Each line of the text as a block of its own, indented as it is, but free to wrap.
std::string as_lines(std::string_view text, const std::string& style) {
  std::string html = "<div class=\"" + style + "\">";
  const std::size_t margin = text.find_first_not_of(' ');
  for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos; text.remove_prefix(end + 1)) {
    html += fmt::format(R"(<p style="margin-left:{}ch">{}</p>)", text.find_first_not_of(' ') - margin,
                        markup_text(trimmed(text.substr(0, end))));
  }
  return html + "</div>\n";
}

// What the user wrote. To the network each date is a variable too, which a constraint ties to its event.
std::string size_of(const Network& network) {
  if (!has_dates(network))
    return pluralised(network.variable_count(), "variable") + " and " +
           pluralised(network.constraint_count(), "constraint");
  std::size_t events = 0;
  for (Variable variable = 0; variable < network.variable_count(); ++variable)
    events += network.kind(variable) == TimeKind::date ? 0U : 1U;
  const auto is_date = [&](const std::string& name) {
    return network.kind(network.variable(name)) == TimeKind::date;
  };
  std::size_t others = 0;
  for (std::uint64_t id = 1; id <= network.constraint_count(); ++id) {
    const Constraint each = network.constraint(ConstraintId{id});
    others += is_date(each.from) || is_date(each.to) ? 0U : 1U;
  }
  return pluralised(events, "event") + " with " + pluralised(network.constraint_count() - others, "date") +
         (others == 0 ? "" : " and " + pluralised(others, "other statement"));
}

std::string solution_section(const Network& network, const SolutionFindings& solved,
                             const std::string& occasion, bool order_only) {
  return fmt::format("<h2>{}{}</h2>\n", solved.solution.timeline.empty() ? "The variables" : "A timeline",
                     occasion) +
         timeline_section(network, solved, order_only);
}

class ConflictSections {
 public:
  ConflictSections(const Network& network, const Findings& findings, bool order_only)
      : network_(&network), findings_(&findings), order_only_(order_only), statements_(network) {
    if (findings.repaired)
      dropped_.insert(findings.repaired->repair.removed->begin(), findings.repaired->repair.removed->end());
  }

  [[nodiscard]] std::string html() const {
    if (!findings_->conflict) return "<p>No conflict was found in time.</p>\n";
    const std::string conflict = conflict_section(*findings_->conflict);
    if (findings_->conflict->blamed.empty())
      return "<h2>The hard constraints conflict by themselves, so no repair exists</h2>\n" + conflict;
    return fmt::format(
        "<h2>{}</h2>\n{}{}",
        findings_->is_conflict_smallest ? "The smallest conflict" : "A conflict, not proven smallest",
        conflict,
        findings_->repaired ? repair_section(*findings_->repaired) : "<p>No repair was found in time.</p>\n");
  }

 private:
  [[nodiscard]] std::string conflict_section(const ReasonedConflict& conflict) const {
    Conflict both;
    std::ranges::merge(conflict.blamed, conflict.hard, std::back_inserter(both));
    std::string html = "<div class=\"conflict\">" + conflict_picture(*network_, both, dropped_) + "<div>\n";
    if (!conflict.blamed.empty())
      html += "<h3>" + statements_.count_members(conflict.blamed) + "</h3>\n" +
              as_lines(statements_.members_as_text(conflict.blamed), "lines");
    if (!conflict.hard.empty())
      html += "<h3>Hard constraints</h3>\n" + as_lines(statements_.each_as_text(conflict.hard), "lines");
    if (!conflict.steps.empty())
      html += "<h3>Why</h3>\n" + as_lines(joined(conflict.steps, "\n") + "\n", "reason");
    return html + "</div></div>\n";
  }

  [[nodiscard]] std::string repair_section(const RepairFindings& found) const {
    std::string html = fmt::format(
        "<h2>{}</h2>\n<p>Dropping {}, at a cost of {}, ends every conflict. Open one to see a conflict that "
        "it ends.</p>\n",
        found.repair.proven ? "The cheapest repair" : "A repair, not proven cheapest",
        statements_.count_members(*found.repair.removed), found.repair.cost);
    for (const DroppedMember& member : found.members) {
      const char* otherwise =
          member.can_be_put_back ? "<p>It can be put back.</p>\n" : "<p>None was found in time.</p>\n";
      html += "<details><summary>" + as_lines(statements_.members_as_text(member.ids), "lines dropped") +
              "</summary>\n" +
              (member.ended_conflict ? conflict_section(*member.ended_conflict) : otherwise) + "</details>\n";
    }
    return found.solved ? html + solution_section(found.rest, *found.solved, " after the repair", order_only_)
                        : html;
  }

  const Network* network_;
  const Findings* findings_;
  bool order_only_;
  Statements statements_;
  std::set<ConstraintId> dropped_;
};

}  // namespace

std::string chapter_summary(const Network& network, const Findings& findings) {
  if (findings.repaired)
    return size_of(network) + "; drop " +
           Statements(network).count_members(*findings.repaired->repair.removed);
  return size_of(network) + (findings.contradicts_its_dates ? "; its dates contradict it" : "");
}

std::string chapter_html(const Network& network, const Findings& findings, bool order_only) {
  std::string body = "<p>The search was stopped before it reached a verdict.</p>\n";
  if (findings.solved) body = solution_section(network, *findings.solved, "", order_only);
  if (findings.verdict == Verdict::inconsistent)
    body = ConflictSections(network, findings, order_only).html();
  if (findings.contradicts_its_dates)
    body.insert(
        0, "<p class=\"warning\">It is consistent only because the dates in its file are not counted.</p>\n");
  return fmt::format(
      "<h1>{0} <span class=\"verdict {1}\">{1}</span></h1>\n<p class=\"hint\">{2} in the "
      "calculus {3}.</p>\n{4}",
      markup_text(network.name()), name_of(findings.verdict), size_of(network),
      markup_text(network.calculus().name()), body);
}

}  // namespace qcn
