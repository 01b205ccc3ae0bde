// Scoring one side against another.

#include <pybind11/stl.h>

#include "programs/python/bindings.hpp"
#include "programs/python/diagnostics.hpp"
#include "programs/python/long_call.hpp"
#include "qcn/evaluate.hpp"

namespace qcn::python {
namespace {

py::dict agreement_fields(const Agreement& agreement) {
  const auto counts = [](const LinkCounts& each) {
    return py::make_tuple(each.links, each.verified, each.inconsistent, each.dropped);
  };
  return py::dict("precision"_a = agreement.precision, "recall"_a = agreement.recall, "f1"_a = agreement.f1,
                  "gold"_a = counts(agreement.gold), "system"_a = counts(agreement.system));
}

py::list error_tuples(const std::vector<UnverifiedLink>& errors) {
  py::list all;
  for (const UnverifiedLink& error : errors) {
    py::list steps;
    for (const std::string& step : error.reason) steps.append(as_text(step));
    all.append(py::make_tuple(static_cast<std::uint64_t>(error.id), error.is_contradicted,
                              as_list(error.against), steps));
  }
  return all;
}

std::vector<Network> copies_of(const std::vector<SharedNetwork>& networks) {
  std::vector<Network> copies;
  for (const SharedNetwork& network : networks) copies.push_back(*network);
  return copies;
}

py::dict evaluated(const std::vector<SharedNetwork>& gold, const std::vector<SharedNetwork>& system,
                   bool repairs, bool wants_errors, const py::function& listener, const Limits& limits) {
  const Evaluation result = LongCall(limits).run([&](const Control& control) {
    return evaluate(copies_of(gold), copies_of(system), {repairs, wants_errors, notifier(listener)}, control);
  });
  py::list documents;
  for (const DocumentAgreement& each : result.documents)
    documents.append(py::make_tuple(agreement_fields(each), each.gold_index, each.system_index,
                                    error_tuples(each.gold_errors), error_tuples(each.system_errors)));
  return py::dict(
      **agreement_fields(result), "documents"_a = documents, "proven"_a = result.proven,
      "seconds"_a = result.seconds,
      "stopped_by"_a = result.stopped_by ? std::optional(name_of(*result.stopped_by)) : std::nullopt);
}

}  // namespace

void bind_evaluation(py::module_& module) { module.def("evaluate", evaluated); }

}  // namespace qcn::python
