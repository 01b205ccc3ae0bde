#include "conflicts/repair.hpp"

#include "conflicts/whole_weights.hpp"
#include "cores/corrections.hpp"
#include "cores/counting_oracle.hpp"
#include "network/answering.hpp"

namespace qcn {

Repair repair(const Subject& subject, const RepairOptions& options, const Stop& stop) {
  const cores::Groups all = cores::all_groups(subject.members().size());
  WholeWeights weights(subject);
  std::optional<cores::Groups> lightest;
  std::uint64_t calls = 0;
  const auto describe = [&](Progress& progress) {
    progress.steps = calls;
    if (lightest) progress.best = weights.cost_of(*lightest);
  };
  const cores::Settings settings{options.encodings, stop.described_by(describe)};
  Repair result;
  std::optional<cores::CountingOracle> oracle;
  std::optional<cores::Corrections> corrections;
  answering(result, [&] {
    oracle.emplace(subject.make_oracle(options.engine, settings), calls);
    corrections.emplace(*oracle, settings);
    do {
      corrections->find_lightest(all, {}, &weights.values(), lightest);
    } while (lightest && weights.sharpen_below(weights.cost_of(*lightest)));
    if (!lightest) result.hard_conflict = subject.blame_hard_items(options.engine, settings);
    result.proven = true;
  });
  if (lightest) {
    result.removed = subject.ids_of(*lightest);
    result.cost = weights.cost_of(*lightest);
    if (lightest->empty()) result.verdict = subject.verdict_if_satisfiable();
  }
  if (corrections && !corrections->cores().empty()) result.verdict = Verdict::inconsistent;
  return result;
}

}  // namespace qcn
