#pragma once

// The questions that both a Network and a Reasoner answer.

#include "programs/python/long_call.hpp"
#include "programs/python/results.hpp"

namespace qcn::python {

SolveOptions solve_options_of(const py::dict& options);
// `on_conflict` must outlive the result.
ExplainOptions explain_options_of(const py::dict& options, const std::optional<py::function>& on_conflict);
RepairOptions repair_options_of(const py::dict& options);

// `Hold` is made from the bound object and lasts for the call. It has the four questions as methods.
template <class Hold, class Bound>
void bind_questions(py::class_<Bound>& bound) {
  bound
      .def("solve",
           [](Bound& self, const py::dict& options, const Limits& limits) {
             const SolveOptions chosen = solve_options_of(options);
             Hold held(self);
             return fields_of(
                 LongCall(limits).run([&](const Control& control) { return held->solve(chosen, control); }),
                 [&](Variable variable) { return held->variable_name(variable); });
           })
      .def("query",
           [](Bound& self, const std::string& from, const std::string& to, const std::string& engine,
              const Limits& limits) {
             const QueryOptions chosen{engine_named(engine)};
             Hold held(self);
             return fields_of(LongCall(limits).run(
                 [&](const Control& control) { return held->query(from, to, chosen, control); }));
           })
      .def("explain",
           [](Bound& self, const py::dict& options, const std::optional<py::function>& on_conflict,
              const Limits& limits) {
             const ExplainOptions chosen = explain_options_of(options, on_conflict);
             Hold held(self);
             return fields_of(LongCall(limits).run(
                 [&](const Control& control) { return held->explain(chosen, control); }));
           })
      .def("repair", [](Bound& self, const py::dict& options, const Limits& limits) {
        const RepairOptions chosen = repair_options_of(options);
        Hold held(self);
        return fields_of(
            LongCall(limits).run([&](const Control& control) { return held->repair(chosen, control); }));
      });
}

}  // namespace qcn::python
