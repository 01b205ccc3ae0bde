#pragma once

#include <string>

namespace qcn {

// A whole page around these. Both are HTML.
std::string whole_page(const std::string& title, const std::string& body);

}  // namespace qcn
