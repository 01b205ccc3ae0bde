#include "library/results/statements.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/text/text.hpp"

namespace qcn {

const Formula::Clause& Statements::clause(ConstraintId id) const {
  const auto number = static_cast<std::uint64_t>(id);
  if (number == 0 || number > formula_->clauses.size())
    throw Error(fmt::format("there is no clause {}", number));
  return formula_->clauses[number - 1];
}

std::optional<std::string> Statements::group_of(ConstraintId id) const {
  if (formula_ != nullptr)
    return formula_->has_groups ? std::optional(std::to_string(clause(id).group)) : std::nullopt;
  std::string group = network_->constraint(id).group;
  return group.empty() ? std::nullopt : std::optional(std::move(group));
}

std::string Statements::text_of(ConstraintId id) const {
  if (network_ != nullptr) return network_->text(id);
  std::string text;
  for (const int literal : clause(id).literals) text.append(std::to_string(literal)).append(" ");
  return text + "0";
}

std::vector<Statements::Member> Statements::members_of(const Ids& ids) const {
  std::vector<Member> members;
  std::map<std::string, std::size_t> member_of_group;
  for (const ConstraintId id : ids) {
    const std::optional<std::string> group = group_of(id);
    const std::size_t index =
        group ? member_of_group.try_emplace(*group, members.size()).first->second : members.size();
    if (index == members.size()) members.push_back({group, {}});
    members[index].ids.push_back(id);
  }
  return members;
}

std::string Statements::line_for(ConstraintId id, const std::string& indent) const {
  const std::string place =
      network_ != nullptr
          ? network_->place(id)
          : fmt::format("clause {}, line {}", static_cast<std::uint64_t>(id), clause(id).line);
  return indent + printable(place + ": " + text_of(id)) + "\n";
}

std::string Statements::members_as_text(const Ids& ids) const {
  std::string text;
  for (const Member& member : members_of(ids)) {
    if (member.group) text += "    group " + printable(*member.group) + ":\n";
    for (const ConstraintId id : member.ids) text += line_for(id, member.group ? "      " : "    ");
  }
  return text;
}

std::string Statements::each_as_text(const Ids& ids) const {
  std::string text;
  for (const ConstraintId id : ids) text += line_for(id, "    ");
  return text;
}

void Statements::write_one(ConstraintId id, JsonWriter& json) const {
  const std::size_t line = network_ != nullptr ? network_->line(id) : clause(id).line;
  json.begin_object().key("id").integer(static_cast<std::int64_t>(id));
  json.key("line").integer(static_cast<std::int64_t>(line)).key("text").string(text_of(id)).end_object();
}

void Statements::write_members(const Ids& ids, JsonWriter& json) const {
  json.begin_array();
  for (const Member& member : members_of(ids)) {
    const ConstraintId first = member.ids.front();
    if (!member.group) {
      write_one(first, json);
      continue;
    }
    std::vector<std::string> texts;
    for (const ConstraintId id : member.ids) texts.push_back(text_of(id));
    json.begin_object().key("id").integer(formula_ != nullptr ? clause(first).group
                                                              : static_cast<std::int64_t>(first));
    json.key("group").string(*member.group).key("text").string(joined(texts, "; ")).end_object();
  }
  json.end_array();
}

void Statements::write_each(const Ids& ids, JsonWriter& json) const {
  json.begin_array();
  for (const ConstraintId id : ids) write_one(id, json);
  json.end_array();
}

std::string Statements::count_members(const Ids& ids) const {
  const std::vector<Member> members = members_of(ids);
  const auto groups = static_cast<std::size_t>(
      std::ranges::count_if(members, [](const Member& member) { return member.group.has_value(); }));
  std::string singles = pluralised(members.size() - groups, network_ != nullptr ? "constraint" : "clause");
  if (groups == 0) return singles;
  return groups == members.size() ? pluralised(groups, "group")
                                  : pluralised(groups, "group") + " and " + singles;
}

}  // namespace qcn
