#pragma once
// For finding one name within another, as "Hastings" is in "Battle of Hastings".

#include <string>
#include <string_view>
#include <vector>

namespace qcn {

// The name in lower case, with one space for any run of spaces, underscores, brackets and the like.
std::string plain_words(std::string_view name);

// Every run of whole words in a result of plain_words(), except the whole text, with the longer runs first. A
// text of very many words gives none.
std::vector<std::string> shorter_word_runs(std::string_view plain);

}  // namespace qcn
