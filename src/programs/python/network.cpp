// Building a network, and looking at it.
#include <array>
#include <string_view>

#include "programs/python/bindings.hpp"
#include "programs/python/diagnostics.hpp"

namespace qcn::python {
namespace {

constexpr std::array<std::string_view, 3> kind_names{"interval", "instant", "date"};

// A name, a kind, and a date's first and last moment.
using Declaration = std::tuple<std::string, std::string, Moment, Moment>;

Declaration declaration_of(const Network& network, Variable variable) {
  // Points count as instants without being declared so.
  const TimeKind kind =
      network.calculus().domain() == Domain::intervals ? network.kind(variable) : TimeKind::interval;
  const Stretch date = kind == TimeKind::date ? network.date(variable) : Stretch();
  return {network.variable_name(variable), std::string(kind_names.at(static_cast<std::size_t>(kind))),
          date.start, date.end};
}

SharedNetwork from_parts(const Calculus& calculus, const std::vector<Declaration>& variables,
                         const std::vector<Statement>& statements) {
  Network network(calculus);
  for (const auto& [name, kind, start, end] : variables)
    network.add_variable(name, chosen<TimeKind>("kind", kind, kind_names), {start, end});
  for (const Statement& statement : statements) add_statement(network, statement, {});
  return SharedNetwork(std::move(network));
}

// What `describe` gives for each of the numbers from `first` to before `end`.
template <class Describe>
py::list listed(std::size_t first, std::size_t end, Describe describe) {
  py::list all;
  for (std::size_t number = first; number < end; ++number) {
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    all.append(describe(number));
  }
  return all;
}

}  // namespace

Gap gap_in(const Statement& statement) {
  constexpr std::array<std::string_view, 2> endpoint_names{"start", "end"};
  const auto& [from, relations, to, weight, group, hard, parts] = statement;
  const auto& [from_endpoint, text, to_endpoint, has_no_least] = parts.value();
  AmountRange amounts = read_amounts(text);
  if (has_no_least) amounts.least.reset();
  return {from,    chosen<Endpoint>("endpoint", from_endpoint, endpoint_names),
          to,      chosen<Endpoint>("endpoint", to_endpoint, endpoint_names),
          amounts, weight,
          group,   hard};
}

py::class_<SharedNetwork> bind_network(py::module_& module) {
  module.def("is_date", [](const std::string& name, const py::function& listener) {
    return read_date(name, {.on_notice = notice_passer(listener)}).has_value();
  });
  module.def("format_moment", format_moment);
  // The methods that list things hold a copy of the handle, since they may run Python code that changes the
  // network.
  return py::class_<SharedNetwork>(module, "Network")
      .def(py::init(&from_parts))
      .def("copy", [](const SharedNetwork& self) { return self; })
      .def("add",
           [](SharedNetwork& self, const Statement& statement, const std::vector<std::string>& dates) {
             return add_statement(self.for_change(), statement, dates);
           })
      .def("add_variable",
           [](SharedNetwork& self, const std::string& name) { self.for_change().add_variable(name); })
      .def("add_instant",
           [](SharedNetwork& self, const std::string& name) { self.for_change().add_instant(name); })
      .def("add_date", [](SharedNetwork& self, const std::string& name) { self.for_change().add_date(name); })
      .def("set_name", [](SharedNetwork& self, const std::string& name) { self.for_change().set_name(name); })
      .def("name", [](const SharedNetwork& self) { return as_text(self->name()); })
      .def("file", [](const SharedNetwork& self) { return as_text(self->file()); })
      .def("calculus", [](const SharedNetwork& self) { return self->calculus(); })
      .def("has_gaps", [](const SharedNetwork& self) { return self->has_gaps(); })

      .def("variable_count", [](const SharedNetwork& self) { return self->variable_count(); })
      .def("constraint_count", [](const SharedNetwork& self) { return self->constraint_count(); })
      .def("kind",
           [](const SharedNetwork& self, const std::string& name) -> std::optional<std::string> {
             if (!self->has_variable(name)) return std::nullopt;
             return std::get<1>(declaration_of(*self, self->variable(name)));
           })
      .def("variables",
           [](const SharedNetwork& self) {
             return listed(0, self->variable_count(), [held = self](std::size_t variable) {
               return declaration_of(*held, static_cast<Variable>(variable));
             });
           })
      .def("statement",
           [](const SharedNetwork& self, std::uint64_t id) { return statement_of(*self, ConstraintId{id}); })
      .def("statements",
           [](const SharedNetwork& self) {
             return listed(1, self->constraint_count() + 1,
                           [held = self](std::size_t id) { return statement_of(*held, ConstraintId{id}); });
           })
      .def("origin",
           [](const SharedNetwork& self, std::uint64_t number) {
             const ConstraintId id{number};
             return py::make_tuple(as_text(self->text(id)), self->line(id), as_text(self->place(id)));
           })
      .def("without", [](const SharedNetwork& self, const std::vector<std::uint64_t>& ids) {
        return SharedNetwork(self->without(as_ids(ids)));
      });
}

}  // namespace qcn::python
