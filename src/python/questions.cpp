#include "python/questions.hpp"

#include "support/method_names.hpp"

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

py::dict as_dict(const std::vector<Statistics>& all) {
  py::dict by_engine;
  for (const Statistics& statistics : all) {
    py::dict values;
    for (const auto& [name, value] : statistics.options) values[name.c_str()] = value;
    for (const auto& [name, count] : statistics.counts) values[name.c_str()] = count;
    by_engine[statistics.name.c_str()] = values;
  }
  return by_engine;
}

}  // namespace

SolveOptions solve_options_of(const py::dict& options) {
  SolveOptions result{.engine = engine_named(field<std::string>(options, "engine")),
                      .refinement = {.seed = field<std::uint64_t>(options, "seed")},
                      .node_limit = field<std::optional<std::uint64_t>>(options, "node_limit"),
                      .want_solution = field<bool>(options, "solution"),
                      .want_certificate = field<bool>(options, "certificate"),
                      .threads = field<unsigned>(options, "threads"),
                      .want_statistics = field<bool>(options, "statistics")};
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

py::tuple as_lists(const Solution& solution, const VariableNames& name_of) {
  std::vector<std::int32_t> timeline;
  for (const auto [start, end] : solution.timeline) timeline.insert(timeline.end(), {start, end});
  std::size_t count = solution.timeline.size();
  std::vector<std::uint32_t> scenario;
  for (const auto [from, to, relation] : solution.scenario) {
    scenario.insert(scenario.end(), {from, to, relation});
    count = std::max<std::size_t>({count, from + 1, to + 1});
  }
  py::list names;
  for (Variable variable = 0; variable < count; ++variable) names.append(name_of(variable));
  return py::make_tuple(names, timeline, scenario);
}

py::dict fields_of(const SolveResult& result, const VariableNames& name_of) {
  py::dict fields = fields_of(static_cast<const Answer&>(result));
  fields["solution"] = result.solution ? py::object(as_lists(*result.solution, name_of)) : py::none();
  fields["certificate"] = result.certificate.empty() ? py::object(py::none()) : as_text(result.certificate);
  fields["engine"] = qcn::name_of(result.engine);
  fields["nodes"] = result.nodes;
  fields["statistics"] = as_dict(result.statistics);
  return fields;
}

py::dict fields_of(const QueryResult& result) {
  return py::dict(**fields_of(static_cast<const Answer&>(result)), "relations"_a = result.relations,
                  "undecided"_a = result.undecided);
}

py::dict fields_of(const Explanation& result) {
  py::list conflicts;
  for (const Conflict& conflict : result.conflicts) conflicts.append(as_list(conflict));
  return py::dict(
      **fields_of(static_cast<const Answer&>(result)), "conflicts"_a = conflicts,
      "hard_conflict"_a = as_list(result.hard_conflict), "proven"_a = result.proven,
      "lower_bound"_a = result.lower_bound,
      "certificate"_a = result.certificate.empty() ? py::object(py::none()) : as_text(result.certificate));
}

py::dict fields_of(const Repair& result) {
  return py::dict(**fields_of(static_cast<const Answer&>(result)),
                  "removed"_a = result.removed ? py::object(as_list(*result.removed)) : py::none(),
                  "cost"_a = result.removed ? std::optional(result.cost) : std::nullopt,
                  "hard_conflict"_a = as_list(result.hard_conflict), "proven"_a = result.proven,
                  "lower_bound"_a = result.lower_bound, "minimal"_a = result.minimal);
}

}  // namespace qcn::python
