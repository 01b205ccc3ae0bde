#include "cli/command.hpp"
#include "cli/common_options.hpp"
#include "formats/csp.hpp"
#include "generators/generate.hpp"
#include "system/output.hpp"

namespace qcn::cli {
namespace {

ModelParameters model_parameters(const Arguments& arguments, Console& console) {
  if (arguments.operands().size() != 1) throw Error("name one model: " + joined(model_names(), ", "));
  ModelParameters parameters;
  parameters.model = arguments.operands().front();
  require_model(parameters.model);
  const std::string density = parameters.model == "ba" ? "m" : "d";
  if (!arguments.has("n") || !arguments.has(density) || (arguments.has("m") && arguments.has("d"))) {
    throw Error("the model " + parameters.model + " takes -n and -" + density);
  }
  const std::optional<Calculus> named = named_calculus(arguments, console);
  parameters.calculus = (named ? *named : Calculus()).data();
  parameters.variables = arguments.whole_number("n").value_or(0);
  parameters.density = arguments.number(density).value_or(0);
  parameters.label_size = arguments.number("label-size");
  parameters.random_edges = arguments.has("random-edges");
  return parameters;
}

void run_generate(const Arguments& arguments, Console& console) {
  const Generator generator(model_parameters(arguments, console), console.notifier());
  const std::uint64_t count = arguments.whole_number("count", 1).value_or(1);
  Output output(arguments.text("output").value_or("-"));
  for (std::uint64_t index = 0; index < count; ++index) {
    output.write(to_csp(generator.generate(seed(arguments), index, console.stop())));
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
          "Write random networks in GQR's format",
          "qcn generate h -n 40 -d 12 --count 100 --output h.csp",
          std::vector<Option>{
              {"n", "N", "variables"},
              {"d", "DEGREE", "constraints on a variable, on average (h, a, planted)"},
              {"m", "LINKS", "constraints that each new variable brings (ba)"},
              {"label-size", "SIZE", "mean base relations in a label (a, planted; default: half of all)"},
              {"random-edges", "", "draw n*d/2 edges at random instead of a regular graph (h)"},
              {"count", "N", "networks (default: 1)"},
              seed_option(),
              {"output", "FILE", "where to write (default: standard output)", {}, 'o'}} +
              calculus_options(),
          run_generate,
          model_names(),
          details};
}

}  // namespace qcn::cli
