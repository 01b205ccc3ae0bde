#include "python/bindings.hpp"
#include "python/long_call.hpp"
#include "support/advice.hpp"

namespace qcn::python {
namespace {

void raise_in_python(std::exception_ptr thrown) {  // NOLINT(performance-unnecessary-value-param): pybind11's
  try {
    if (thrown) std::rethrow_exception(thrown);
  } catch (const Error& error) {
    const Location& where = error.location();
    const py::object raised =
        py::module_::import("qcn.errors")
            .attr("from_library")(as_text(error.message()), as_text(where.file), where.line, where.column);
    PyErr_SetObject(py::type::handle_of(raised).ptr(), raised.ptr());
  }
}

// The keyword for each phrase with which the library points to a setting.
py::dict keywords_by_advice() {
  py::dict keywords;
  for (const auto& [phrase, keyword] :
       {std::pair(advice::name_the_calculus, "calculus="),
        {advice::skip_the_laws, "check_laws=False"},
        {advice::choose_the_capitals, "names='upper' or names='alspaugh'"},
        {advice::choose_dense, "names='dense'"},
        {advice::name_the_encoding, "encoding="},
        {advice::choose_the_document_column, "document_column="},
        {advice::choose_the_date_order, "date_order='dmy' or date_order='mdy'"},
        {advice::count_the_dates, "dates=True"},
        {advice::choose_during, "timeml_during="}})
    keywords[py::str(phrase)] = keyword;
  return keywords;
}

void bind_all(py::module_& module) {
  py::register_local_exception_translator(raise_in_python);
  py::module_::import("atexit").attr("register")(py::cpp_function(&LongCall::end_those_of_other_threads));
  module.attr("version") = version;
  module.attr("keywords_by_advice") = keywords_by_advice();
  module.attr("advice_on_columns") = py::make_tuple(advice::name_the_columns, advice::columns_taken);
  bind_calculus(module);
  py::class_<SharedNetwork> network = bind_network(module);
  bind_operations(network);
  bind_reasoner(module);
  bind_decoding(module);
  bind_files(module);
}

}  // namespace
}  // namespace qcn::python

PYBIND11_MODULE(_core, module) { qcn::python::bind_all(module); }
