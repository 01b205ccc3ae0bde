#include "base/system/output_names.hpp"
#include "base/text/text.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/network_output.hpp"

namespace qcn::cli {
namespace {

void run_convert(const Arguments& arguments, Console& console) {
  const std::string path = arguments.text("output").value_or("-");
  const std::string format = format_for(path, arguments.text("to").value_or(""));
  if (format.empty())
    throw Error("say with --to which format to write: " + joined(writable_format_names(), ", "));
  NetworkOutput output(path, format, arguments.operands(), encodings(arguments), console);
  const auto answer = [&](const NetworkTask& task) {
    return Reply{.afterwards = output.prepare(task, task.network)};
  };
  if (for_each_network(arguments.operands(), arguments, console, answer, {.prints_verdicts = false}))
    output.finish();
}

}  // namespace

Command convert_command() {
  std::vector<Option> options =
      std::vector<Option>{
          {"to", "FORMAT", "default: that of the output's extension", writable_format_names()},
          {"output", "FILE", "default: standard output", {}, 'o'}} +
      encoding_options() + network_options();
  std::erase_if(options,
                [](const Option& option) { return option.name == "json" || option.name == "at-most-k"; });
  return {"convert",
          "FILE",
          "Write a network in another format",
          "qcn convert examples/morning.qcn --to smt2",
          options,
          run_convert};
}

}  // namespace qcn::cli
