#include "files/vocabulary/choose_calculus.hpp"

#include <algorithm>

#include "files/vocabulary/relation_names.hpp"
#include "files/vocabulary/relation_words.hpp"
#include "model/calculus/builtin.hpp"

namespace qcn {

bool fits(const std::string& name, const CalculusData& calculus) {
  const bool may_be_dense = calculus.domain() == Domain::intervals && name == lower_case(name);
  return calculus.find(name) || is_or_word(name) ||
         phrase_of(name, calculus, {Capitals::upper, may_be_dense});
}

std::vector<std::string> best_fitting_calculi(const std::vector<std::string>& names) {
  std::vector<std::string> best;
  std::ptrdiff_t most = 0;
  for (const std::string& calculus : builtin_calculi()) {
    const std::ptrdiff_t count = std::ranges::count_if(
        names, [&](const std::string& name) { return fits(name, *builtin_calculus(calculus)); });
    if (count > most) best.clear();
    if (count >= most) best.push_back(calculus);
    most = std::max(most, count);
    if (calculus == "allen" && count == std::ssize(names)) break;
  }
  return best;
}

// The symbols are listed here so that no calculus is loaded just to find that it does not fit.
std::string calculus_with_symbols(const std::vector<std::string>& names) {
  const auto are_among = [&](std::string_view symbols, std::string_view telling, bool any_case) {
    const auto count_in = [&](std::string_view list) {
      return std::ranges::count_if(
          names, [&](const std::string& name) { return is_among(any_case ? lower_case(name) : name, list); });
    };
    return count_in(symbols) == std::ssize(names) && count_in(telling) > 0;
  };
  if (are_among("< > = |", "< >", false)) return "point";
  if (are_among("S E Eq EQ |", "S E", false) ||
      (are_among("s e eq |", "s", false) && are_among("s e eq |", "e", false)))
    return "cd";
  if (are_among("equals includes is_included_in overlaps |", "overlaps", true) &&
      are_among("equals includes is_included_in overlaps |", "includes is_included_in", true))
    return "rcc5";
  return are_among("before after equal vague |", "vague", true) ? "partial" : "";
}

bool names_show_calculus(const CalculusData& calculus, const RelationList& relations) {
  if (calculus.definition().source == "allen") return true;
  if (!calculus.is_builtin()) return false;
  Relation used;
  for (std::size_t index = 0; index < relations.size(); ++index) used |= relations.get(index);
  const std::vector<std::string> wanted{calculus.definition().source};
  return best_fitting_calculi(calculus.symbols(used)) == wanted &&
         best_fitting_calculi(calculus.printed_names(used)) == wanted;
}

}  // namespace qcn
