#include <fmt/format.h>

#include "base/text/qcn_spelling.hpp"
#include "base/text/text.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/label_output.hpp"
#include "qcn/json.hpp"

namespace qcn::cli {
namespace {

// With `lists_all` false, just the heading.
std::string as_text(const Scores& scores, const Decoding& result, bool lists_all) {
  if (!result.labels)
    return result.proven ? "  No labelling can hold together with the hard constraints.\n"
                         : "  No labelling was found in time.\n";
  std::string lines;
  std::size_t changed = 0;
  for (std::size_t index = 0; index < scores.pairs.size(); ++index) {
    const ScoredPair& pair = scores.pairs[index];
    const Score& chosen = *std::ranges::find(pair.scores, (*result.labels)[index], &Score::label);
    const Score& highest = *std::ranges::max_element(pair.scores, {}, &Score::value);
    const bool is_changed = chosen.value < highest.value;
    changed += is_changed ? 1 : 0;
    if (!lists_all) continue;
    lines += printable(fmt::format("    {} {} {}{}", qcn_name(pair.from), scores.labels[chosen.label].name,
                                   qcn_name(pair.to),
                                   is_changed ? "  # not " + scores.labels[highest.label].name : "")) +
             "\n";
  }
  const std::string heading =
      result.proven ? fmt::format("A best labelling scores {:.10g}", result.score)
                    : fmt::format("This labelling scores {:.10g}, not proven best (none is above {:.10g})",
                                  result.score, result.upper_bound);
  return fmt::format("  {}, and overrules the highest score of {} of {} pairs{}\n{}", heading, changed,
                     scores.pairs.size(), lists_all ? ":" : ".", lines);
}

void run_decode(const Arguments& arguments, Console& console) {
  std::optional<LabelOutput> output;
  if (const auto path = arguments.text("output")) output.emplace(*path, arguments.operands(), console);
  const bool piped = arguments.text("output") == "-";
  const auto answer = [&](const NetworkTask& task) {
    const Decoding result = decode(*task.scores, {arguments.has("log")}, task.control);
    Reply reply{arguments.has("json")
                    ? to_json(*task.scores, result) + "\n"
                    : verdict_line(task.name(), result.verdict) + as_text(*task.scores, result, !output)};
    if (piped) reply.notices.push_back(std::exchange(reply.text, ""));
    reply.note_answer(task.name(), result);
    if (output) reply.afterwards = output->prepare(task, result);
    if (output && !result.labels)
      reply.notices.emplace_back("with no labels for a document, nothing is written");
    if (output && !result.labels && result.proven) reply.outcome = ExitCode::rejected;
    return reply;
  };
  if (for_each_network(arguments.operands(), arguments, console, answer,
                       {.prints_verdicts = !piped, .reads_scores = true}) &&
      output)
    output->finish();
}

}  // namespace

Command decode_command() {
  return {
      "decode",
      "FILE...",
      "Turn a model's scores into the best labels that can hold together",
      "qcn decode examples/scores.csv --calculus partial --output labels.csv",
      std::vector<Option>{{"output",
                           "FILE",
                           "write the labels as a table, or as networks in the format of its extension",
                           {},
                           'o'},
                          {"log", "", "sum the scores' logarithms"}} +
          network_options(),
      run_decode,
      {},
      R"(The table has the columns from and to, optionally document and hard, and either a column of scores
for each relation, or rows of relation and score.
)"};
}

}  // namespace qcn::cli
