#include "qcn/calculus.hpp"

#include "model/calculus/builtin.hpp"
#include "model/calculus/open_calculus.hpp"

namespace qcn {

namespace {

BaseRelation checked(BaseRelation relation, const CalculusData& calculus) {
  if (relation >= calculus.size())
    throw Error("the calculus has no base relation " + std::to_string(relation));
  return relation;
}

}  // namespace

Calculus::Calculus() : data_(builtin_calculus("allen")) {}

const std::string& Calculus::name() const { return data_->name(); }

const std::string& Calculus::source() const { return data_->definition().source; }

unsigned Calculus::size() const { return data_->size(); }

const std::string& Calculus::relation_name(BaseRelation relation) const {
  return data_->base(checked(relation, *data_)).printed_name;
}

RelationInfo Calculus::relation(BaseRelation relation) const {
  const BaseRelationInfo& base = data_->base(checked(relation, *data_));
  return {base.symbol, base.printed_name, base.aliases, base.converse, base.weight};
}

BaseRelation Calculus::identity() const { return data_->identity(); }

std::vector<BaseRelation> Calculus::compose(BaseRelation first, BaseRelation second) const {
  std::vector<BaseRelation> results;
  for (const BaseRelation base : data_->compose(checked(first, *data_), checked(second, *data_)))
    results.push_back(base);
  return results;
}

Domain Calculus::domain() const { return data_->domain(); }

bool Calculus::closure_decides() const { return data_->closure_decides(); }

std::vector<ClassInfo> Calculus::classes() const {
  std::vector<ClassInfo> classes;
  for (const auto& each : data_->classes())
    classes.push_back({each->name(), each->listed().empty() ? size() : each->listed().size()});
  return classes;
}

Calculus load_calculus(const std::string& name_or_path, const CalculusOptions& options) {
  return Calculus(open_calculus({name_or_path, "", options.check_laws}, options.notify));
}

}  // namespace qcn
