#pragma once

#include <string>
#include <string_view>

namespace qcn {

// Recognises formats that people bring and qcn does not read. Each function gives a message that names the
// format and says what to do.

// Goes by a file's first bytes. The message is empty if they show no such format.
std::string about_foreign_bytes(std::string_view start);
// Goes by the first line of a text. The message is empty if the line shows no such format.
std::string about_foreign_text(std::string_view line);
// Goes by the name of the root, for XML that has no links.
std::string about_foreign_xml(std::string_view root);

}  // namespace qcn
