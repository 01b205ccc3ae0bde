#include "programs/python/results.hpp"

namespace qcn::python {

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

py::object FieldDictionary::converted(fields::Members members) {
  return members.ids != nullptr ? py::object(as_list(*members.ids)) : py::none();
}

py::object FieldDictionary::converted(const std::vector<Conflict>& conflicts) {
  py::list lists;
  for (const Conflict& conflict : conflicts) lists.append(as_list(conflict));
  return lists;
}

py::object FieldDictionary::converted(const std::vector<Statistics>& all) {
  py::dict by_engine;
  for (const Statistics& statistics : all) {
    py::dict values;
    for (const auto& [name, value] : statistics.options) values[name.c_str()] = value;
    for (const auto& [name, count] : statistics.counts) values[name.c_str()] = count;
    by_engine[statistics.name.c_str()] = values;
  }
  return by_engine;
}

py::object FieldDictionary::converted(const std::optional<Solution>& solution) const {
  return solution ? py::object(as_lists(*solution, name_of_)) : py::none();
}

py::object FieldDictionary::converted(const std::vector<Range>& ranges) const {
  py::list all;
  for (const Range& range : ranges) {
    py::list bounds;
    for (const auto& bound : {range.start.earliest, range.start.latest, range.end.earliest, range.end.latest})
      bounds.append(bound ? py::object(py::make_tuple(bound->moment, bound->is_strict)) : py::none());
    all.append(py::make_tuple(name_of_(range.variable), bounds));
  }
  return all;
}

}  // namespace qcn::python
