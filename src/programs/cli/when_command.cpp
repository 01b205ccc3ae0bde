#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "base/errors/error.hpp"
#include "base/system/output.hpp"
#include "base/system/output_names.hpp"
#include "base/text/text.hpp"
#include "library/results/range_text.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/each_network.hpp"
#include "qcn/json.hpp"

namespace qcn::cli {
namespace {

// One table for all the networks. It is written only if each got an answer, and some has a solution.
class RangeOutput {
 public:
  explicit RangeOutput(const std::string& path)
      : separator_(format_for(path, "csv") == "tsv" ? '\t' : ','), output_(path) {}

  // The result must be called in the order of the networks.
  std::function<void()> prepare(const Network& network, const WhenResult& result) {
    if (result.verdict != Verdict::consistent) return {};
    return [this, table = to_table(network, result, separator_)] {
      output_.write(
          std::string_view(table).substr(std::exchange(has_header_, true) ? table.find('\n') + 1 : 0));
    };
  }

  void finish(Console& console) { has_header_ ? output_.finish() : console.record(ExitCode::rejected); }

 private:
  char separator_;
  Output output_;
  bool has_header_ = false;
};

std::string ranges_as_text(const Network& network, const WhenResult& result) {
  std::string text = verdict_line(network.name(), result.verdict);
  if (result.from && !result.ranges.empty())
    text += "  Counted from the start of " + shown_name(network, *result.from) + ":\n";
  for (std::size_t index = 0; index < result.ranges.size(); ++index)
    text += "  " + shown_name(network, result.ranges[index].variable) + " " +
            range_as_text(network, result, index) + "\n";
  return text;
}

// `output` may be null.
Reply reply_with_ranges(const NetworkTask& task, const Arguments& arguments, RangeOutput* output) {
  const std::optional<std::string> from = arguments.text("from");
  const std::optional<Network> dated = from ? task.with_dates({*from}) : std::nullopt;
  const Network& network = dated ? *dated : task.network;
  WhenOptions options{.want_measures = arguments.has("json") || output != nullptr};
  if (from) options.from = task.full_name(*from);
  for (std::size_t at = 1; at < arguments.operands().size(); ++at)
    options.names.push_back(task.full_name(arguments.operands()[at]));
  const WhenResult result = when(network, options, task.control);

  Reply reply{arguments.has("json") ? to_json(network, result) + "\n"
              : output != nullptr   ? verdict_line(task.name(), result.verdict)
                                    : ranges_as_text(network, result)};
  if (arguments.text("output") == "-") reply.text.clear();
  if (output != nullptr) reply.afterwards = output->prepare(network, result);
  if (result.verdict == Verdict::inconsistent)
    reply.notices.push_back(about_inconsistent(task.name(), "nothing has a time"));
  if (!has_dates(network) && !arguments.has("dates") && !result.from)
    reply.notices.push_back(printable(task.name()) + " has no date such as @1793; " +
                            (network.has_gaps() ? "--from NAME counts from a variable's start"
                                                : "if it has some with no @, --dates makes them count"));
  reply.note_answer(task.name(), result);
  return reply;
}

void run_when(const Arguments& arguments, Console& console) {
  std::vector<std::string> files = arguments.operands();
  files.resize(std::min<std::size_t>(files.size(), 1));
  std::optional<RangeOutput> output;
  if (const std::optional<std::string> path = arguments.text("output")) {
    require_other_file(*path, files);
    output.emplace(*path);
  }
  const bool answered_all = for_each_network(files, arguments, console, [&](const NetworkTask& task) {
    return reply_with_ranges(task, arguments, output ? &*output : nullptr);
  });
  if (output && answered_all) output->finish(console);
}

}  // namespace

Command when_command() {
  return {"when",
          "FILE [NAME...]",
          "Give the tightest dates for each start and end",
          "qcn when examples/revolution.qcn --events examples/revolution.csv",
          std::vector<Option>{{"from", "NAME", "give amounts from this variable's start, in place of dates"},
                              {"output", "FILE", "write the ranges as a table, .csv or .tsv", {}, 'o'}} +
              network_options(),
          run_when};
}

}  // namespace qcn::cli
