#include "search/engine.hpp"

namespace qcn {

std::string_view name_of(Engine engine) { return engine_names.at(static_cast<std::size_t>(engine)); }

void require_endpoints(const CalculusData& calculus) {
  if (calculus.has_endpoints()) return;
  throw Error("the engine learning is for intervals and points, not for " + printable(calculus.name()));
}

}  // namespace qcn
