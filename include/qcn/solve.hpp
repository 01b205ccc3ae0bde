#pragma once

#include <atomic>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "qcn/answer.hpp"
#include "qcn/cluster.hpp"
#include "qcn/methods.hpp"

namespace qcn {

struct SolveOptions {
  Engine engine = Engine::automatic;
  RefinementOptions refinement = {};
  Encodings encodings = {};
  std::optional<std::uint64_t> node_limit = {};
  bool want_solution = false;
  bool want_certificate = false;
  // A shared count of idle threads, used in place of `threads` by calls that run side by side. A hard search
  // takes a thread while the count is above 0, and gives it back afterwards.
  std::atomic<int>* spare_threads = nullptr;
  // The most threads to use, the calling one included; 0 for as many as the process may use. With 1, the
  // result is always the same.
  unsigned threads = 1;
  // Settings of single engines, by the names that engines() lists. They override `refinement` and
  // `encodings`.
  std::map<std::string, std::string> engine_options = {};
  bool want_statistics = false;
  // Connects to other processes that help with a hard search. Only one call at a time may use a channel.
  Channel* channel = nullptr;
  // Asks for a solution with the least time from its first start to its last end, dates aside. If the call is
  // stopped, it gives the best so far.
  bool want_shortest = false;
};

// One engine's settings and counts. The entry named "problem" instead gives the size of what the engines were
// given. The names are for people to read, and may change.
struct Statistics {
  std::string name;
  std::vector<std::pair<std::string, std::string>> options = {};
  std::vector<std::pair<std::string, std::uint64_t>> counts = {};
};

// When a variable starts and ends. In a network with dates these are seconds from 1970, as a Moment is, and
// otherwise amounts from the first start.
struct Times {
  Amount start;
  Amount end;
};

struct Shortest {
  Amount length;  // of the solution
  // No solution is shorter. If this is strict, solutions come ever closer to it, but none is shortest.
  AmountBound lower_bound;
  bool proven = false;  // that the bound is the tightest
};

struct SolveResult : Answer {
  std::optional<Solution> solution;   // verified against the network
  std::string certificate;            // empty if the verdict is unknown
  Engine engine = Engine::automatic;  // the one that answered; `automatic` if none had to search
  std::string heuristic;              // the one that Refinement used
  std::uint64_t nodes = 0;            // the steps of all engines: their nodes, conflicts or moves
  std::vector<Statistics> statistics = {};
  std::vector<Times> times = {};   // of the solution, by variable; only with gaps or `want_shortest`
  bool are_times_moments = false;  // true if the network has dates
  std::optional<Shortest> shortest = {};
};

// Can all the constraints hold? A certificate can take a second search. If the file has dates that do not
// count (see ReadOptions::dates), a timeline still follows them as far as it can, which may take a few more
// searches.
SolveResult solve(const Network& network, const SolveOptions& options = {}, const Control& control = {});

}  // namespace qcn
