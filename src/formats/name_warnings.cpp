#include "formats/name_warnings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ranges>

#include "support/advice.hpp"
#include "support/unicode.hpp"

namespace qcn {
namespace {

// By variable: the first line that mentions it, or 0.
std::vector<std::uint32_t> first_lines(const NetworkData& network) {
  std::vector<std::uint32_t> lines(network.variables.size());
  for (const ConstraintData& each : network.constraints | std::views::reverse)
    lines[each.from] = lines[each.to] = each.line;
  return lines;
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

void warn_of_similar_names(const NetworkData& network, const std::string& file, Notices& notices) {
  if (!notices.are_heard() || network.variables.are_numbered()) return;
  const std::vector<std::uint32_t> lines = first_lines(network);
  TextMap<Variable> by_plain_name;
  for (Variable variable = 0; variable < network.variables.size(); ++variable) {
    std::string plain = replaced(case_folded(network.variables.name(variable)), "’", "'");
    std::erase_if(plain, [](char c) { return is_space(c) || c == '\n'; });
    const auto [first, is_new] = by_plain_name.try_emplace(plain, variable);
    if (is_new) continue;
    notices.tell(NoticeKind::assumption, {file, lines[variable]},
                 "{} and {} differ only in case or spacing, but are two variables",
                 in_quotes(network.variables.name(variable)),
                 in_quotes(network.variables.name(first->second)));
  }
}

void refuse_garbled_names(const NetworkData& network, const std::string& file) {
  for (Variable variable = network.variables.numbered_count(); variable < network.variables.size();
       ++variable) {
    const std::string name = network.variables.name(variable);
    if (!looks_garbled(name)) continue;
    throw Error(advised(
        {file, first_lines(network)[variable]},
        fmt::format("the file is not UTF-8, and in Windows-1252 this name would be {}; ", in_quotes(name)),
        advice::name_the_encoding));
  }
}

}  // namespace qcn
