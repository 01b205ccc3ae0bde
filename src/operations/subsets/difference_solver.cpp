#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "operations/subsets/subset_solvers.hpp"
#include "solving/differences/difference_search.hpp"
#include "solving/differences/places.hpp"
#include "solving/differences/settle.hpp"
#include "solving/search/registry.hpp"

namespace qcn {
namespace {

// Each subset first gets the pass with no search. A small network then has one search for all its subsets,
// which keeps what it learns, and a large one a search for each.
class DifferenceSolver final : public cores::SubsetSolver {
 public:
  DifferenceSolver(const NetworkData& network, const Membership& membership, Stop stop)
      : network_(&network), membership_(&membership), stop_(std::move(stop)) {}

  bool check(const Members& members) override {
    stop_.check();
    const bool is_small = network_->variables.size() <= 200;
    if (!is_small) search_.reset();
    const differences::System& subset =
        subset_.emplace(*network_, membership_->items_with_hard(members), stop_);
    times_ = subset.first_times();
    if (const std::vector<std::uint32_t> cycle = differences::settle(subset.arcs, times_, stop_);
        !cycle.empty()) {
      core_ = membership_->members_of(subset.statements_of(cycle));
      return false;
    }
    if (subset.is_met_by(times_)) return true;
    if (!search_) is_small ? search_the_whole() : void(search_.emplace(subset, membership_, times_, stop_));
    if (search_->solve(members) == Outcome::unsatisfiable) {
      core_ = search_->failed();
      return false;
    }
    times_ = search_->times();
    return true;
  }

  Members core() override { return core_; }

  // The times may be in the units of the whole, but they serve only to choose among comparisons.
  Members correction() override {
    const differences::Places places =
        differences::places_of(*subset_, subset_->arcs_chosen_by(times_), {}, stop_);
    std::vector<ConstraintIndex> broken = network_->all();
    std::erase_if(broken, [&](ConstraintIndex index) {
      return differences::holds_at(places, *network_, subset_->scale, index);
    });
    return membership_->members_of(broken);
  }

 private:
  void search_the_whole() {
    const differences::System& whole = whole_.emplace(*network_, network_->all(), stop_);
    std::vector<differences::Arc> hard = whole.arcs;
    std::erase_if(hard, [&](const differences::Arc& arc) {
      return arc.statement != differences::no_statement &&
             membership_->member_of(arc.statement) != Membership::hard;
    });
    differences::Times times = whole.first_times();
    differences::settle(hard, times, stop_);
    search_.emplace(whole, membership_, times, stop_);
  }

  const NetworkData* network_;
  const Membership* membership_;
  Stop stop_;
  std::optional<differences::System> whole_;
  std::optional<differences::System> subset_;
  std::optional<differences::Search> search_;
  differences::Times times_;
  Members core_;
};

}  // namespace

std::unique_ptr<cores::SubsetSolver> make_difference_solver(const NetworkData& network,
                                                            const Membership& membership, Engine engine,
                                                            const Stop& stop) {
  require_fit({.engine = engine}, ProblemForm(network));
  return std::make_unique<DifferenceSolver>(network, membership, stop);
}

}  // namespace qcn
