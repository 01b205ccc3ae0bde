#include "base/system/proved_checker.hpp"
#include "base/text/text.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/each_network.hpp"
#include "qcn/check.hpp"
#include "qcn/json.hpp"
#include "qcn/read.hpp"

namespace qcn::cli {
namespace {

void print(const Network& network, const CheckResult& result, bool as_json, Console& console) {
  if (!result.accepted) console.record(ExitCode::rejected);
  if (as_json) return console.print(to_json(network, result) + "\n");
  console.print(result.accepted ? verdict_line(network.name(), result.verdict)
                                : printable(network.name()) + ": rejected\n");
  if (!result.accepted) console.print_error(result.reason);
}

// The two functions below pass each network and its result to `accepts`, until that gives false.
using Accepts = std::function<bool(const Network&, const CheckResult&)>;

void check_streaming(NetworkReader& networks, const std::string& path, const Control& control,
                     const Accepts& accepts) {
  CertificateReader certificate(path);
  for (std::optional<Network> network = networks.next({.cancelled = control.cancelled}); network;) {
    const Network current = std::move(*network);
    network = networks.next({.cancelled = control.cancelled});
    if (!accepts(current, certificate.check_next(current, !network, control))) return;
  }
}

void check_by_proved_checker(NetworkReader& networks, const std::string& path, const Control& control,
                             const Accepts& accepts) {
  std::vector<Network> all;
  while (std::optional<Network> network = networks.next({.cancelled = control.cancelled}))
    all.push_back(std::move(*network));
  ProvedChecker checker(all, path);
  for (const Network& network : all) {
    if (!accepts(network, checker.check_next(control))) return;
  }
}

void run_check(const Arguments& arguments, Console& console) {
  const std::vector<std::string>& operands = arguments.operands();
  if (operands.size() != 2 || (operands[0] == "-" && operands[1] == "-"))
    throw Error("name a file of networks, and then its certificate");
  const auto interrupted = [&] { return console.stop().flagged(); };
  NetworkReader networks(operands[0], read_options(arguments, console), {.cancelled = interrupted});
  bool is_accepted = false;
  const auto check_all = arguments.has("verified") ? check_by_proved_checker : check_streaming;
  check_all(networks, operands[1], {arguments.number("time-limit"), interrupted},
            [&](const Network& network, const CheckResult& result) {
              if (result.stopped_by) throw Stopped(*result.stopped_by);
              print(network, result, arguments.has("json"), console);
              return is_accepted = result.accepted;
            });
  if (is_accepted) console.notice("the certificate proves every verdict above");
}

}  // namespace

Command check_command() {
  std::vector<Option> options = network_options();
  *std::ranges::find(options, "jobs", &Option::name) = one_job_option();
  options.insert(options.begin(),
                 {"verified", "", "use the checker that is proved in Coq, which scripts/coq builds"});
  return {"check",
          "FILE PROOF",
          "Verify that a certificate proves its verdicts",
          "qcn solve examples/alibi.qcn --proof alibi.proof && qcn check examples/alibi.qcn alibi.proof",
          options,
          run_check};
}

}  // namespace qcn::cli
