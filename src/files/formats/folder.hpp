#pragma once

#include <string>
#include <vector>

#include "base/errors/notices.hpp"

namespace qcn {

// The files in a folder and below it that hold networks, in the order of their paths. Beside files whose
// names end like a format's, any others, such as a README, are passed over. Hidden ones always are.
std::vector<std::string> network_files_in(const std::string& folder, Notices& notices);

// A document's name without the extensions that a file of it may have, as "a.1" for "a.1.tml.gz".
std::string without_extensions(std::string name);

}  // namespace qcn
