#pragma once

// The parts of the module qcn._core. It deals in names, numbers and dictionaries; python/qcn makes those into
// the user's objects, and python/qcn/_core.pyi has its types.

#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "base/text/amount_words.hpp"
#include "programs/python/shared_network.hpp"
#include "programs/python/values.hpp"

namespace qcn::python {

void bind_calculus(py::module_& module);
py::class_<SharedNetwork> bind_network(py::module_& module);
void bind_operations(py::class_<SharedNetwork>& network);
void bind_pictures(py::class_<SharedNetwork>& network);
void bind_reasoner(py::module_& module);
void bind_decoding(py::module_& module);
void bind_files(py::module_& module);
void bind_evaluation(py::module_& module);

// The endpoint of the first variable, the amounts as text, that of the second, and whether there is no least.
using GapParts = std::tuple<std::string, std::string, std::string, bool>;
// From, relations, to, weight, group, hard, and for a gap the rest.
using Statement = std::tuple<std::string, std::vector<std::string>, std::string, double, std::string, bool,
                             std::optional<GapParts>>;

// The source is a Network or a Reasoner.
Statement statement_of(const auto& source, ConstraintId id) {
  const Constraint each = source.constraint(id);
  std::optional<GapParts> parts;
  if (const std::optional<Gap> gap = source.gap(id))
    parts.emplace(name_of(gap->from_endpoint), format_amounts(gap->amounts), name_of(gap->to_endpoint),
                  !gap->amounts.least);
  return {each.from, each.relations, each.to, each.weight, each.group, each.hard, parts};
}

Gap gap_in(const Statement& statement);

bool has_bare_numbers(const auto& target) { return target.has_gaps() && !target.has_units(); }

// Adds the statement to a Network or a Reasoner. `dates` are those of its variables that are new dates.
template <class Target>
std::uint64_t add_statement(Target& target, const Statement& statement,
                            const std::vector<std::string>& dates) {
  const auto& [from, relations, to, weight, group, hard, gap] = statement;
  // Bare numbers rule out a date, and then nothing may have changed.
  if (!dates.empty() && has_bare_numbers(target)) target.add_date(dates.front());
  const ConstraintId id =
      gap ? target.add_gap(gap_in(statement)) : target.add({from, relations, to, weight, group, hard});
  for (const std::string& date : dates) target.add_date(date);
  return static_cast<std::uint64_t>(id);
}

ReadOptions read_options_of(const py::dict& options, const py::function& listener);

}  // namespace qcn::python
