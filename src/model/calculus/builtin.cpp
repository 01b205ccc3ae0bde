#include "model/calculus/builtin.hpp"

#include <algorithm>
#include <array>
#include <mutex>
#include <string_view>

#include "base/utility/sorted_set.hpp"

namespace qcn {
namespace {

struct EmbeddedFile {
  std::string_view path;
  std::string_view text;
};

constexpr std::array embedded_files{
#include "calculi.inc"
};

struct Builtin {
  std::string_view name;
  Domain domain;
};

constexpr std::array builtins{Builtin{"allen", Domain::intervals}, Builtin{"point", Domain::points},
                              Builtin{"rcc8", Domain::other},      Builtin{"rcc5", Domain::other},
                              Builtin{"cd", Domain::other},        Builtin{"partial", Domain::other}};

CalculusPtr load_builtin(const Builtin& builtin) {
  CalculusDefinition definition =
      load_definition(std::string(builtin.name) + ".spec", builtin_files()).definition;
  definition.source = builtin.name;
  definition.domain = builtin.domain;
  for (BaseRelationInfo& info : definition.bases) info.meaning = info.printed_name;
  definition.convex_is_minimal = definition.classes.contains("convex");
  std::vector<Relation> tractable = definition.classes.at("horn");
  std::sort(tractable.begin(), tractable.end());
  definition.tractable_relations = std::move(tractable);
  return std::make_shared<const CalculusData>(std::move(definition));
}

Relation translated(const Relation& relation, const std::vector<BaseRelation>& translation) {
  Relation result;
  for (const BaseRelation member : relation) result.insert(translation[member]);
  return result;
}

// The built-in's index for each of the user's relations, if names and tables all agree.
std::optional<std::vector<BaseRelation>> match(const CalculusDefinition& own, const CalculusData& builtin) {
  const std::size_t size = own.bases.size();
  if (size != builtin.size()) return std::nullopt;
  std::vector<BaseRelation> translation;
  for (const BaseRelationInfo& info : own.bases) {
    const auto found = builtin.find(info.symbol);
    if (!found) return std::nullopt;
    translation.push_back(*found);
  }
  bool same = translated(builtin.universal(), translation) == builtin.universal() &&
              translation[own.identity] == builtin.identity();
  for (std::size_t a = 0; a < size; ++a) {
    same = same && translation[own.bases[a].converse] == builtin.base(translation[a]).converse;
    for (std::size_t b = 0; b < size; ++b) {
      same = same && translated(own.composition.get(a * size + b), translation) ==
                         builtin.compose(translation[a], translation[b]);
    }
  }
  return same ? std::optional(translation) : std::nullopt;
}

// All the user's names for the relation stay. A built-in name stays too, unless the user gave it to another
// relation.
void adopt_names(const CalculusDefinition& own, std::size_t base, BaseRelationInfo& info) {
  const auto is_taken = [&](const std::string& name) {
    const auto is_alike = [&](const std::string& other) { return folded(other) == folded(name); };
    return std::ranges::any_of(own.bases, [&](const BaseRelationInfo& other) {
      return &other != &own.bases[base] && (is_alike(other.symbol) || is_alike(other.printed_name) ||
                                            std::ranges::any_of(other.aliases, is_alike));
    });
  };
  const BaseRelationInfo& given = own.bases[base];
  const bool keeps_printed_name =
      given.printed_name == given.symbol && info.printed_name != info.symbol && !is_taken(info.printed_name);
  std::vector<std::string> others = std::exchange(info.aliases, {});
  others.insert(others.end(), {info.symbol, info.printed_name});
  std::erase_if(others, is_taken);
  others.insert(others.end(), given.aliases.begin(), given.aliases.end());
  info.symbol = given.symbol;
  if (!keeps_printed_name) info.printed_name = given.printed_name;
  for (const std::string& name : others) {
    if (name != info.symbol && name != info.printed_name && std::ranges::count(info.aliases, name) == 0)
      info.aliases.push_back(name);
  }
}

}  // namespace

std::vector<std::string> builtin_calculi() {
  std::vector<std::string> names;
  names.reserve(builtins.size());
  for (const Builtin& builtin : builtins) names.emplace_back(builtin.name);
  return names;
}

FileStore builtin_files() {
  return {[](const std::string& path) {
            const auto* file = std::ranges::find(embedded_files, path, &EmbeddedFile::path);
            if (file == embedded_files.end()) throw Error({path}, "no such built-in file");
            return open_text(path, std::string(file->text));
          },
          [](const std::string& /*folder*/) { return std::vector<std::string>(); }};
}

CalculusPtr builtin_calculus(const std::string& name) {
  // These are static, but safe to share: each calculus is loaded once and never changes.
  static std::array<std::once_flag, builtins.size()> loaded;
  static std::array<CalculusPtr, builtins.size()> calculi;
  const auto index =
      static_cast<std::size_t>(std::ranges::find(builtins, name, &Builtin::name) - builtins.begin());
  std::call_once(loaded.at(index), [index] { calculi[index] = load_builtin(builtins[index]); });
  return calculi[index];
}

std::optional<CalculusDefinition> as_builtin(const LoadedDefinition& loaded) {
  const CalculusDefinition& own = loaded.definition;
  for (const std::string& name : builtin_calculi()) {
    const CalculusPtr builtin = builtin_calculus(name);
    const auto translation = match(own, *builtin);
    if (!translation) continue;
    CalculusDefinition merged = builtin->definition();
    merged.name = own.name;
    merged.source = own.source;
    for (std::size_t base = 0; base < own.bases.size(); ++base) {
      BaseRelationInfo& info = merged.bases[(*translation)[base]];
      adopt_names(own, base, info);
      if (loaded.has_weights) info.weight = own.bases[base].weight;
    }
    for (const auto& [class_name, members] : own.classes) {
      std::vector<Relation>& merged_members = merged.classes[class_name] = {};
      for (const Relation& member : members) merged_members.push_back(translated(member, *translation));
    }
    if (merged.convex_is_minimal) {
      merged.convex_is_minimal =
          sorted_set(merged.classes.at("convex")) == sorted_set(builtin->definition().classes.at("convex"));
    }
    return merged;
  }
  return std::nullopt;
}

}  // namespace qcn
