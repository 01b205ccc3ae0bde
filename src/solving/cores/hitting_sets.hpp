#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "solving/cores/subset_solver.hpp"
#include "solving/sat/cardinality.hpp"
#include "solving/sat/solver.hpp"

namespace qcn::cores {

using Weight = std::uint64_t;

// What every search of this layer is given.
struct Settings {
  Encodings encodings = {};
  Stop stop = {};
  bool wants_cores = true;  // if false, a core may be all the members that were checked
};

// The lightest set that meets each of a growing family of sets, by the core-guided MaxSAT algorithm OLL
// (Morgado, Dodaro and Marques-Silva, "Core-Guided MaxSAT with Soft Cardinality Constraints"). "Leave this
// member out" is a soft literal. Each core of them raises the lower bound, and gives way to the soft
// constraint "at most one of them is false".
class HittingSets {
 public:
  // Null `weights` mean that each member weighs 1. The weights must outlive this.
  HittingSets(const Settings& settings, const std::vector<Weight>* weights = nullptr);

  // `set` must not be empty.
  void add(const Members& set);
  Members minimum();
  // Valid also after Stopped was thrown.
  [[nodiscard]] Weight lower_bound() const { return lower_bound_; }

 private:
  // A literal that costs `weight` if false. It may stand for "at most `bound` of `counted` are true".
  struct SoftLiteral {
    Weight weight = 0;
    sat::Clause counted = {};
    std::size_t bound = 0;
    sat::Literal next = 0;  // the soft literal for bound + 1, once made
  };

  sat::Literal soft_at_most(const sat::Clause& counted, std::size_t bound);
  sat::Clause failed_among(sat::Clause assumptions);
  void relax(const sat::Clause& core);

  AtMostK at_most_k_;
  const std::vector<Weight>* weights_;
  sat::Solver solver_;
  std::map<Member, sat::Literal> taken_;
  std::map<sat::Literal, SoftLiteral> soft_literals_;
  Weight lower_bound_ = 0;
};

}  // namespace qcn::cores
