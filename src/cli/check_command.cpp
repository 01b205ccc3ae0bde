#include "cli/command.hpp"
#include "cli/common_options.hpp"
#include "cli/each_network.hpp"
#include "qcn/check.hpp"
#include "qcn/json.hpp"
#include "qcn/read.hpp"
#include "support/text.hpp"

namespace qcn::cli {
namespace {

void print(const Network& network, const CheckResult& result, bool as_json, Console& console) {
  if (!result.accepted) console.record(ExitCode::rejected);
  if (as_json) return console.print(to_json(network, result) + "\n");
  console.print(result.accepted ? verdict_line(network.name(), result.verdict)
                                : printable(network.name()) + ": rejected\n");
  if (!result.accepted) console.print_error(result.reason);
}

void run_check(const Arguments& arguments, Console& console) {
  const std::vector<std::string>& operands = arguments.operands();
  if (operands.size() != 2 || (operands[0] == "-" && operands[1] == "-"))
    throw Error("name a file of networks, and then its certificate");
  const auto interrupted = [&] { return console.stop().flagged(); };
  NetworkReader networks(operands[0], read_options(arguments, console), {.cancelled = interrupted});
  CertificateReader certificate(operands[1]);
  for (std::optional<Network> network = networks.next({.cancelled = interrupted}); network;) {
    const Network current = std::move(*network);
    network = networks.next({.cancelled = interrupted});
    const CheckResult result =
        certificate.check_next(current, !network, {arguments.number("time-limit"), interrupted});
    if (result.stopped_by) throw Stopped(*result.stopped_by);
    print(current, result, arguments.has("json"), console);
    if (!result.accepted) return;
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
