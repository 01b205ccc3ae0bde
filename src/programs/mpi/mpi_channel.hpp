#pragma once

#include <mpi.h>

#include <list>

#include "qcn/cluster.hpp"

namespace qcn::mpi {

// Rank 0 solves, and has the other ranks as its peers. MPI's default error handler stays, so a fault on any
// rank ends them all.
class MpiChannel final : public Channel {
 public:
  // The constructor starts MPI and the destructor ends it, so a process has only one channel.
  MpiChannel(int& argc, char**& argv);
  ~MpiChannel() override;

  [[nodiscard]] bool is_solving_rank() const { return rank_ == 0; }
  // On a serving rank: has rank 0 finished?
  [[nodiscard]] bool is_closed() const { return farewells_ > 0; }

  [[nodiscard]] unsigned peer_count() const override {
    return is_solving_rank() ? static_cast<unsigned>(size_ - 1) : 1;
  }
  void send(Message message) override { post(std::move(message), message_tag); }
  std::optional<Message> receive() override;

 private:
  static constexpr int message_tag = 0;
  static constexpr int farewell_tag = 1;

  struct Outgoing {
    std::string bytes;
    MPI_Request request = MPI_REQUEST_NULL;
  };

  void post(Message message, int tag);
  void forget_sent();

  int rank_ = 0;
  int size_ = 1;
  unsigned farewells_ = 0;
  std::list<Outgoing> outgoing_;
};

}  // namespace qcn::mpi
