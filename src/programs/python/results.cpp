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

py::object FieldDictionary::converted(fields::Count count) {
  if (!count) return py::none();
  return count->fraction == 0 ? py::int_(count->whole)
                              : py::module_::import("decimal").attr("Decimal")(format_decimal(*count));
}

// A flat list of starts and ends, and whether they are moments.
py::object FieldDictionary::converted(fields::TimesOf times) {
  py::list all;
  for (const auto& [start, end] : times.result->times) {
    for (const Amount& time : {start, end}) all.append(converted(fields::Count(in_seconds(time))));
  }
  return py::make_tuple(all, times.result->are_times_moments);
}

py::object FieldDictionary::converted(fields::RangesOf ranges) const {
  py::list all;
  for (std::size_t index = 0; index < ranges.result->ranges.size(); ++index) {
    const Range& range = ranges.result->ranges[index];
    py::list bounds;
    for (const auto& bound : {range.start.earliest, range.start.latest, range.end.earliest, range.end.latest})
      bounds.append(bound ? py::object(py::make_tuple(bound->moment, bound->is_strict)) : py::none());
    const auto& [start, end, length] = ranges.result->measures.at(index);
    py::list limits;
    for (const auto& limit : {start.least, start.most, end.least, end.most, length.least, length.most})
      limits.append(limit ? py::object(py::make_tuple(converted(fields::Count(in_seconds(limit->amount))),
                                                      limit->is_strict))
                          : py::none());
    all.append(py::make_tuple(name_of_(range.variable), bounds, limits));
  }
  return all;
}

}  // namespace qcn::python
