#pragma once

#include "model/calculus/loader.hpp"

namespace qcn {

// Reads a .combination file. Each of its parts is the .spec file of that name beside it, or else a built-in
// calculus. A relation is named by its parts' symbols with commas between them, as in "<,m".
LoadedDefinition load_combination(const std::string& path, const FileStore& files);

}  // namespace qcn
