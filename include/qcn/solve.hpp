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
};

// One engine's settings and counts. The entry named "problem" instead gives the size of what the engines were
// given. The names are for people to read, and may change.
struct Statistics {
  std::string name;
  std::vector<std::pair<std::string, std::string>> options = {};
  std::vector<std::pair<std::string, std::uint64_t>> counts = {};
};

struct SolveResult : Answer {
  std::optional<Solution> solution;   // verified against the network
  std::string certificate;            // empty if the verdict is unknown
  Engine engine = Engine::automatic;  // the one that answered; `automatic` if none had to search
  std::string heuristic;              // the one that Refinement used
  std::uint64_t nodes = 0;            // the steps of all engines: their nodes, conflicts or moves
  std::vector<Statistics> statistics = {};
};

// Can all the constraints hold? A certificate can take a second search. If the file has dates that do not
// count (see ReadOptions::dates), a timeline still follows them as far as it can, which may take a few more
// searches.
SolveResult solve(const Network& network, const SolveOptions& options = {}, const Control& control = {});

}  // namespace qcn
