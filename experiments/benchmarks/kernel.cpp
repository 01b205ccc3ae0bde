// The closure kernels alone: each closes the same networks from scratch, with the same revisions.
#include <benchmark/benchmark.h>

#include "base/vectors/vector_target.hpp"
#include "generators/generate.hpp"
#include "model/calculus/builtin.hpp"
#include "model/problem/problem.hpp"
#include "solving/closure/embedding.hpp"

namespace qcn {
namespace {

void close_networks(benchmark::State& state, KernelChoice kernel) {
  constexpr std::uint64_t network_count = 32;  // too many for the branch predictor to learn
  const Generator generator(
      {"planted", builtin_calculus("allen"), static_cast<std::uint64_t>(state.range(0)), 12, 5});
  std::vector<std::pair<LabelledGraph, Embedding>> networks;
  for (std::uint64_t index = 0; index < network_count; ++index) {
    const LabelledGraph pairs = Problem(generator.generate(1, index)).pairs();
    networks.emplace_back(pairs, embed(pairs, GraphKind::chordal, {}));
  }

  double revisions = 0;
  while (state.KeepRunningBatch(network_count)) {
    for (const auto& [pairs, embedding] : networks) {
      with_closure(pairs, embedding, kernel, {}, [&](auto& closure) {
        benchmark::DoNotOptimize(closure.propagate());
        revisions += static_cast<double>(closure.revisions());
      });
    }
  }
  state.counters["each_revision"] = {revisions, benchmark::Counter::kIsRate | benchmark::Counter::kInvert};
}

}  // namespace
}  // namespace qcn

int main(int argc, char** argv) {
  const auto add = [](std::string_view name, qcn::KernelChoice kernel) {
    benchmark::RegisterBenchmark(std::string(name).c_str(), qcn::close_networks, kernel)->Arg(40)->Arg(200);
  };
  add("wide kernel", {.wide = true});
  for (std::size_t target = 0; qcn::VectorTarget(target) <= qcn::best_vector_target(); ++target) {
    add(qcn::vector_target_names[target], {.target = qcn::VectorTarget(target)});
  }
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
