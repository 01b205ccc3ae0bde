#include "base/text/word_runs.hpp"

#include <algorithm>

#include "base/text/text.hpp"
#include "base/text/unicode.hpp"

namespace qcn {

std::string plain_words(std::string_view name) {
  std::string plain;
  for (const char c : std::ranges::all_of(name, is_ascii) ? lower_case(name) : case_folded(name)) {
    const bool parts = std::string_view(" \t\n_()[],;:?!\"").find(c) != std::string_view::npos;
    if (!parts || (!plain.empty() && plain.back() != ' ')) plain += parts ? ' ' : c;
  }
  return std::string(trimmed(plain));
}

std::vector<std::string> shorter_word_runs(std::string_view plain) {
  constexpr std::size_t most_words = 24;
  const std::vector<std::string_view> words = split_words(plain);
  std::vector<std::string> runs;
  for (std::size_t length = words.size() > most_words ? 0 : words.size(); length-- > 1;) {
    for (std::size_t first = 0; first + length <= words.size(); ++first)
      runs.emplace_back(words[first].begin(), words[first + length - 1].end());
  }
  return runs;
}

}  // namespace qcn
