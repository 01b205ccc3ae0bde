#include "programs/python/questions.hpp"

#include "base/text/method_names.hpp"

namespace qcn::python {
namespace {

// As on the command line, an option such as the heuristic selects its engine.
void take_engine_options(const py::dict& given, SolveOptions& options) {
  options.engine_options = field<std::map<std::string, std::string>>(given, "options");
  if (options.engine_options.empty() || options.engine != Engine::automatic) return;
  for (const EngineInfo& info : engines()) {
    for (const EngineOption& option : info.options) {
      if (option.implies_engine && options.engine_options.contains(option.name)) options.engine = info.engine;
    }
  }
}

}  // namespace

SolveOptions solve_options_of(const py::dict& options) {
  SolveOptions result{.engine = engine_named(field<std::string>(options, "engine")),
                      .refinement = {.seed = field<std::uint64_t>(options, "seed")},
                      .node_limit = field<std::optional<std::uint64_t>>(options, "node_limit"),
                      .want_solution = field<bool>(options, "solution"),
                      .want_certificate = field<bool>(options, "certificate"),
                      .threads = field<unsigned>(options, "threads"),
                      .want_statistics = field<bool>(options, "statistics"),
                      .want_shortest = field<bool>(options, "shortest")};
  take_engine_options(options, result);
  return result;
}

ExplainOptions explain_options_of(const py::dict& options, const std::optional<py::function>& on_conflict) {
  constexpr std::array<std::string_view, 3> goal_names{"one", "smallest", "all"};
  ExplainOptions result{
      .goal = chosen<ExplainOptions::Goal>("goal", field<std::string>(options, "goal"), goal_names),
      .engine = engine_named(field<std::string>(options, "engine")),
      .limit = field<std::optional<std::uint64_t>>(options, "limit"),
      .want_certificate = field<bool>(options, "certificate")};
  if (const auto method = field<std::optional<std::string>>(options, "method")) {
    if (result.goal == ExplainOptions::Goal::smallest) {
      result.smallest_method = chosen<SmallestMethod>("method", *method, smallest_method_names);
    } else {
      result.extractor = chosen<Extractor>("method", *method, extractor_names);
    }
  }
  if (on_conflict) {
    result.on_conflict = [&on_conflict](const Conflict& conflict) {
      const py::gil_scoped_acquire locked;
      (*on_conflict)(as_list(conflict));
    };
  }
  return result;
}

RepairOptions repair_options_of(const py::dict& options) {
  return {engine_named(field<std::string>(options, "engine"))};
}

}  // namespace qcn::python
