#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "files/vocabulary/comparison.hpp"

namespace qcn {

// One of the alternatives between a sentence's two names.
struct Term {
  enum class Kind { name, list, comparison };

  Kind kind;
  std::string text = {};       // of a name, or of a list such as "before|meets"
  Comparison comparison = {};  // its `is_negated` is that of the term, whatever the kind
};

// All that stands between a sentence's two names.
using Predicate = std::vector<Term>;

}  // namespace qcn
