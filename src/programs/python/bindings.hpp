#pragma once

// The parts of the module qcn._core. It deals in names, numbers and dictionaries; python/qcn makes those into
// the user's objects, and python/qcn/_core.pyi has its types.

#include "programs/python/shared_network.hpp"
#include "programs/python/values.hpp"

namespace qcn::python {

void bind_calculus(py::module_& module);
py::class_<SharedNetwork> bind_network(py::module_& module);
void bind_operations(py::class_<SharedNetwork>& network);
void bind_reasoner(py::module_& module);
void bind_decoding(py::module_& module);
void bind_files(py::module_& module);

// From, relations, to, weight, group and hard.
using Statement = std::tuple<std::string, std::vector<std::string>, std::string, double, std::string, bool>;

inline Statement as_statement(const Constraint& each) {
  return {each.from, each.relations, each.to, each.weight, each.group, each.hard};
}

// Adds the statement to a Network or a Reasoner. `dates` are those of its variables that are new dates.
template <class Target>
std::uint64_t add_statement(Target& target, const Statement& statement,
                            const std::vector<std::string>& dates) {
  const auto& [from, relations, to, weight, group, hard] = statement;
  const ConstraintId id = target.add({from, relations, to, weight, group, hard});
  for (const std::string& date : dates) target.add_date(date);
  return static_cast<std::uint64_t>(id);
}

ReadOptions read_options_of(const py::dict& options, const py::function& listener);

}  // namespace qcn::python
