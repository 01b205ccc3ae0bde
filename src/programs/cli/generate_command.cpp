#include "base/system/output.hpp"
#include "base/system/output_names.hpp"
#include "base/text/text.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "qcn/generate.hpp"
#include "qcn/write.hpp"

namespace qcn::cli {
namespace {

GenerateOptions generate_options(const Arguments& arguments, Console& console) {
  const std::vector<std::string> models = random_models();
  if (arguments.operands().size() != 1) throw Error("name one model: " + joined(models, ", "));
  const std::string& model = arguments.operands().front();
  if (std::ranges::count(models, model) == 0) throw Error(no_such("model", model, models));
  const std::string density = model == "ba" ? "m" : "d";
  if (!arguments.has("n") || !arguments.has(density) || (arguments.has("m") && arguments.has("d")))
    throw Error("the model " + model + " takes -n and -" + density);
  return {.model = model,
          .variables = arguments.whole_number("n").value_or(0),
          .density = arguments.number(density).value_or(0),
          .seed = seed(arguments),
          .calculus = named_calculus(arguments, console),
          .label_size = arguments.number("label-size"),
          .random_edges = arguments.has("random-edges"),
          .notify = console.notifier()};
}

void run_generate(const Arguments& arguments, Console& console) {
  GenerateOptions options = generate_options(arguments, console);
  const std::uint64_t count = arguments.whole_number("count", 1).value_or(1);
  const std::string path = arguments.text("output").value_or("-");
  WriteOptions writing{.format = format_for(path, "")};
  if (writing.format.empty()) writing.format = "csp";
  if (writing.format != "csp") writing.notify = console.notifier();
  const Control control{.cancelled = [&] { return console.stop().flagged(); }};
  Output output(path);
  for (std::uint64_t index = 0; index < count; ++index) {
    const Network network = generate_network(options, index, control);
    if (count > 1) writing.document = network.name();
    output.write(write_network(network, writing, control));
    options.notify = nullptr;  // every further network would give the same notices
    writing.follows_another = true;
  }
  output.finish();
}

}  // namespace

Command generate_command() {
  const std::string details = R"(  h        H(n,d): hard relations on a random regular graph; takes -n and -d
  ba       BA(n,m): hard relations on a scale-free graph; takes -n and -m
  a        A(n,d,s): random labels on random edges; takes -n and -d
  planted  as a, around a hidden solution, so always consistent
)";
  return {"generate",
          "h|ba|a|planted",
          "Write random networks",
          "qcn generate h -n 40 -d 12 --count 100 --output h.csp",
          std::vector<Option>{
              {"n", "N", "variables"},
              {"d", "DEGREE", "constraints on a variable, on average (h, a, planted)"},
              {"m", "LINKS", "constraints that each new variable brings (ba)"},
              {"label-size", "SIZE", "mean base relations in a label (a, planted; default: half of all)"},
              {"random-edges", "", "draw n*d/2 edges at random instead of a regular graph (h)"},
              {"count", "N", "networks (default: 1)"},
              seed_option(),
              {"output",
               "FILE",
               "in the format of its extension, or else GQR's (default: standard output)",
               {},
               'o'}} +
              calculus_options(),
          run_generate,
          random_models(),
          details};
}

}  // namespace qcn::cli
