// What can be asked of a network.
#include <optional>
#include <string>
#include <vector>

#include "programs/python/bindings.hpp"
#include "programs/python/questions.hpp"

namespace qcn::python {
namespace {

// A network as it was when a call began. It has a Reasoner's methods, so that bind_questions() serves both.
class HeldNetwork {
 public:
  explicit HeldNetwork(SharedNetwork network) : network_(std::move(network)) {}

  const HeldNetwork* operator->() const { return this; }
  [[nodiscard]] std::string variable_name(Variable variable) const {
    return network_->variable_name(variable);
  }
  [[nodiscard]] auto solve(const auto&... rest) const { return qcn::solve(*network_, rest...); }
  [[nodiscard]] auto query(const auto&... rest) const { return qcn::query(*network_, rest...); }
  [[nodiscard]] auto explain(const auto&... rest) const { return qcn::explain(*network_, rest...); }
  [[nodiscard]] auto repair(const auto&... rest) const { return qcn::repair(*network_, rest...); }

 private:
  SharedNetwork network_;
};

py::dict closed(const SharedNetwork& self, bool minimal, bool is_chordal, bool only_new,
                const Limits& limits) {
  CloseResult result = run_on(self, limits, [&](const Network& network, const Control& control) {
    const CloseOptions options{is_chordal ? GraphKind::chordal : GraphKind::complete};
    CloseResult whole =
        minimal ? minimal_network(network, control) : algebraic_closure(network, options, control);
    if (only_new) whole.network = tightened_pairs(network, whole.network);
    return whole;
  });
  return py::dict(**fields_of(result), "network"_a = SharedNetwork(std::move(result.network)));
}

py::dict reduced(const SharedNetwork& self, const Limits& limits) {
  return fields_of(run_on(self, limits, reduce));
}

py::dict dated(const SharedNetwork& self, const std::vector<std::string>& names,
               const std::optional<std::string>& from, const Limits& limits) {
  const SharedNetwork held = self;
  const WhenResult result = run_on(held, limits, [&](const Network& network, const Control& control) {
    return when(network, {names, from, true}, control);
  });
  return fields_of(result, [&](Variable variable) { return held->variable_name(variable); });
}

py::dict counted(const SharedNetwork& self, const std::optional<py::function>& on_scenario,
                 const Limits& limits) {
  const ScenarioCount result = run_on(self, limits, [&](const Network& network, const Control& control) {
    CountOptions options;
    if (on_scenario) {
      options.on_scenario = [&](const Solution& solution) {
        const py::gil_scoped_acquire locked;
        (*on_scenario)(
            as_lists(solution, [&](Variable variable) { return network.variable_name(variable); }));
      };
    }
    return count_scenarios(network, options, control);
  });
  return fields_of(result);
}

py::dict checked(const SharedNetwork& self, const std::string& certificate, const Limits& limits) {
  return fields_of(run_on(self, limits, [&](const Network& network, const Control& control) {
    return check(network, certificate, control);
  }));
}

py::list checked_file(const std::vector<SharedNetwork>& networks, const std::string& path,
                      const Limits& limits) {
  CertificateReader reader = LongCall().run([&](const Control&) { return CertificateReader(path); });
  py::list results;
  for (const SharedNetwork& each : networks) {
    results.append(fields_of(run_on(each, limits, [&](const Network& network, const Control& control) {
      return reader.check_next(network, &each == &networks.back(), control);
    })));
  }
  return results;
}

py::dict stated(const SharedNetwork& self, const std::optional<std::pair<std::string, std::string>>& pair,
                const std::string& engine, const Limits& limits) {
  const TheoremOptions options{pair, engine_named(engine)};
  const Theorem result = run_on(self, limits, [&](const Network& network, const Control& control) {
    return theorem(network, options, control);
  });
  return fields_of(result);
}

py::list reason(const SharedNetwork& self, const std::vector<std::uint64_t>& conflict) {
  const ConflictReason result = run_on(self, {}, [&](const Network& network, const Control& control) {
    return reason_for(network, as_ids(conflict), control);
  });
  py::list steps;
  for (const std::string& step : result.steps) steps.append(as_text(step));
  return steps;
}

}  // namespace

void bind_operations(py::class_<SharedNetwork>& network) {
  bind_questions<HeldNetwork>(network);
  network.def("close", closed)
      .def("reduce", reduced)
      .def("when", dated)
      .def("count", counted)
      .def("check", checked)
      .def_static("check_file", checked_file)
      .def("theorem", stated)
      .def("reason", reason)
      .def("show",
           [](const SharedNetwork& self) {
             return fields_of(run_on(
                 self, {}, [](const Network& held, const Control& /*control*/) { return show(held); }));
           })
      .def("contradicts_its_dates", [](const SharedNetwork& self, const Limits& limits) {
        return run_on(self, limits, contradicts_its_dates);
      });
}

}  // namespace qcn::python
