#include <fmt/format.h>

#include "base/text/date_words.hpp"
#include "base/text/qcn_spelling.hpp"
#include "base/text/text.hpp"
#include "library/results/range_text.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/each_network.hpp"
#include "qcn/json.hpp"

namespace qcn::cli {
namespace {

std::string listed(const std::string& heading, const std::vector<std::string>& items) {
  return items.empty() ? "" : fmt::format("  {}: {}\n", heading, joined(items, ", "));
}

std::string variables_as_text(const Network& network, const Shown& shown) {
  std::array<std::vector<std::string>, 3> by_kind;
  for (Variable variable = 0; variable < network.variable_count(); ++variable) {
    const TimeKind kind = network.kind(variable);
    std::string& name = by_kind[static_cast<std::size_t>(kind)].emplace_back(shown_name(network, variable));
    const std::string date = kind == TimeKind::date ? with_eras(format_date(network.date(variable))) : "";
    if (!date.empty() && name != "@" + date) name += " (" + date + ")";
  }
  std::vector<std::string> named_once;
  for (const std::string& name : shown.named_once) named_once.push_back(qcn_name(name, false));
  return listed("Variables", by_kind[0]) + listed("Instants", by_kind[1]) + listed("Dates", by_kind[2]) +
         listed("Named only once", named_once);
}

std::string shown_as_text(const Network& network, const Shown& shown) {
  std::string text =
      fmt::format("{}, in {}:\n", printable(network.name()), printable(network.calculus().name()));
  for (std::size_t index = 0; index < shown.meanings.size(); ++index) {
    const ConstraintId id{index + 1};
    text += fmt::format("  {}: {}\n    {}\n", printable(network.place(id)), printable(network.text(id)),
                        shown.meanings[index]);
  }
  return text + variables_as_text(network, shown);
}

void run_show(const Arguments& arguments, Console& console) {
  const auto answer = [&](const NetworkTask& task) {
    const Shown shown = show(task.network);
    return Reply{arguments.has("json") ? to_json(task.network, shown) + "\n"
                                       : shown_as_text(task.network, shown)};
  };
  for_each_network(arguments.operands(), arguments, console, answer, {.prints_verdicts = false});
}

}  // namespace

Command show_command() {
  return {"show",
          "FILE...",
          "Say in plain words what was read",
          "qcn show examples/revolution.qcn",
          network_options(),
          run_show};
}

}  // namespace qcn::cli
