#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <utility>

#include "support/line_reader.hpp"
#include "vocabulary/vocabulary.hpp"

namespace qcn {

// Gives a file's next network, or nothing at its end. The lines and the vocabulary must outlive it.
using Parser = std::function<std::optional<Draft>()>;

// For a format that holds one network.
template <class Parse>
Parser parse_once(Parse parse) {
  return [parse, done = false]() mutable {
    return std::exchange(done, true) ? std::nullopt : std::optional<Draft>(parse());
  };
}

inline void add_constraint(Draft& draft, ConstraintData constraint, Spelling spelling, std::string_view text,
                           const std::string& file, std::size_t line) {
  if (draft.spellings.size() == max_constraints || draft.network.variables.size() > max_variables)
    throw Error({file, line}, past_limits());
  constraint.line = static_cast<std::uint32_t>(line);
  draft.network.constraints.push_back(constraint);
  draft.network.texts.push_back(text);
  draft.spellings.push_back(spelling);
}

}  // namespace qcn
