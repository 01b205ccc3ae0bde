#include "cores/extractors.hpp"

namespace qcn::cores {
namespace {

// Tries each group in turn, the last first, so that of two equal lines the earlier is blamed.
template <class NextOracle>
void delete_one_by_one(Groups& conflict, bool use_cores, NextOracle next_oracle) {
  // Every core holds the groups that were found necessary, so they stay at the end.
  for (std::size_t necessary = 0; necessary < conflict.size();) {
    Groups rest = without(conflict, {conflict[conflict.size() - 1 - necessary]});
    Oracle& oracle = next_oracle();
    if (oracle.check(rest)) {
      ++necessary;
    } else {
      conflict = use_cores ? oracle.core() : std::move(rest);
    }
  }
}

}  // namespace

void shrink(Oracle& oracle, Groups& conflict) {
  delete_one_by_one(conflict, true, [&]() -> Oracle& { return oracle; });
}

void extract(Extractor extractor, Oracle& oracle, const OracleFactory& fresh_oracle, Groups& conflict) {
  if (extractor != Extractor::nce) conflict = oracle.core();
  if (extractor == Extractor::oce) return;
  if (extractor == Extractor::rce) return shrink(oracle, conflict);
  std::unique_ptr<Oracle> current;
  delete_one_by_one(conflict, extractor == Extractor::sce,
                    [&]() -> Oracle& { return *(current = fresh_oracle()); });
}

}  // namespace qcn::cores
