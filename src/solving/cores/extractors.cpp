#include "solving/cores/extractors.hpp"

#include "base/errors/assert.hpp"

namespace qcn::cores {
namespace {

// Tries each member in turn, the last first, so that of two equal lines the earlier is blamed.
template <class NextSolver>
void delete_one_by_one(Members& conflict, bool use_cores, NextSolver next_solver) {
  // Every core holds the members that were found necessary, so they stay at the end.
  for (std::size_t necessary = 0; necessary < conflict.size();) {
    Members rest = without(conflict, {conflict[conflict.size() - 1 - necessary]});
    SubsetSolver& solver = next_solver();
    if (solver.check(rest)) {
      ++necessary;
    } else {
      conflict = use_cores ? solver.core() : rest;
      QCN_ASSERT(std::ranges::includes(rest, conflict) && conflict.size() >= necessary);
    }
  }
}

}  // namespace

void shrink(SubsetSolver& solver, Members& conflict) {
  delete_one_by_one(conflict, true, [&]() -> SubsetSolver& { return solver; });
}

void extract(Extractor extractor, SubsetSolver& solver, const SolverFactory& fresh_solver,
             Members& conflict) {
  if (extractor != Extractor::nce) conflict = solver.core();
  if (extractor == Extractor::oce) return;
  if (extractor == Extractor::rce) return shrink(solver, conflict);
  std::unique_ptr<SubsetSolver> current;
  delete_one_by_one(conflict, extractor == Extractor::sce,
                    [&]() -> SubsetSolver& { return *(current = fresh_solver()); });
}

}  // namespace qcn::cores
