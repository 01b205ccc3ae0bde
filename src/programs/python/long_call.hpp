#pragma once

#include <chrono>

#include "programs/python/shared_network.hpp"
#include "programs/python/values.hpp"

namespace qcn::python {

// A time limit, and a function that takes the fields of a Progress.
using Limits = std::pair<std::optional<double>, std::optional<py::function>>;

// One call into the library, during which other Python threads run and Ctrl-C is heard.
class LongCall {
 public:
  explicit LongCall(const Limits& limits = {});
  LongCall(const LongCall&) = delete;
  LongCall& operator=(const LongCall&) = delete;
  ~LongCall();

  // `work` gets the Control, and may touch no Python object.
  template <class Work>
  auto run(Work work) {
    const py::gil_scoped_release unlocked;
    return work(control_);
  }

  // For atexit. A daemon thread that is still in the library when the interpreter ends would crash it, so
  // this makes each such call raise SystemExit, and waits for that.
  static void end_those_of_other_threads();

 private:
  void raise_if_interrupted();

  std::optional<py::function> on_progress_;
  Control control_;
  std::chrono::steady_clock::time_point next_poll_;
};

// Calls work(network, control) on the network as it is now, whatever Python changes meanwhile.
template <class Work>
auto run_on(const SharedNetwork& network, const Limits& limits, Work work) {
  const SharedNetwork held = network;  // NOLINT(performance-unnecessary-copy-initialization)
  return LongCall(limits).run([&](const Control& control) { return work(*held, control); });
}

}  // namespace qcn::python
