#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "solving/differences/encoding.hpp"
#include "solving/engines/learning/assignment.hpp"

namespace qcn::differences {

// Intervals that share no time, and are too long together for the room that they all lie in.
struct Overload {
  struct Task {
    ArcId length;
    Exact weight;               // the part of the length that counts
    std::vector<ArcId> before;  // a path of at least `head` from the reference to its start
    std::vector<ArcId> after;   // a path of at least `tail` from its end to the reference
  };
  Point reference = 0;
  Exact head = 0;
  Exact tail = 0;
  std::vector<Task> tasks;
  std::vector<Literal> enablers;  // of the statements that keep them apart
};

// Knows the arcs that are in force, and what follows from them. When it sees that an arc would close a
// positive cycle, it makes the arc's enabler false. Every cycle that it gives is in the order of its arcs.
class Theory {
 public:
  Theory() = default;
  Theory(const Theory&) = delete;
  Theory& operator=(const Theory&) = delete;
  virtual ~Theory() = default;

  // False if the arc closes a positive cycle. The search must then backtrack, or end.
  virtual bool add(ArcId arc, std::vector<ArcId>& cycle) = 0;
  // The cycle by which it assigned this atom.
  virtual void explain(Atom atom, std::vector<ArcId>& cycle) = 0;
  virtual void open_level() = 0;
  virtual void backtrack(std::uint32_t level) = 0;
  // Times that satisfy the arcs in force.
  [[nodiscard]] virtual Times times() const = 0;
  // How much heavier the arc could be and still fit easily. This only guides the search.
  [[nodiscard]] virtual double room_for(ArcId arc) const = 0;

  // Gives each point's distance from its earliest time to its latest. False if some point has no such bounds.
  virtual bool measure_windows(std::vector<float>& /*windows*/) const { return false; }
  // Call this once the assumptions are in force.
  virtual void begin_question() {}
  // Unless it is told to be thorough, it looks only as often as that has paid.
  virtual const Overload* find_overload(bool /*is_thorough*/) { return nullptr; }
};

// The encoding and the assignment must outlive a theory. The arcs that need no enabler are in force from the
// start, and `times` must satisfy them. For a proof, overloads are in whole grains.
struct TheoryJob {
  const System* system;
  const Encoding* encoding;
  learning::Assignment* assignment;
  const Times* times;
  bool wants_proof;
};

// Keeps the heaviest path between every two points, and so rules out every arc that cannot hold.
template <class Weight>
std::unique_ptr<Theory> make_matrix_theory(const TheoryJob& job);
// Keeps only the paths from and to one point of reference. It takes linear memory, and finds overloads.
template <class Weight>
std::unique_ptr<Theory> make_path_theory(const TheoryJob& job);

// Weights are 64 bits wide if they fit. Two of these and a path still add up without overflow.
template <class Weight>
constexpr Weight unreachable = -(Weight{1} << (8 * sizeof(Weight) - 3));
template <class Weight>
constexpr bool is_reachable(Weight weight) {
  return weight > unreachable<Weight> / 2;
}

}  // namespace qcn::differences
