#include "qcn/cluster.hpp"

#include "solving/search/serve.hpp"

namespace qcn {

void serve(Channel& channel, const Control& control) {
  try {
    serve_parts(channel, Stop(control));
  } catch (const Stopped&) {
    // That is its one good end.
  }
}

}  // namespace qcn
