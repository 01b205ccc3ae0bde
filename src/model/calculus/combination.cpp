#include "model/calculus/combination.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "model/calculus/builtin.hpp"
#include "model/calculus/combination_file.hpp"

namespace qcn {
namespace {

using Tuple = std::vector<BaseRelation>;

class Combiner {
 public:
  Combiner(const std::string& path, const FileStore& files) : path_(path) {
    LineReader lines(files.open(path));
    file_ = read_combination_file(lines);
    const std::filesystem::path folder = std::filesystem::path(path).parent_path();
    const std::vector<std::string> beside = files.list(folder);
    std::size_t product = 1;
    for (const auto& [name, where] : file_.parts) {
      if (std::ranges::count(beside, name + ".spec") > 0) {
        parts_.push_back(std::make_shared<const CalculusData>(
            load_definition(folder / (name + ".spec"), files).definition));
      } else if (std::ranges::count(builtin_calculi(), name) > 0) {
        parts_.push_back(builtin_calculus(name));
      } else {
        throw Error(where, "there is no " + in_quotes(name + ".spec") + " beside this file");
      }
      product *= parts_.back()->size();
      if (product > 64 * max_base_relations || parts_.size() > 16) throw too_many();
    }
  }

  LoadedDefinition combine() {
    list_tuples();
    if (file_.size && parse_unsigned(file_.size->text) != tuples_.size())
      throw Error(file_.size->where, fmt::format("calculus_size is {}, but the rules leave {} relations",
                                                 in_quotes(file_.size->text), tuples_.size()));
    const std::size_t size = tuples_.size();
    LoadedDefinition loaded;
    loaded.origins = {path_, std::vector<std::size_t>(size), path_, std::vector<std::size_t>(size * size)};
    loaded.has_weights = true;
    CalculusDefinition& definition = loaded.definition;
    definition.name = std::filesystem::path(path_).stem();
    Tuple identity;
    for (const CalculusPtr& part : parts_) identity.push_back(part->identity());
    definition.identity = index_of(identity);
    definition.composition = RelationList(static_cast<unsigned>(size));
    for (const Tuple& tuple : tuples_) {
      Tuple converse;
      unsigned weight = 0;
      for (std::size_t part = 0; part < parts_.size(); ++part) {
        converse.push_back(parts_[part]->base(tuple[part]).converse);
        weight += parts_[part]->base(tuple[part]).weight;
      }
      definition.bases.push_back({name_of(tuple), name_of(tuple), {}, index_of(converse), weight});
      for (const Tuple& right : tuples_) definition.composition.push_back(compose(tuple, right));
    }
    return loaded;
  }

 private:
  [[nodiscard]] Error too_many() const {
    return {{path_, file_.parts.front().where.line},
            fmt::format("more base relations than the limit of {}", max_base_relations)};
  }

  [[nodiscard]] std::string name_of(const Tuple& tuple) const {
    std::vector<std::string> symbols;
    for (std::size_t part = 0; part < parts_.size(); ++part)
      symbols.push_back(parts_[part]->base(tuple[part]).symbol);
    return joined(symbols, ",");
  }

  [[nodiscard]] BaseRelation index_of(const Tuple& tuple) const {
    const auto found = std::ranges::lower_bound(tuples_, tuple);
    if (found == tuples_.end() || *found != tuple)
      throw Error({path_},
                  "the rules forbid " + in_quotes(name_of(tuple)) + ", which is the identity or a converse");
    return static_cast<BaseRelation>(found - tuples_.begin());
  }

  [[nodiscard]] BaseRelation find(std::size_t part, const std::string& symbol, const Location& where) const {
    const std::optional<BaseRelation> base = parts_[part]->find(symbol);
    if (!base)
      throw Error(where,
                  fmt::format("{} has no relation {}", in_quotes(file_.parts[part].text), in_quotes(symbol)));
    return *base;
  }

  [[nodiscard]] Relation relation_of(std::size_t part, const CombinationFile::List& list,
                                     const Location& where) const {
    Relation relation;
    for (const std::string& symbol : list.members) relation.insert(find(part, symbol, where));
    return list.is_negated ? parts_[part]->universal() - relation : relation;
  }

  [[nodiscard]] bool is_allowed(const Tuple& tuple) const {
    return std::ranges::all_of(file_.base_rules, [&](const CombinationFile::BaseRule& rule) {
      bool applies = true;
      for (std::size_t at = 0; at < rule.from.size(); ++at)
        applies &= find(rule.from[at], rule.given[at], rule.where) == tuple[rule.from[at]];
      return !applies || relation_of(rule.to, rule.allowed, rule.where).contains(tuple[rule.to]);
    });
  }

  // Lists the allowed tuples in sorted order, with the last part changing fastest.
  void list_tuples() {
    Tuple tuple(parts_.size());
    for (std::size_t part = parts_.size(); part > 0;) {
      if (is_allowed(tuple)) tuples_.push_back(tuple);
      if (tuples_.size() > max_base_relations) throw too_many();
      for (part = parts_.size(); part > 0 && ++tuple[part - 1] == parts_[part - 1]->size(); --part)
        tuple[part - 1] = 0;
    }
  }

  [[nodiscard]] bool holds(const CombinationFile::List& condition,
                           const std::map<std::string, std::string>& values, const Location& where) const {
    if (condition.members.size() < 2) throw Error(where, "a condition needs a predicate and its variables");
    CombinationFile::Words given;
    for (const std::string& variable : std::span(condition.members).subspan(1)) {
      if (!values.contains(variable))
        throw Error(where, "the rule gives " + in_quotes(variable) + " no value");
      given.push_back(values.at(variable));
    }
    const std::string& name = condition.members.front();
    if (name == "==")
      return (std::ranges::count(given, given.front()) == std::ssize(given)) != condition.is_negated;
    if (!file_.predicates.contains(name)) throw Error(where, "there is no predicate " + in_quotes(name));
    return (std::ranges::count(file_.predicates.at(name), given) > 0) != condition.is_negated;
  }

  [[nodiscard]] bool applies(const CombinationFile::CompositionRule& rule, const Tuple& left,
                             const Tuple& right) const {
    std::map<std::string, std::string> values;
    const auto matches = [&](std::size_t part, const std::string& word, BaseRelation base) {
      if (std::ranges::count(file_.variables, word) == 0) return find(part, word, rule.where) == base;
      if (!values.emplace(word, parts_[part]->base(base).symbol).second)
        throw Error(rule.where, "the variable " + in_quotes(word) + " stands twice");
      return true;
    };
    for (std::size_t part = 0; part < parts_.size(); ++part) {
      if (!matches(part, rule.left[part], left[part]) || !matches(part, rule.right[part], right[part]))
        return false;
    }
    return std::ranges::all_of(
        rule.conditions, [&](const CombinationFile::List& each) { return holds(each, values, rule.where); });
  }

  [[nodiscard]] Relation compose(const Tuple& left, const Tuple& right) const {
    std::vector<Relation> by_part;
    for (std::size_t part = 0; part < parts_.size(); ++part)
      by_part.push_back(parts_[part]->compose(left[part], right[part]));
    for (const CombinationFile::CompositionRule& rule : file_.composition_rules) {
      if (!applies(rule, left, right)) continue;
      for (std::size_t part = 0; part < parts_.size(); ++part)
        by_part[part] &= relation_of(part, rule.allowed[part], rule.where);
    }
    Relation result;
    for (BaseRelation base = 0; base < tuples_.size(); ++base) {
      if (std::ranges::equal(by_part, tuples_[base],
                             [](const Relation& allowed, BaseRelation own) { return allowed.contains(own); }))
        result.insert(base);
    }
    return result;
  }

  std::string path_;
  CombinationFile file_;
  std::vector<CalculusPtr> parts_;
  std::vector<Tuple> tuples_;
};

}  // namespace

LoadedDefinition load_combination(const std::string& path, const FileStore& files) {
  return Combiner(path, files).combine();
}

}  // namespace qcn
