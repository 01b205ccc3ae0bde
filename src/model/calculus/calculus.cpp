#include "model/calculus/calculus.hpp"

#include <algorithm>
#include <utility>

#include "base/errors/error.hpp"

namespace qcn {
namespace {

bool is_known_tractable(const std::vector<Relation>& members, const CalculusDefinition& definition) {
  if (!definition.tractable_relations) return false;
  const std::vector<Relation>& tractable = *definition.tractable_relations;
  return std::ranges::all_of(members, [&](const Relation& member) {
    return std::binary_search(tractable.begin(), tractable.end(), member);
  });
}

}  // namespace

CalculusData::CalculusData(CalculusDefinition definition)
    : definition_(std::move(definition)), universal_(Relation::all_below(size())) {
  for (const BaseRelation member : universal_) by_exact_name_.emplace(base(member).symbol, member);
  for (const BaseRelation member : universal_) {
    std::vector<std::string> names = base(member).aliases;
    names.insert(names.end(), {base(member).symbol, base(member).printed_name});
    for (const std::string& name : names) {
      by_exact_name_.emplace(name, member);
      auto& meaning = by_folded_name_.emplace(folded(name), member).first->second;
      if (meaning != member) meaning.reset();
    }
  }
  classes_.push_back(std::make_unique<RelationClass>("base", std::vector<Relation>(), size(), true));
  for (const auto& [name, members] : definition_.classes) {
    classes_.push_back(
        std::make_unique<RelationClass>(name, members, size(), is_known_tractable(members, definition_)));
  }
}

std::optional<BaseRelation> CalculusData::find(std::string_view name) const {
  if (const auto exact = by_exact_name_.find(name); exact != by_exact_name_.end()) return exact->second;
  // Only a name with letters and no dash at either end is folded, since in "<-" or "->" the dash may be meant
  // as part of a symbol.

  if (name.empty() || name.front() == '-' || name.back() == '-' || std::ranges::none_of(name, is_letter)) {
    return std::nullopt;
  }
  const auto similar = by_folded_name_.find(folded(name));
  return similar == by_folded_name_.end() ? std::nullopt : similar->second;
}

std::optional<BaseRelation> CalculusData::with_meaning(std::string_view meaning) const {
  for (const BaseRelation member : universal_) {
    if (base(member).meaning == meaning) return member;
  }
  return std::nullopt;
}

std::vector<std::string> CalculusData::known_names() const {
  std::vector<std::string> names = printed_names(universal_);
  for (const BaseRelationInfo& info : definition_.bases) {
    names.push_back(info.symbol);
    names.insert(names.end(), info.aliases.begin(), info.aliases.end());
  }
  return names;
}

std::vector<std::string> CalculusData::symbols(const Relation& relation) const {
  std::vector<std::string> names;
  for (const BaseRelation member : relation) names.push_back(base(member).symbol);
  return names;
}

std::vector<std::string> CalculusData::printed_names(const Relation& relation) const {
  std::vector<std::string> names;
  for (const BaseRelation member : relation) names.push_back(base(member).printed_name);
  return names;
}

std::string CalculusData::bracketed(const Relation& relation) const {
  std::string text = "( ";
  for (const BaseRelation member : relation) text.append(base(member).symbol).append(" ");
  return text + ")";
}

const RelationClass& CalculusData::find_class(std::string_view name) const {
  std::vector<std::string> names;
  for (const auto& each : classes_) {
    if (each->name() == name) return *each;
    names.push_back(each->name());
  }
  throw Error("the calculus " + printable(definition_.name) + " has no class " + in_quotes(name) +
              " (it has " + joined(names, ", ") + ")" + did_you_mean(name, names));
}

const RelationClass& CalculusData::default_class() const {
  const RelationClass* largest = &base_class();
  for (const auto& each : classes_) {
    if (each->decided_by_closure() && each->listed().size() > largest->listed().size()) largest = each.get();
  }
  return *largest;
}

}  // namespace qcn
