#pragma once

// Solves one hard network on many processes. The process that calls solve() cuts the search into parts, and
// the others call serve(). All must run the same build of qcn.

#include <optional>
#include <string>

#include "qcn/control.hpp"

namespace qcn {

// Carries the messages: by MPI in the program qcn-mpi, or by whatever you have. Messages between two
// processes must arrive whole and in order. The peers of the solving process are the serving ones, and each
// serving process has the solving one as its peer 0. Calls come only from the thread that called solve() or
// serve().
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
  // Neither send() nor receive() may wait for a peer. Both should throw if a peer is lost, since its part of
  // the search can then never be refuted.
  virtual void send(Message message) = 0;
  virtual std::optional<Message> receive() = 0;
};

// Searches the parts that arrive, for any number of networks, until `control` stops it.
void serve(Channel& channel, const Control& control);

}  // namespace qcn
