#include "files/typed/typed_names.hpp"

#include <algorithm>
#include <utility>

#include "base/text/unicode.hpp"
#include "base/text/word_runs.hpp"

namespace qcn {
namespace {

// Each variable becomes `into[variable]`, and they are numbered afresh in the order of first mention.
void merge_variables(Draft& draft, const std::vector<Variable>& into) {
  Variables merged;
  std::vector<Variable> renamed;
  for (const Variable target : into) renamed.push_back(merged.intern(draft.network.variables.name(target)));
  draft.network.merge_variables(std::move(merged), renamed);
  const TimeMarks old = std::exchange(draft.marks, {});
  for (const auto& [variable, where] : old.instants) draft.marks.instants.emplace(renamed[variable], where);
  for (const auto& [variable, where] : old.dates) draft.marks.dates.emplace(renamed[variable], where);
  draft.marks.gaps = old.gaps;
  draft.marks.is_quoted.resize(draft.network.variables.size());
  for (Variable variable = 0; variable < into.size(); ++variable)
    draft.marks.is_quoted[renamed[variable]] = old.is_quoted[variable];
}

TextMap<Variable> by_plain_words(const Variables& variables) {
  TextMap<Variable> all;
  for (Variable variable = 0; variable < variables.size(); ++variable)
    all.emplace(plain_words(variables.name(variable)), variable);
  return all;
}

}  // namespace

void TypedNames::note(Variable variable, Use use, std::size_t line) {
  if (variable == uses_.size()) uses_.push_back({static_cast<std::uint32_t>(line)});
  Uses& uses = uses_[variable];
  ++uses.count;
  uses.is_ever_quoted = uses.is_ever_quoted || use.is_quoted;
  uses.always_starts_line = uses.always_starts_line && use.starts_line;
  uses.is_ever_in_prose = uses.is_ever_in_prose || use.is_in_prose;
}

// The variable that has this name with a small first letter, if the capital only starts a sentence. Names
// such as A and a have always been two variables, so the line must look like a sentence.
std::optional<Variable> TypedNames::without_capital(Variable variable, const Variables& variables) const {
  const Uses& uses = uses_[variable];
  if (uses.is_ever_quoted) return std::nullopt;
  const std::string name = variables.name(variable);
  if (is_ascii(name.front()) && !is_upper(name.front())) return std::nullopt;
  const std::size_t first = first_character(name).value().length;
  const bool has_words = name.find(' ') != std::string::npos;
  const bool has_article = has_words && is_among(name.substr(0, name.find(' ')), "The An");
  if (!has_article &&
      !(uses.always_starts_line &&
        (has_words || (uses.is_ever_in_prose && name.size() > first + 1 && !is_digit(name[first])))))
    return std::nullopt;
  const std::optional<Variable> other =
      variables.find(case_folded(name.substr(0, first)) + name.substr(first));
  return other && other != variable && !uses_[*other].is_ever_quoted ? other : std::nullopt;
}

void TypedNames::tell_of_held_names(const Variables& variables, const std::vector<Variable>& merged,
                                    const std::string& file, Notices& notices) const {
  std::vector<std::uint32_t> counts(uses_.size());
  for (Variable variable = 0; variable < uses_.size(); ++variable)
    counts[merged[variable]] += uses_[variable].count;
  TextMap<Variable> by_plain_name;
  for (Variable variable = 0; variable < uses_.size(); ++variable) {
    if (counts[variable] != 1 || uses_[variable].is_ever_quoted) continue;
    const std::string name = variables.name(variable);
    if (name.find(' ') == std::string::npos || name.starts_with('@')) continue;
    if (by_plain_name.empty()) by_plain_name = by_plain_words(variables);
    for (const std::string& run : shorter_word_runs(plain_words(name))) {
      const auto held = by_plain_name.find(run);
      if (held == by_plain_name.end()) continue;
      notices.tell(
          NoticeKind::assumption, {file, uses_[variable].first_line},
          "{} is named only here, and is another variable than {}; if that is meant, put it in quotes",
          in_quotes(name), in_quotes(variables.name(held->second)));
      break;
    }
  }
}

void TypedNames::finish(Draft& draft, const std::string& file, Notices& notices) const {
  const Variables& variables = draft.network.variables;
  for (const auto& [words, line] : endpoints_) {
    if (variables.find(words) || variables.find(lower_case(words.substr(0, 1)) + words.substr(1)))
      throw Error({file, line}, in_quotes(words) +
                                    " could be an endpoint, or the name that another line has in quotes; put "
                                    "quotes around the name here too");
  }
  std::vector<Variable> merged;
  for (Variable variable = 0; variable < uses_.size(); ++variable) {
    merged.push_back(without_capital(variable, variables).value_or(variable));
    draft.marks.is_quoted.push_back(uses_[variable].is_ever_quoted);
  }
  if (notices.are_heard()) tell_of_held_names(variables, merged, file, notices);
  if (std::ranges::adjacent_find(merged, [](Variable a, Variable b) { return b != a + 1; }) != merged.end())
    merge_variables(draft, merged);
}

}  // namespace qcn
