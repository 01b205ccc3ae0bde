#include "base/utility/resources.hpp"
#include "programs/python/bindings.hpp"
#include "programs/python/diagnostics.hpp"
#include "programs/python/long_call.hpp"

namespace qcn::python {
namespace {

void raise_in_python(std::exception_ptr thrown) {  // NOLINT(performance-unnecessary-value-param): pybind11's
  try {
    if (thrown) std::rethrow_exception(thrown);
  } catch (const Error& error) {
    const py::object raised = as_object(error.diagnostic()).attr("error")();
    PyErr_SetObject(py::type::handle_of(raised).ptr(), raised.ptr());
  }
}

void bind_all(py::module_& module) {
  py::register_local_exception_translator(raise_in_python);
  py::module_::import("atexit").attr("register")(py::cpp_function(&LongCall::end_those_of_other_threads));
  module.attr("version") = version;
  module.def("available_cores", available_cores);

  bind_calculus(module);
  py::class_<SharedNetwork> network = bind_network(module);
  bind_operations(network);
  bind_pictures(network);
  bind_reasoner(module);
  bind_decoding(module);
  bind_files(module);
  bind_evaluation(module);
}

}  // namespace
}  // namespace qcn::python

PYBIND11_MODULE(_core, module) { qcn::python::bind_all(module); }
