#include <fmt/format.h>

#include "base/text/method_names.hpp"
#include "library/results/conflict_text.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/each_network.hpp"
#include "programs/cli/proof_output.hpp"
#include "qcn/json.hpp"

namespace qcn::cli {
namespace {

using Goal = ExplainOptions::Goal;

ExplainOptions explain_options(const Arguments& arguments) {
  ExplainOptions options;
  const bool smallest = arguments.has("smallest") || arguments.has("smallest-method");
  const bool all = arguments.has("all") || arguments.has("limit");
  if (smallest && all) throw Error("--smallest does not go with --all or --limit");
  if (smallest || all) options.goal = all ? Goal::all : Goal::smallest;
  options.engine = engine_option_value(arguments);
  options.extractor = choice(arguments, "method", extractor_names, options.extractor);
  if (options.goal != Goal::one && options.extractor != Extractor::rce)
    throw Error("--smallest and --all always use --method rce");
  options.smallest_method =
      choice(arguments, "smallest-method", smallest_method_names, options.smallest_method);
  options.encodings = encodings(arguments);
  options.limit = arguments.whole_number("limit", 1);
  options.want_certificate = arguments.has("proof");
  return options;
}

std::string heading(const Statements& statements, const Explanation& result) {
  const Goal goal = result.goal;
  const std::string size = statements.count_members(result.conflicts.front());
  if (result.proven)
    return fmt::format("  A {} conflict, of {}:\n", goal == Goal::one ? "minimal" : "smallest", size);
  if (goal == Goal::one) return fmt::format("  A conflict of {}, not proven minimal:\n", size);
  return fmt::format("  A conflict of {}, not proven smallest (none is below {}):\n", size,
                     result.lower_bound);
}

// All that follows the verdict and the conflicts that were streamed.
std::string closing_text(const Statements& statements, const Explanation& result, const Control& control) {
  if (result.verdict == Verdict::unknown) return "";
  if (result.verdict != Verdict::inconsistent) return "  There is no conflict to explain.\n";
  if (!result.conflicts.empty() && result.conflicts.front().empty())
    return hard_conflict_as_text(statements, result.hard_conflict);
  if (result.goal == Goal::all) {
    return result.proven
               ? fmt::format("  There is no other minimal conflict: {} in all.\n", result.conflicts.size())
               : "  The list is not proven complete.\n";
  }
  return heading(statements, result) + conflict_as_text(statements, result.conflicts.front(), control) +
         "  Other conflicts may remain: 'qcn explain --all' lists them, and 'qcn repair' ends them all.\n";
}

void run_explain(const Arguments& arguments, Console& console) {
  const ExplainOptions common = explain_options(arguments);
  const bool streams = common.goal == Goal::all && !arguments.has("json");
  ProofOutput proof(arguments, console);
  const auto answer = [&](const NetworkTask& task) {
    const Statements statements = task.statements();
    ExplainOptions options = common;
    std::size_t streamed = 0;
    if (streams) {
      options.on_conflict = [&](const Conflict& conflict) {
        if (++streamed == 1) console.print(verdict_line(task.name(), Verdict::inconsistent));
        console.print(fmt::format("  Conflict {}, of {}:\n", streamed, statements.count_members(conflict)) +
                      statements.members_as_text(conflict));
      };
    }
    Explanation result = task.formula ? explain_formula(*task.formula, options, task.control)
                                      : explain(task.network, options, task.control);
    Reply reply;
    proof.attach(std::move(result.certificate), reply);
    if (arguments.has("json")) {
      reply.text = (task.formula ? to_json(*task.formula, result) : to_json(task.network, result)) + "\n";
    } else {
      reply.text = (streamed == 0 ? verdict_line(task.name(), result.verdict) : "") +
                   closing_text(statements, result, task.remaining_control());
    }
    reply.note_answer(task.name(), result);
    return reply;
  };
  proof.finish(for_each_network(arguments.operands(), arguments, console, answer,
                                {.takes_formulas = true, .one_at_a_time = streams}));
}

}  // namespace

Command explain_command() {
  return {"explain",
          "FILE...",
          "Name the constraints that conflict, and say why",
          "qcn explain examples/alibi.qcn --smallest",
          std::vector<Option>{
              {"smallest", "", "a conflict with the fewest members"},
              {"all", "", "every minimal conflict, as it is found"},
              {"limit", "N", "at most N conflicts of --all"},
              {"method", "METHOD", "how to make a conflict minimal (default: rce)", names(extractor_names)},
              {"smallest-method", "METHOD", "default: hitting-set", names(smallest_method_names)},
              proof_option(),
              engine_option()} +
              encoding_options() + network_options(),
          run_explain};
}

}  // namespace qcn::cli
