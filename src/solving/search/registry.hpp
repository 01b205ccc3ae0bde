#pragma once

#include <vector>

#include "solving/engines/engine.hpp"

namespace qcn {

// `engine` must not be `automatic`. Throws an Error for a value that is no engine's.
const EngineDeclaration& declaration_of(Engine engine);

// Every engine but `automatic`.
std::vector<Engine> registered();

[[nodiscard]] bool takes(Engine engine, const ProblemForm& form);
// The first engine that takes such problems and has this quality.
std::optional<Engine> engine_that(bool EngineDeclaration::*quality, const ProblemForm& form);
Preparation preparation_for(Engine engine);
// The value of an option of any engine.
std::string option_value(const SolveOptions& options, std::string_view name);

// Throws an Error unless the engine takes such problems, and every engine's options are known and suit them.
void require_fit(const SolveOptions& options, const ProblemForm& form);

}  // namespace qcn
