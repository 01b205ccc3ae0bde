#include "formats/name_warnings.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/advice.hpp"
#include "support/unicode.hpp"

namespace qcn {
namespace {

std::size_t first_line_of(Variable variable, const NetworkData& network) {
  const auto use = std::ranges::find_if(network.constraints, [&](const ConstraintData& each) {
    return each.from == variable || each.to == variable;
  });
  return use == network.constraints.end() ? 0 : use->line;
}

// Three characters on end from the upper half of Windows-1252, and none from beyond it.
bool looks_garbled(std::string_view name) {
  unsigned run = 0;
  unsigned longest = 0;
  while (const auto character = first_character(name)) {
    const char32_t code = character->code;
    if (code > 0x2122 || (code > 0x2DC && code < 0x2013)) return false;
    longest = std::max(longest, run = code < 0x80 || code == U'«' || code == U'»' ? 0 : run + 1);
    name.remove_prefix(character->length);
  }
  return longest >= 3;
}

}  // namespace

void warn_of_similar_names(const NetworkData& network, const std::string& file, const Notify& notify) {
  if (!notify) return;
  constexpr int most_warnings = 10;
  TextMap<Variable> by_plain_name;
  int warnings = 0;
  for (Variable variable = 0;
       !network.variables.are_numbered() && variable < network.variables.size() && warnings < most_warnings;
       ++variable) {
    std::string plain = replaced(case_folded(network.variables.name(variable)), "’", "'");
    std::erase_if(plain, [](char c) { return is_space(c) || c == '\n'; });
    const auto [first, is_new] = by_plain_name.try_emplace(plain, variable);
    if (is_new) continue;
    ++warnings;
    tell(notify, located({file, first_line_of(variable, network)},
                         in_quotes(network.variables.name(variable)) + " and " +
                             in_quotes(network.variables.name(first->second)) +
                             " differ only in case or spacing, but are two variables"));
  }
}

void refuse_garbled_names(const NetworkData& network, const std::string& file) {
  for (Variable variable = network.variables.numbered_count(); variable < network.variables.size();
       ++variable) {
    const std::string name = network.variables.name(variable);
    if (!looks_garbled(name)) continue;
    throw Error({file, first_line_of(variable, network)},
                fmt::format("the file is not UTF-8, and in Windows-1252 this name would be {}; {}",
                            in_quotes(name), advice::name_the_encoding));
  }
}

}  // namespace qcn
