#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "formats/vocabulary.hpp"
#include "support/line_reader.hpp"

namespace qcn {

// Gives a file's next network, or nothing at its end. The lines and the vocabulary must outlive it.
using Parser = std::function<std::optional<Draft>()>;

// Appends a constraint of the current line.
inline void add_constraint(Draft& draft, Constraint constraint, Spelling spelling, std::string_view text,
                           const LineReader& lines) {
  if (draft.spellings.size() == max_constraints || draft.network.variables.size() > max_variables) {
    lines.fail(lines.line(), "the network is past the limits of " + std::to_string(max_constraints) +
                                 " constraints and " + std::to_string(max_variables) + " variables");
  }
  constraint.line = static_cast<std::uint32_t>(lines.line_number());
  draft.network.constraints.push_back(constraint);
  draft.network.texts.push_back(text);
  draft.spellings.push_back(spelling);
}

}  // namespace qcn
