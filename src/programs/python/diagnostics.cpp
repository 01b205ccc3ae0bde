#include "programs/python/diagnostics.hpp"

#include "base/errors/advice.hpp"
#include "base/text/text.hpp"

namespace qcn::python {
namespace {

std::string as_keyword(const std::string& setting, const std::string& value) {
  if (setting == "no-calculus-check") return "check_laws=False";
  if (setting == "dates") return "dates=True";
  if (setting == "columns" && !value.empty()) return "columns=['" + replaced(value, ",", "', '") + "']";
  return replaced(setting, "-", "_") + "=" + (value.empty() ? "" : "'" + value + "'");
}

}  // namespace

py::object as_object(const Diagnostic& diagnostic) {
  const Location& where = diagnostic.where;
  return py::module_::import("qcn.errors")
      .attr("Diagnostic")(as_text(text_with_advice(diagnostic, as_keyword)), as_text(where.file), where.line,
                          where.column, diagnostic.other_lines, diagnostic.advice.setting);
}

std::function<void(const Diagnostic&)> notice_passer(const py::function& listener) {
  return [&listener](const Diagnostic& notice) {
    const py::gil_scoped_acquire locked;
    listener(as_object(notice));
  };
}

Notify notifier(const py::function& listener) {
  return [pass = notice_passer(listener)](const std::string& notice) {
    pass({.kind = Diagnostic::Kind::remark, .text = notice});
  };
}

}  // namespace qcn::python
