#pragma once

// The man page and bash completion are made from the command's own tables, so that they cannot fall behind
// it.

#include <string>

namespace qcn::cli {

std::string man_page();
std::string bash_completion();

}  // namespace qcn::cli
