#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "calculus/calculus.hpp"
#include "qcn/read.hpp"

namespace qcn {

struct RelationWord {
  std::string name;       // "met by" is one word
  std::string_view text;  // where it starts in the source
};

// The words of a list of alternatives. Commas and spaces part them. '|' and "or" come out as words, since a
// calculus may have them as names.
std::vector<RelationWord> split_relation_words(std::string_view text);

// "{a, b}" and "(a b)" without their brackets.
std::string_view without_brackets(std::string_view text);

bool is_or_word(std::string_view name);

// In Allen's algebra, conventions differ on which way round these read.
bool is_ambiguous_capital(std::string_view name);

// Does the calculus know the name? Among intervals and points, "vague" is known too: it means any relation.
bool is_relation_name(std::string_view name, const CalculusData& calculus);

// Throws an Error if the name has no meaning, or two.
Relation relation_named(std::string_view name, const CalculusData& calculus,
                        std::optional<Capitals> capitals);

}  // namespace qcn
