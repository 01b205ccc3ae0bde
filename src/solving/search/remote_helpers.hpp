#pragma once

#include <vector>

#include "qcn/cluster.hpp"
#include "solving/search/messages.hpp"
#include "solving/search/race.hpp"

namespace qcn {

// The other processes, as the solving one sees them during the search of one problem.
class RemoteHelpers {
 public:
  RemoteHelpers(Channel& channel, const Problem& problem, bool wants_proof, bool wants_model);
  RemoteHelpers(const RemoteHelpers&) = delete;
  RemoteHelpers& operator=(const RemoteHelpers&) = delete;
  // Dismisses the processes that were told of the problem.
  ~RemoteHelpers();

  [[nodiscard]] unsigned count() const { return channel_->peer_count(); }

  // Takes the reports that have come, and gives the waiting subproblems to the idle processes. Throws an
  // Error if a process has failed.
  void exchange(Race& race, Effort& effort);

 private:
  void take(unsigned peer, messages::Report report, Race& race, Effort& effort);
  void assign(Division& division);

  Channel* channel_;
  const Problem* problem_;
  bool wants_proof_;
  bool wants_model_;
  std::uint64_t job_;
  unsigned briefed_ = 0;        // this many of the first peers know the problem
  std::vector<unsigned> idle_;  // the briefed peers that have no subproblem
};

}  // namespace qcn
