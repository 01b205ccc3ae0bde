#pragma once

// The algorithms to choose among. The choice changes how long an answer takes, and which of several right
// answers is given.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace qcn {

enum class Engine {
  automatic,
  refinement,  // backtracking with algebraic closure
  learning,    // clause learning over the order of endpoints; for intervals and points only
  sat,
  local,      // local search, for intervals and points; if it finds no solution soon, the others take over
  lookahead,  // backtracking that probes before it branches; for up to 16 base relations
  sparse,  // variable elimination that stores no universal label; for large networks of the built-in calculi
  twoway   // supposes one base relation or rules it out, and restarts; for calculi of over 16 base relations
};

std::string_view name_of(Engine engine);

// A setting of one engine, for SolveOptions::engine_options.
struct EngineOption {
  std::string name;
  std::string value_name;  // what kind of value it takes, for a line of help
  std::string help;
  std::vector<std::string> choices = {};  // if any, the only values allowed
  bool implies_engine = false;            // does giving it show that this engine is wanted?
};

struct EngineInfo {
  Engine engine;
  std::vector<EngineOption> options;
};
// Every engine, `automatic` first.
std::vector<EngineInfo> engines();

enum class GraphKind { chordal, complete };

struct RefinementOptions {
  std::string heuristic = "min";         // static, max, min, avg, sum, random or oracle
  GraphKind graph = GraphKind::chordal;  // ignored where closure is not known to decide: `complete` is used
  std::string split = {};                // a class of the calculus; empty for its default
  std::uint64_t seed = 1;
};

enum class AtMostOne { pairwise, sequential, bitwise };
enum class AtMostK { pairwise, sequential, adder, sorting_network };

// How SAT formulas encode "at most one" and "at most k".
struct Encodings {
  AtMostOne at_most_one = AtMostOne::pairwise;  // for the base relations of a pair
  AtMostK at_most_k = AtMostK::sequential;      // in the bounds of smallest conflicts and cheapest repairs
};

// How a conflict is made minimal.
enum class Extractor {
  rce,  // deletion that shrinks to each core, on one solver that keeps what it learns
  sce,  // the same with a fresh solver for each call
  nce,  // plain deletion, with a fresh solver for each call
  oce   // the first core, which need not be minimal
};

enum class SmallestMethod { hitting_set, branch_and_bound };

}  // namespace qcn
