// The closure kernels alone: each closes the same networks from scratch, with the same revisions.
#include <benchmark/benchmark.h>
#include <hwy/targets.h>

#include "calculus/builtin.hpp"
#include "closure/embedding.hpp"
#include "generators/generate.hpp"
#include "network/merged_network.hpp"

namespace qcn {
namespace {

void close_networks(benchmark::State& state, KernelChoice kernel, std::int64_t target) {
  constexpr std::uint64_t network_count = 32;  // too many for the branch predictor to learn
  const Generator generator(
      {"planted", builtin_calculus("allen"), static_cast<std::uint64_t>(state.range(0)), 12, 5});
  std::vector<std::pair<LabelledGraph, Embedding>> networks;
  for (std::uint64_t index = 0; index < network_count; ++index) {
    const LabelledGraph pairs = MergedNetwork(generator.generate(1, index)).pairs();
    networks.emplace_back(pairs, embed(pairs, GraphKind::chordal, {}));
  }
  hwy::SetSupportedTargetsForTest(target);
  double revisions = 0;
  while (state.KeepRunningBatch(network_count)) {
    for (const auto& [pairs, embedding] : networks) {
      with_closure(pairs, embedding, kernel, {}, [&](auto& closure) {
        benchmark::DoNotOptimize(closure.propagate());
        revisions += static_cast<double>(closure.revisions());
      });
    }
  }
  hwy::SetSupportedTargetsForTest(0);
  state.counters["each_revision"] = {revisions, benchmark::Counter::kIsRate | benchmark::Counter::kInvert};
}

}  // namespace
}  // namespace qcn

int main(int argc, char** argv) {
  const auto add = [](const char* name, qcn::KernelChoice kernel, std::int64_t target) {
    benchmark::RegisterBenchmark(name, qcn::close_networks, kernel, target)->Arg(40)->Arg(200);
  };
  add("scalar kernel", qcn::KernelChoice::scalar, 0);
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets())
    add(hwy::TargetName(target), qcn::KernelChoice::fastest, target);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
