#include "reasoner/repair.hpp"

#include <cmath>

#include "cores/corrections.hpp"
#include "cores/counting_oracle.hpp"
#include "reasoner/answering.hpp"

namespace qcn {
namespace {

// A power of ten, so that decimal weights become whole numbers, as large as keeps all sums exact in a double.
double weight_scale(const Subject& subject) {
  double total = 0;
  for (cores::Group member = 0; member < subject.members().size(); ++member) total += subject.weight(member);
  return std::pow(10.0, std::min(300.0, 14 - std::ceil(std::log10(std::max(total, 1e-280)))));
}

}  // namespace

Repair repair(const Subject& subject, const RepairOptions& options, const Stop& stop) {
  const cores::Groups all = cores::all_groups(subject.members().size());
  const double scale = weight_scale(subject);
  std::vector<cores::Weight> weights;
  for (const cores::Group member : all)
    weights.push_back(static_cast<cores::Weight>(std::llround(subject.weight(member) * scale)));

  const auto cost_of = [&](const cores::Groups& members) {
    return static_cast<double>(cores::weight_of(members, &weights)) / scale;
  };

  std::optional<cores::Groups> lightest;
  std::uint64_t calls = 0;
  const cores::Settings settings{options.encodings, stop.described_by([&](Progress& progress) {
                                   progress.steps = calls;
                                   if (lightest) progress.best = cost_of(*lightest);
                                 })};
  Repair result;
  std::optional<cores::CountingOracle> oracle;
  std::optional<cores::Corrections> corrections;
  answering(result, [&] {
    oracle.emplace(subject.make_oracle(options.engine, settings), calls);
    corrections.emplace(*oracle, settings).find_lightest(all, {}, &weights, lightest);
    result.proven = true;
    if (!lightest) result.hard_conflict = subject.blame_hard_items(options.engine, settings);
  });
  if (lightest) {
    result.removed = subject.ids_of(*lightest);
    result.cost = cost_of(*lightest);
    if (lightest->empty()) result.verdict = subject.verdict_if_satisfiable();
  }
  if (corrections && !corrections->cores().empty()) result.verdict = Verdict::inconsistent;
  return result;
}

}  // namespace qcn
