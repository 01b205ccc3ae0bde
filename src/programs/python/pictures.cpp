// Pages and figures.

#include <pybind11/stl.h>

#include "library/page/conflict_picture.hpp"
#include "library/page/timeline_figure.hpp"
#include "programs/python/bindings.hpp"
#include "programs/python/long_call.hpp"
#include "programs/python/results.hpp"
#include "qcn/report.hpp"

namespace qcn::python {
namespace {

// A notebook shows a result unasked, so that must be quick and short.
constexpr double seconds_for_a_notebook = 2;
constexpr std::size_t rows_for_a_notebook = 100;

ReportOptions report_options(bool order_only, const Control& control) {
  return {control.time_limit.value_or(ReportOptions().seconds_each), order_only};
}

py::dict page_of(const SharedNetwork& self, bool order_only, const Limits& limits) {
  const Report result = run_on(self, limits, [&](const Network& network, const Control& control) {
    return report_page(network, report_options(order_only, control), control);
  });
  return py::dict(**fields_of(result), "html"_a = as_text(result.html));
}

py::dict figure_for(const SharedNetwork& self, bool order_only, const Limits& limits) {
  const Figure result = run_on(self, limits, [&](const Network& network, const Control& control) {
    return report_figure(network, report_options(order_only, control), control);
  });
  return py::dict(**fields_of(result),
                  "svg"_a = result.svg.empty() ? py::object(py::none()) : as_text(result.svg));
}

// The lists are flat, as as_lists() gives them.
py::str solution_figure(const SharedNetwork& self, const std::vector<std::int32_t>& timeline,
                        const std::vector<std::uint32_t>& scenario, const std::vector<double>& times) {
  SolutionFindings found;
  for (std::size_t at = 0; at + 1 < timeline.size(); at += 2)
    found.solution.timeline.push_back({timeline[at], timeline[at + 1]});
  for (std::size_t at = 0; at + 2 < scenario.size(); at += 3)
    found.solution.scenario.push_back({scenario[at], scenario[at + 1], scenario[at + 2]});
  for (std::size_t at = 0; at + 1 < times.size(); at += 2) found.times.push_back({times[at], times[at + 1]});
  if (found.solution.timeline.size() != self->variable_count())
    throw Error("the solution is of another network");
  return as_text(run_on(self, {seconds_for_a_notebook, std::nullopt},
                        [&](const Network& network, const Control& control) {
                          return timeline_figure(network, with_room(std::move(found), network, {}, control),
                                                 false, rows_for_a_notebook);
                        }));
}

py::str figure_of_conflict(const SharedNetwork& self, const std::vector<std::uint64_t>& ids) {
  return as_text(run_on(self, {seconds_for_a_notebook, std::nullopt},
                        [&](const Network& network, const Control& control) {
                          const auto [given, steps] = reason_for(network, as_ids(ids), control);
                          return conflict_figure(network, {as_ids(ids), given, steps});
                        }));
}

}  // namespace

void bind_pictures(py::class_<SharedNetwork>& network) {
  network.def("report", page_of)
      .def("figure", figure_for)
      .def("solution_figure", solution_figure)
      .def("conflict_figure", figure_of_conflict);
}

}  // namespace qcn::python
