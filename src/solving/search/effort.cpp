#include "solving/search/effort.hpp"

#include "solving/search/registry.hpp"

namespace qcn {

void Effort::add_counts(Engine engine, const Counts& more) {
  Counts& sums = counts[engine];
  for (std::size_t index = 0; index < sums.size(); ++index) sums[index] += more[index];
}

void Effort::add(const Effort& other) {
  steps += other.steps;
  for (const auto& [engine, more] : other.counts) add_counts(engine, more);
  if (!other.heuristic.empty()) heuristic = other.heuristic;
}

std::vector<Statistics> Effort::statistics(const SolveOptions& options) const {
  std::map<Engine, Counts> shown = counts;
  shown.try_emplace(last_engine);
  std::vector<Statistics> all;
  for (const auto& [engine, sums] : shown) {
    const EngineDeclaration& declaration = declaration_of(engine);
    Statistics& statistics = all.emplace_back(Statistics{std::string(declaration.name)});
    for (const DeclaredOption& option : declaration.options) {
      const std::string value = OptionValues{&declaration, &options}[option.shown.name];
      statistics.options.emplace_back(option.shown.name, value.empty() ? "default" : value);
    }
    for (std::size_t index = 0; index < declaration.statistics.size(); ++index)
      statistics.counts.emplace_back(declaration.statistics[index], sums.at(index));
  }
  return all;
}

}  // namespace qcn
