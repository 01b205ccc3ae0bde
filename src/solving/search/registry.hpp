#pragma once

#include <vector>

#include "solving/engines/engine.hpp"

namespace qcn {

// Of any engine but `automatic`. Throws an Error for a value that is no engine's.
const EngineDeclaration& declaration_of(Engine engine);

// Every engine but `automatic`.
std::vector<Engine> registered();

[[nodiscard]] bool takes(Engine engine, const CalculusData& calculus);

// Throws an Error unless the engine takes the calculus, and every engine's options are known and suit it.
void require_fit(const SolveOptions& options, const CalculusData& calculus);

}  // namespace qcn
