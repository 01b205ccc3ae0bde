#pragma once
// For finding one name within another, as "Hastings" is in "Battle of Hastings".

#include <string>
#include <string_view>
#include <vector>

namespace qcn {

// In lower case, with one space for any run of spaces, underscores, brackets and the like.
std::string plain_words(std::string_view name);

// The runs of whole words in such a text, but for all of it, with the longer first. A long text has none.
std::vector<std::string> shorter_word_runs(std::string_view plain);

}  // namespace qcn
