#pragma once

// Plain values on their way between Python and the library.

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <algorithm>
#include <string>
#include <vector>

#include "base/text/text.hpp"
#include "qcn/qcn.hpp"

namespace qcn::python {

namespace py = pybind11;
using namespace py::literals;

// A file's name, and so a message, need not be UTF-8. Python keeps such bytes as it does in paths.
py::str as_text(std::string_view bytes);

// The value of an enumeration whose names are `names`, in order.
template <class Enumeration, class Names>
Enumeration chosen(std::string_view what, std::string_view name, const Names& names) {
  const auto found = std::ranges::find(names, name);
  if (found == names.end()) throw Error(no_such(what, name, {names.begin(), names.end()}));
  return static_cast<Enumeration>(found - names.begin());
}

template <class Value>
Value field(const py::dict& options, const char* key) {
  py::detail::make_caster<Value> caster;
  if (!caster.load(options[key], true))
    throw py::type_error(std::string(key) + " cannot be " + std::string(py::repr(options[key])));
  return py::detail::cast_op<Value>(caster);
}

Engine engine_named(const std::string& name);

std::vector<ConstraintId> as_ids(const std::vector<std::uint64_t>& numbers);
py::list as_list(const std::vector<ConstraintId>& ids);

}  // namespace qcn::python
