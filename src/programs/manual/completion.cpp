#include <fmt/format.h>

#include "base/text/text.hpp"
#include "programs/cli/command.hpp"
#include "programs/manual/manual.hpp"
#include "qcn/calculus.hpp"

namespace qcn::cli {
namespace {

constexpr std::string_view script = R"sh(# shellcheck shell=bash
# Where nothing is offered, bash completes file names.
_qcn() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} previous=${{COMP_WORDS[COMP_CWORD - 1]}} words=''
  if [[ $current == = ]]; then
    current=''
  elif [[ $previous == = ]]; then
    previous=${{COMP_WORDS[COMP_CWORD - 2]}}
  fi
  if ((COMP_CWORD == 1)); then
    words='{} --help --version'
  else
    case "${{COMP_WORDS[1]}} $previous $current" in
{}    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _qcn qcn
)sh";

std::string branch(const std::string& pattern, const std::vector<std::string>& words) {
  return fmt::format("      {}) words='{}' ;;\n", pattern, joined(words, " "));
}

std::string branches_of(const Command& command) {
  std::string text;
  std::vector<std::string> names;
  for (const Option& option : command.options + general_options()) {
    names.push_back(dashed(option.name));
    const std::vector<std::string> values = option.name == "calculus" ? builtin_calculi() : option.choices;
    if (!values.empty()) text += branch(fmt::format("'{} {} '*", command.name, names.back()), values);
  }
  text += branch(fmt::format("'{} '*' -'*", command.name), names);
  if (!command.actions.empty()) text += branch(fmt::format("'{0} {0} '*", command.name), command.actions);
  return text;
}

}  // namespace

std::string bash_completion() {
  std::vector<std::string> names;
  std::string branches = branch("'calculus show '* | 'calculus check '*", builtin_calculi());
  for (const Command& command : all_commands()) {
    names.push_back(command.name);
    branches += branches_of(command);
  }
  return fmt::format(fmt::runtime(script), joined(names, " "), branches);
}

}  // namespace qcn::cli
