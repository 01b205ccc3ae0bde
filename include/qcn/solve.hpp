#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <string>

#include "qcn/answer.hpp"
#include "qcn/methods.hpp"

namespace qcn {

struct SolveOptions {
  Engine engine = Engine::automatic;
  RefinementOptions refinement = {};
  Encodings encodings = {};
  std::optional<std::uint64_t> node_limit = {};
  bool want_solution = false;
  bool want_certificate = false;
  // A count of idle threads, which calls may share. While it is above 0, a hard search takes one to race a
  // second engine, and gives it back. Without it no thread is started, and the result is always the same.
  std::atomic<int>* spare_threads = nullptr;
};

struct SolveResult : Answer {
  std::optional<Solution> solution;   // verified against the network
  std::string certificate;            // empty if the verdict is unknown
  Engine engine = Engine::automatic;  // the one that ran last; `automatic` if a Reasoner needed none
  std::string heuristic;              // Refinement's
  std::uint64_t nodes = 0;            // Refinement's nodes and the other engines' conflicts
};

// Can all the constraints hold?
SolveResult solve(const Network& network, const SolveOptions& options = {}, const Control& control = {});

}  // namespace qcn
