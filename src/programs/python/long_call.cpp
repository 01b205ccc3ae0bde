#include "programs/python/long_call.hpp"

#include <atomic>
#include <thread>

namespace qcn::python {
namespace {

using Clock = std::chrono::steady_clock;

// Looking for a signal takes the GIL, which a busy thread gives up only after 5 ms.
constexpr auto time_between_polls = std::chrono::milliseconds(50);

std::atomic<int> running_calls = 0;
std::atomic<std::thread::id> exiting_thread;

void raise_if_exiting() {
  const std::thread::id exiting = exiting_thread;
  if (exiting == std::thread::id() || exiting == std::this_thread::get_id()) return;
  const py::gil_scoped_acquire locked;
  PyErr_SetNone(PyExc_SystemExit);
  throw py::error_already_set();
}

bool is_main_thread() {
  const py::module_ threading = py::module_::import("threading");
  return threading.attr("current_thread")().is(threading.attr("main_thread")());
}

}  // namespace

LongCall::LongCall(const Limits& limits)
    : on_progress_(limits.second), control_{limits.first}, next_poll_(Clock::now() + time_between_polls) {
  if (limits.first && !(*limits.first >= 0))
    throw Error("the time limit must be a number that is not negative");
  raise_if_exiting();
  control_.cancelled = [this] {
    raise_if_interrupted();
    return false;
  };
  if (on_progress_) {
    control_.on_progress = [this](const Progress& now) {
      const py::gil_scoped_acquire locked;
      (*on_progress_)(now.seconds, now.steps, now.best, now.bound);
    };
  }
  ++running_calls;
}

LongCall::~LongCall() { --running_calls; }

void LongCall::raise_if_interrupted() {
  raise_if_exiting();
  if (Clock::now() < next_poll_) return;
  const py::gil_scoped_acquire locked;
  if (PyErr_CheckSignals() != 0) throw py::error_already_set();
  next_poll_ = is_main_thread() ? Clock::now() + time_between_polls : Clock::time_point::max();
}

void LongCall::end_those_of_other_threads() {
  exiting_thread = std::this_thread::get_id();
  const py::gil_scoped_release unlocked;
  // The wait has a deadline, since after a fork the count may include threads that the child does not have.
  const auto deadline = Clock::now() + std::chrono::seconds(5);
  while (running_calls > 0 && Clock::now() < deadline)
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
}

}  // namespace qcn::python
