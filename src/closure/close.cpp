#include "closure/close.hpp"

namespace qcn {

std::optional<LabelledGraph> close_graph(const LabelledGraph& network, GraphKind kind, const Stop& stop) {
  const Embedding embedding = embed(network, kind, stop);
  return with_closure(network, embedding, KernelChoice(), stop,
                      [&](auto& closure) -> std::optional<LabelledGraph> {
                        if (!closure.propagate()) return std::nullopt;
                        return labels_of(closure, embedding, *network.calculus);
                      });
}

}  // namespace qcn
