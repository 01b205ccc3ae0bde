#include "qcn/cluster.hpp"

#include "solving/search/serve.hpp"

namespace qcn {

void serve(Channel& channel, const Control& control) {
  try {
    serve_subproblems(channel, Stop(control));
  } catch (const Stopped&) {
    // A helping process runs until it is stopped, so this is no failure.
  }
}

}  // namespace qcn
