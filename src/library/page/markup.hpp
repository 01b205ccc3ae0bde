#pragma once

#include <string>

#include "base/text/text.hpp"

namespace qcn {

// A user's text for HTML or SVG, in an element or in a quoted attribute. XML has no way to write U+FFFE and
// U+FFFF.
inline std::string markup_text(std::string_view text) {
  std::string escaped = replaced(printable(text), "&", "&amp;");
  for (const auto& [mark, entity] : {std::pair{"<", "&lt;"},
                                     {">", "&gt;"},
                                     {"\"", "&quot;"},
                                     {"'", "&#39;"},
                                     {"\uFFFE", "\uFFFD"},
                                     {"\uFFFF", "\uFFFD"}})
    escaped = replaced(escaped, mark, entity);
  return escaped;
}

}  // namespace qcn
