#pragma once

#include <string>

#include "base/errors/error.hpp"

namespace qcn {

// Writes the tables and figures of the logs in `folder` to its subfolder "report", and returns the Markdown
// page that holds them all.
std::string write_report(const std::string& folder, const Notify& notify);

}  // namespace qcn
