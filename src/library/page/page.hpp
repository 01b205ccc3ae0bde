#pragma once

#include <string>

namespace qcn {

// Wraps the title and the body, which are both HTML, in a whole page.
std::string whole_page(const std::string& title, const std::string& body);

}  // namespace qcn
