#include "qcn/calculus.hpp"

#include "calculus/builtin.hpp"
#include "calculus/open_calculus.hpp"

namespace qcn {

Calculus::Calculus() : data_(builtin_calculus("allen")) {}

const std::string& Calculus::name() const { return data_->name(); }

unsigned Calculus::size() const { return data_->size(); }

const std::string& Calculus::relation_name(BaseRelation relation) const {
  if (relation >= size()) throw Error("the calculus has no base relation " + std::to_string(relation));
  return data_->base(relation).printed_name;
}

Calculus load_calculus(const std::string& name_or_path, const CalculusOptions& options) {
  return Calculus(open_calculus({name_or_path, "", options.check_laws}, options.notify));
}

}  // namespace qcn
