#include "reasoner/repair.hpp"

#include <cmath>

#include "cores/corrections.hpp"
#include "support/stopwatch.hpp"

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
  const Stopwatch stopwatch;
  const cores::Settings settings{options.cardinality, stop};
  const cores::Groups all = cores::all_groups(subject.members().size());
  const double scale = weight_scale(subject);
  std::vector<cores::Weight> weights;
  for (const cores::Group member : all)
    weights.push_back(static_cast<cores::Weight>(std::llround(subject.weight(member) * scale)));

  Repair result;
  std::unique_ptr<cores::Oracle> oracle;
  std::optional<cores::Corrections> corrections;
  try {
    oracle = subject.make_oracle(options.engine, settings);
    corrections.emplace(*oracle, settings).find_lightest(all, {}, &weights, result.removed);
    result.proven = true;
    if (!result.removed) result.hard_items_at_fault = subject.blame_hard_items(options.engine, settings);
  } catch (const Stopped& stopped) {
    result.stopped_by = stopped.what();
  }
  if (result.removed && result.removed->empty()) result.verdict = subject.verdict_if_satisfiable();
  if (corrections && !corrections->cores().empty()) result.verdict = Verdict::inconsistent;
  for (const cores::Group member : result.removed.value_or(cores::Groups()))
    result.cost += static_cast<double>(weights[member]);
  result.cost /= scale;
  result.seconds = stopwatch.seconds();
  return result;
}

}  // namespace qcn
