#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace qcn {

struct RelationWord {
  std::string name;       // "met by" is one word
  std::string_view text;  // where it starts in the source
};

// The words of a list of alternatives. Spaces part them, and so do commas unless the calculus has names with
// commas. '|' and "or" come out as words, since a calculus may have them as names.
std::vector<RelationWord> split_relation_words(std::string_view text, bool names_have_commas = false);

// Is there nothing but space between the two, and is neither a word for "or"?
bool run_on(const RelationWord& first, const RelationWord& second);

// Joins each run of words for which `is_phrase` holds, such as "starts before", into one word. In "starts
// before or after", the verb goes with both.
void join_phrases(std::vector<RelationWord>& words, const std::function<bool(const std::string&)>& is_phrase);

// Strips the brackets from "{a, b}" and "(a b)".
std::string_view without_brackets(std::string_view text);

bool is_or_word(std::string_view name);

}  // namespace qcn
