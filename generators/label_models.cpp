#include "generators/label_models.hpp"

#include "base/errors/error.hpp"
#include "model/calculus/endpoint_clauses.hpp"

namespace qcn {
namespace {

bool is_hard(const Relation& label, const CalculusData& calculus) {
  if (calculus.has_endpoints()) return calculus.derived<EndpointClauses>().is_hard(NarrowRelation(label));
  return label != calculus.universal() && !calculus.default_class().contains(label);
}

struct NarrowHardLabels {
  explicit NarrowHardLabels(const CalculusData& calculus) {
    for (std::uint64_t bits = 1; bits <= calculus.universal().word(); ++bits) {
      if (is_hard(Relation(bits), calculus)) labels.emplace_back(Relation(bits));
    }
  }
  std::vector<NarrowRelation> labels;
};

}  // namespace

Relation hard_label(const CalculusData& calculus, Random& random) {
  if (calculus.has_narrow_labels()) {
    const std::vector<NarrowRelation>& labels = calculus.derived<NarrowHardLabels>().labels;
    if (labels.empty())
      throw Error("the calculus " + printable(calculus.name()) + " has no hard relations; use the model a");
    return Relation(random.pick(labels));
  }
  for (;;) {
    Relation label;
    for (const BaseRelation base : calculus.universal()) {
      if (random.chance(0.5)) label.insert(base);
    }
    if (is_hard(label, calculus)) return label;
  }
}

Relation label_around(BaseRelation base, double mean_size, const CalculusData& calculus, Random& random) {
  Relation label = Relation::only(base);
  for (const BaseRelation other : calculus.universal()) {
    if (other != base && random.chance((mean_size - 1) / (calculus.size() - 1))) label.insert(other);
  }
  return label;
}

}  // namespace qcn
