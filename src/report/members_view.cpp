#include "report/members_view.hpp"

#include <fmt/core.h>

#include "formats/dimacs.hpp"
#include "formats/qcn_text.hpp"

namespace qcn {
namespace {

std::string text_of(const SoftConstraints& subject, std::uint32_t item) {
  if (subject.formula() != nullptr) return dimacs_clause(subject.formula()->clauses[item]);
  return constraint_text(*subject.network(), item);
}

std::string item_line(const SoftConstraints& subject, std::uint32_t item, const std::string& indent) {
  const std::string place = subject.network() != nullptr ? subject.network()->place_of(item)
                                                         : fmt::format("clause {}, line {}", item + 1,
                                                                       subject.formula()->clauses[item].line);
  return indent + printable(place + ": " + text_of(subject, item)) + "\n";
}

std::optional<std::string> group_of(const SoftConstraints& subject, cores::Group member) {
  const std::uint32_t item = subject.members().items(member).front();
  if (const Formula* formula = subject.formula())
    return formula->has_groups ? std::optional(std::to_string(formula->clauses[item].group)) : std::nullopt;
  const std::uint32_t group = subject.network()->constraints[item].group;
  return group == ConstraintData::no_group ? std::nullopt : std::optional(subject.network()->groups[group]);
}

void write_item(const SoftConstraints& subject, std::uint32_t item, JsonWriter& json) {
  const std::uint32_t line = subject.network() != nullptr ? subject.network()->constraints[item].line
                                                          : subject.formula()->clauses[item].line;
  json.begin_object()
      .key("id")
      .integer(item + 1)
      .key("line")
      .integer(line)
      .key("text")
      .string(text_of(subject, item))
      .end_object();
}

}  // namespace

std::string members_as_text(const SoftConstraints& subject, const cores::Groups& members) {
  std::string text;
  for (const cores::Group member : members) {
    const std::optional<std::string> group = group_of(subject, member);
    if (group) text += "    group " + printable(*group) + ":\n";
    for (const std::uint32_t item : subject.members().items(member))
      text += item_line(subject, item, group ? "      " : "    ");
  }
  return text;
}

std::string items_as_text(const SoftConstraints& subject, const std::vector<std::uint32_t>& items) {
  std::string text;
  for (const std::uint32_t item : items) text += item_line(subject, item, "    ");
  return text;
}

void write_members(const SoftConstraints& subject, const cores::Groups& members, JsonWriter& json) {
  json.begin_array();
  for (const cores::Group member : members) {
    const std::span<const std::uint32_t> items = subject.members().items(member);
    const std::optional<std::string> group = group_of(subject, member);
    if (!group) {
      write_item(subject, items.front(), json);
      continue;
    }
    std::vector<std::string> texts;
    for (const std::uint32_t item : items) texts.push_back(text_of(subject, item));
    const std::uint32_t id =
        subject.formula() != nullptr ? subject.formula()->clauses[items.front()].group : items.front() + 1;
    json.begin_object()
        .key("id")
        .integer(id)
        .key("group")
        .string(*group)
        .key("text")
        .string(joined(texts, "; "))
        .end_object();
  }
  json.end_array();
}

void write_items(const SoftConstraints& subject, const std::vector<std::uint32_t>& items, JsonWriter& json) {
  json.begin_array();
  for (const std::uint32_t item : items) write_item(subject, item, json);
  json.end_array();
}

std::string count_of(const SoftConstraints& subject, const cores::Groups& members) {
  const auto groups = static_cast<std::size_t>(std::ranges::count_if(
      members, [&](cores::Group member) { return group_of(subject, member).has_value(); }));
  const auto counted = [](std::size_t count, const std::string& noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
  };
  const std::string singles =
      counted(members.size() - groups, subject.network() != nullptr ? "constraint" : "clause");
  if (groups == 0) return singles;
  return groups == members.size() ? counted(groups, "group") : counted(groups, "group") + " and " + singles;
}

}  // namespace qcn
