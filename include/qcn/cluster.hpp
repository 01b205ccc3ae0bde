#pragma once

// One hard network on many processes. The one that calls solve() cuts the search into parts, and the others
// serve(). All must run the same build of qcn.

#include <optional>
#include <string>

#include "qcn/control.hpp"

namespace qcn {

// How the messages travel: by MPI in the program qcn-mpi, or by whatever you have. Those between two
// processes must arrive whole and in order. The solving process has the serving ones as its peers, and each
// of those has it as its peer 0. Calls come only from the thread that called solve() or serve().
class Channel {
 public:
  struct Message {
    unsigned peer;
    std::string bytes;
  };

  Channel() = default;
  Channel(const Channel&) = delete;
  Channel& operator=(const Channel&) = delete;
  virtual ~Channel() = default;

  [[nodiscard]] virtual unsigned peer_count() const = 0;
  // Neither may wait for a peer. Both should throw if one is lost, since its part can then never be refuted.
  virtual void send(Message message) = 0;
  virtual std::optional<Message> receive() = 0;
};

// Searches the parts that arrive, for any number of networks, until `control` stops it.
void serve(Channel& channel, const Control& control);

}  // namespace qcn
