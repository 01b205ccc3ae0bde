#pragma once
// The library's errors and notices, as qcn.errors has them.

#include "programs/python/values.hpp"

namespace qcn::python {

// A qcn.errors.Diagnostic, whose text names the keyword that would help.
py::object as_object(const Diagnostic& diagnostic);

// Each passes notices to a Python function, which must outlive the result.
std::function<void(const Diagnostic&)> notice_passer(const py::function& listener);
Notify notifier(const py::function& listener);

}  // namespace qcn::python
