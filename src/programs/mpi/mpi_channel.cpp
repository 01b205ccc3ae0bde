#include "programs/mpi/mpi_channel.hpp"

#include <limits>
#include <thread>

#include "qcn/error.hpp"

namespace qcn::mpi {

MpiChannel::MpiChannel(int& argc, char**& argv) {
  int provided = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &provided);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
  MPI_Comm_size(MPI_COMM_WORLD, &size_);
}

// MPI may end only once every message has been taken. A farewell is each rank's last message, so this waits
// for every peer's.
MpiChannel::~MpiChannel() {
  for (unsigned peer = 0; peer < peer_count(); ++peer) post({peer, ""}, farewell_tag);
  while (farewells_ < peer_count() || !outgoing_.empty()) {
    if (!receive()) std::this_thread::sleep_for(std::chrono::microseconds(100));
  }
  MPI_Finalize();
}

void MpiChannel::post(Message message, int tag) {
  if (message.bytes.size() > std::numeric_limits<int>::max())
    throw Error("a message is over MPI's limit of 2 GiB");
  Outgoing& outgoing = outgoing_.emplace_back(Outgoing{std::move(message.bytes)});
  MPI_Isend(outgoing.bytes.data(), static_cast<int>(outgoing.bytes.size()), MPI_BYTE,
            is_solving_rank() ? static_cast<int>(message.peer + 1) : 0, tag, MPI_COMM_WORLD,
            &outgoing.request);
}

void MpiChannel::forget_sent() {
  for (int is_sent = 0; !outgoing_.empty(); outgoing_.pop_front()) {
    MPI_Test(&outgoing_.front().request, &is_sent, MPI_STATUS_IGNORE);
    if (is_sent == 0) return;
  }
}

std::optional<Channel::Message> MpiChannel::receive() {
  forget_sent();
  int has_come = 0;
  MPI_Status status;
  // A probe that finds nothing moves MPI's work on, and only the next one sees what that brought.
  for (int probes = 0; probes < 2 && has_come == 0; ++probes)
    MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &has_come, &status);
  if (has_come == 0) return std::nullopt;
  int size = 0;
  MPI_Get_count(&status, MPI_BYTE, &size);
  Message message{is_solving_rank() ? static_cast<unsigned>(status.MPI_SOURCE - 1) : 0,
                  std::string(static_cast<std::size_t>(size), 0)};
  MPI_Recv(message.bytes.data(), size, MPI_BYTE, status.MPI_SOURCE, status.MPI_TAG, MPI_COMM_WORLD,
           MPI_STATUS_IGNORE);
  if (status.MPI_TAG == message_tag) return message;
  ++farewells_;
  return std::nullopt;
}

}  // namespace qcn::mpi
