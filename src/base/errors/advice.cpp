#include "base/errors/advice.hpp"

#include "base/text/text.hpp"

namespace qcn {

Diagnostic advised(const Location& where, const std::string& start, const Remedy& remedy) {
  const std::vector<std::string_view> values = split_words(remedy.values);
  return {.where = where,
          .text = start + std::string(remedy.words),
          .advice = {std::string(remedy.setting), {values.begin(), values.end()}, remedy.example}};
}

std::string text_with_advice(const Diagnostic& diagnostic, const SpellSetting& spell) {
  const auto& [setting, values, example] = diagnostic.advice;
  if (!example.empty()) return diagnostic.text + " " + (spell ? spell(setting, example) : example);
  if (setting.empty() || !spell) return diagnostic.text;
  std::vector<std::string> choices;
  for (const std::string& value : values) choices.push_back(spell(setting, value));
  return diagnostic.text + ", with " + (choices.empty() ? spell(setting, "") : joined(choices, " or "));
}

std::string message_of(const Diagnostic& diagnostic, const SpellSetting& spell) {
  std::vector<std::string> lines;
  for (const std::size_t line : diagnostic.other_lines) lines.push_back("line " + std::to_string(line));
  return text_with_advice(diagnostic, spell) + (lines.empty() ? "" : " (see " + joined(lines, ", ") + ")");
}

}  // namespace qcn
