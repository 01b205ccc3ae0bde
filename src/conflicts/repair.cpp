#include "conflicts/repair.hpp"

#include "conflicts/whole_weights.hpp"
#include "cores/corrections.hpp"
#include "cores/counting_solver.hpp"
#include "network/answering.hpp"

namespace qcn {

Repair repair(const SoftConstraints& soft, const RepairOptions& options, const Stop& stop) {
  const cores::Groups all = cores::all_groups(soft.members().size());
  WholeWeights weights(soft);
  std::optional<cores::Groups> lightest;
  std::uint64_t calls = 0;
  const auto describe = [&](Progress& progress) {
    progress.steps = calls;
    if (lightest) progress.best = weights.cost_of(*lightest);
  };
  const cores::Settings settings{options.encodings, stop.described_by(describe)};
  Repair result;
  std::optional<cores::CountingSolver> solver;
  std::optional<cores::Corrections> corrections;
  answering(result, [&] {
    solver.emplace(soft.make_solver(options.engine, settings), calls);
    corrections.emplace(*solver, settings);
    do {
      corrections->find_lightest(all, {}, &weights.values(), lightest);
    } while (lightest && weights.sharpen_below(weights.cost_of(*lightest)));
    if (!lightest) result.hard_conflict = soft.blame_hard_items(options.engine, settings);
    result.proven = true;
  });
  if (lightest) {
    result.removed = soft.ids_of(*lightest);
    result.cost = weights.cost_of(*lightest);
    if (lightest->empty()) result.verdict = soft.verdict_if_satisfiable();
  }
  if (corrections && !corrections->cores().empty()) result.verdict = Verdict::inconsistent;
  return result;
}

}  // namespace qcn
