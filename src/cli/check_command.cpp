#include "checker/checker.hpp"
#include "cli/command.hpp"
#include "cli/common_options.hpp"
#include "cli/each_network.hpp"
#include "formats/input_file.hpp"
#include "support/stopwatch.hpp"

namespace qcn::cli {
namespace {

struct Finding {
  NetworkTask task;
  Verdict verdict = Verdict::unknown;
  std::string rejection = {};
  double seconds = 0;
};

void print(const Finding& finding, bool as_json, Console& console) {
  const bool accepted = finding.rejection.empty();
  const Verdict verdict = accepted ? finding.verdict : Verdict::unknown;
  if (!accepted) console.record(ExitCode::rejected);
  if (as_json) {
    JsonWriter json = begin_json_answer(finding.task, verdict, finding.seconds);
    json.key("accepted").boolean(accepted);
    if (!accepted) json.key("reason").string(finding.rejection);
    return console.print(json.end_object().take_line());
  }
  console.print(accepted ? verdict_line(finding.task.network, verdict)
                         : printable(finding.task.network.name) + ": rejected\n");
  if (!accepted) console.print_error(finding.rejection);
}

void run_check(const Arguments& arguments, Console& console) {
  const std::vector<std::string>& operands = arguments.operands();
  if (operands.size() != 2 || (operands[0] == "-" && operands[1] == "-"))
    throw Error("name a file of networks, and then its certificate");
  InputFile reader(operands[0], read_options(arguments, console));
  Stop stop = console.stop();
  ByteSource source = open_file(operands[1], console.stop().watched_by([&] { stop.check(); }));
  std::optional<LineReader> lines;
  std::optional<checker::Checker> checker;
  for (std::optional<NetworkData> network = reader.next(); network;) {
    Finding finding{{std::move(*network), reader.format(), {}, nullptr}};
    network = reader.next();
    const Stopwatch stopwatch;
    stop = console.stop().or_after(arguments.number("time-limit"));
    try {
      if (!checker) checker.emplace(lines.emplace(source));
      finding.verdict = checker->check_next(finding.task.network);
      if (!network) checker->finish();
    } catch (const checker::Rejection& rejection) {
      finding.rejection = rejection.what();
    } catch (const Error& unreadable) {
      finding.rejection = unreadable.what();
    }
    finding.seconds = stopwatch.seconds();
    print(finding, arguments.has("json"), console);
    if (!finding.rejection.empty()) return;
  }
  console.notice("the certificate proves every verdict above");
}

}  // namespace

Command check_command() {
  std::vector<Option> options = network_options();
  std::erase_if(options, [](const Option& option) { return option.name == "jobs"; });
  return {"check",
          "FILE PROOF",
          "Verify that a certificate proves its verdicts",
          "qcn solve examples/alibi.qcn --proof alibi.proof && qcn check examples/alibi.qcn alibi.proof",
          options,
          run_check};
}

}  // namespace qcn::cli
