#pragma once

#include <string>
#include <string_view>

namespace qcn {

// Formats that people bring and qcn does not read. Each function gives a message that names one and says what
// to do.

// By a file's first bytes. Empty if they are none of those.
std::string about_foreign_bytes(std::string_view start);
// By the first line of a text. Empty if it is none of those.
std::string about_foreign_text(std::string_view line);
// For XML with no links, by the name of its root.
std::string about_foreign_xml(std::string_view root);

}  // namespace qcn
