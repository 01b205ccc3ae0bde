#include "programs/python/bindings.hpp"
#include "programs/python/diagnostics.hpp"
#include "programs/python/long_call.hpp"

namespace qcn::python {

void bind_calculus(py::module_& module) {
  py::class_<Calculus>(module, "Calculus")
      .def(py::init([](const std::string& source, bool check_laws, const py::function& listener) {
        return LongCall().run([&](const Control&) {
          return load_calculus(source, {check_laws, notifier(listener)});
        });
      }))
      .def("name", [](const Calculus& self) { return as_text(self.name()); })
      .def("source", [](const Calculus& self) { return as_text(self.source()); })
      .def("has_intervals", [](const Calculus& self) { return self.domain() == Domain::intervals; })
      .def("closure_decides", &Calculus::closure_decides)
      .def("compose", &Calculus::compose)
      .def("converse", [](const Calculus& self, BaseRelation base) { return self.relation(base).converse; })
      .def("relations", [](const Calculus& self) {
        py::list names;
        for (BaseRelation base = 0; base < self.size(); ++base)
          names.append(as_text(self.relation_name(base)));
        return names;
      });
  module.def("builtin_calculi", builtin_calculi);
}

}  // namespace qcn::python
