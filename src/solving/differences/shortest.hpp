#pragma once

#include <cstdint>

#include "solving/differences/difference_search.hpp"
#include "solving/differences/places.hpp"

namespace qcn::differences {

// Narrows the bounds on the least time from the source to the sink. They stay true if Stopped is thrown.
class ShortestSearch {
 public:
  // The system must have a source and a sink, and must outlive this. `solution` is any of its solutions.
  ShortestSearch(const System& system, const Times& solution, const Stop& stop);

  // Gives up once the search has had that many conflicts in all.
  void narrow(Search& search, std::uint64_t most_conflicts);

  [[nodiscard]] bool is_proven() const { return lower_ >= upper_; }
  [[nodiscard]] Least lower_bound() const { return least_of(lower_); }
  [[nodiscard]] Least upper_bound() const { return least_of(upper_); }
  [[nodiscard]] Places best_places() const;

 private:
  [[nodiscard]] Least least_of(Exact rank) const {
    return system_->units.least(system_->units.weight_of_rank(rank));
  }
  [[nodiscard]] Arc cap(Exact rank) const { return system_->units.cap(source_, source_ + 1, rank); }
  void take(const Times& solution);
  // Asks for a solution of this rank or less. False if the budget was too small to tell.
  bool ask(Search& search, Exact rank, std::uint64_t conflicts);

  const System* system_;
  Point source_;
  Stop stop_;
  Times best_;
  Exact best_weight_ = 0;
  Exact lower_ = 0;  // both bounds are ranks: see Units
  Exact upper_ = 0;
};

}  // namespace qcn::differences
