#include "model/calculus/spec_file.hpp"

#include <algorithm>

#include "base/text/text.hpp"

namespace qcn {
namespace {

// Takes all from word `first` to the end of the line as one value, since paths may hold spaces.
SpecValue rest_from(const LineReader& lines, const std::vector<std::string_view>& words, std::size_t first) {
  std::string_view rest(words[first].begin(), words.back().end());
  if (rest.size() > 2 && rest.front() == '"' && rest.back() == '"') rest = rest.substr(1, rest.size() - 2);
  return {std::string(rest), lines.locate(words[first])};
}

std::vector<SpecValue> values_after_key(const LineReader& lines, const std::vector<std::string_view>& words) {
  std::vector<SpecValue> values;
  for (std::size_t i = 1; i < words.size(); ++i)
    values.push_back({std::string(words[i]), lines.locate(words[i])});
  return values;
}

bool is_yes(const SpecValue& value) {
  const std::string answer = lower_case(value.text);
  if (answer != "yes" && answer != "no") throw Error(value.where, "expected yes or no");
  return answer == "yes";
}

// The line's words without any comment. It fails unless they are a known key and as many values as that key
// takes.
std::vector<std::string_view> checked_words(const LineReader& lines) {
  const std::vector<std::string> keys{"comp_table_file", "converse_file", "identity",
                                      "weights",         "calculus_size", "closure_decides",
                                      "class",           "print",         "alias"};
  std::vector<std::string_view> words = split_words(lines.line());
  words.erase(std::ranges::find_if(words, [](std::string_view word) { return word.starts_with('#'); }),
              words.end());
  const std::string key = lower_case(words[0]);
  if (std::ranges::find(keys, key) == keys.end()) {
    lines.fail(words[0], "unknown key " + in_quotes(words[0]) + did_you_mean(key, keys));
  }
  const bool takes_two = key == "class" || key == "print" || key == "alias";
  if (words.size() < (takes_two ? 3U : 2U) || (key == "print" && words.size() > 3)) {
    lines.fail(words[0], key + (takes_two ? " takes two values" : " takes a value"));
  }
  return words;
}

}  // namespace

SpecFile read_spec_file(LineReader& lines) {
  SpecFile spec;
  std::map<std::string, SpecValue> single;
  while (lines.next_content()) {
    const std::vector<std::string_view> words = checked_words(lines);
    const std::string key = lower_case(words[0]);
    if (key == "class") {
      if (words[1] == "base") lines.fail(words[1], "the class 'base' is always the base relations");
      spec.class_files[std::string(words[1])] = rest_from(lines, words, 2);
    } else if (key == "print" || key == "alias") {
      (key == "print" ? spec.printed_names : spec.aliases).push_back(values_after_key(lines, words));
    } else if (!single.emplace(key, rest_from(lines, words, 1)).second) {
      lines.fail(words[0], key + " is given twice");
    }
  }
  const auto required = [&](const std::string& key) {
    if (!single.contains(key)) throw Error({lines.name()}, "the key " + key + " is missing");
    return single.at(key);
  };
  spec.composition_file = required("comp_table_file");
  spec.converse_file = required("converse_file");
  spec.identity = required("identity");
  if (single.contains("weights")) spec.weights_file = single.at("weights");
  if (single.contains("calculus_size")) spec.size = single.at("calculus_size");
  spec.closure_decides = single.contains("closure_decides") && is_yes(single.at("closure_decides"));
  return spec;
}

}  // namespace qcn
