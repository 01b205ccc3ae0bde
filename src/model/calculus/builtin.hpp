#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/calculus/calculus.hpp"
#include "model/calculus/loader.hpp"

namespace qcn {

// The files of calculi/, as built into the binary.
FileStore builtin_files();

// Each built-in calculus is loaded once and then shared. `name` is one of builtin_calculi().
CalculusPtr builtin_calculus(const std::string& name);

// If a user's tables are those of a built-in calculus, all that is known of the built-in holds for them too.
// This then gives the built-in definition with the user's symbols, weights and classes.
std::optional<CalculusDefinition> as_builtin(const LoadedDefinition& loaded);

}  // namespace qcn
