#include <optional>

#include "learning/pointisable.hpp"
#include "reasoner/oracles.hpp"
#include "reasoner/solve.hpp"
#include "sat/network_encoding.hpp"
#include "support/sorted_set.hpp"

namespace qcn {
namespace {

std::unique_ptr<cores::Oracle> make_incremental_oracle(const NetworkData& network, const Members& members,
                                                       const cores::Settings& settings) {
  if (network.calculus->domain() == Domain::other) return make_sat_oracle(network, members, settings);
  return make_learning_oracle(network, members, settings.stop);
}

// Solves each subset afresh, which is the quickest way for pointisable and for large networks.
class SubsetOracle final : public cores::Oracle {
 public:
  SubsetOracle(const NetworkData& network, const Members& members, Engine engine, cores::Settings settings)
      : network_(&network), members_(&members), engine_(engine), settings_(std::move(settings)) {}

  bool check(const cores::Groups& groups) override {
    checked_ = groups;
    items_ = members_->items_with_hard(groups);
    const SolveOptions options{.engine = engine_,
                               .cardinality = settings_.cardinality,
                               .want_solution = network_->calculus->domain() != Domain::other,
                               .want_suspects = true};
    result_ = solve(subnetwork(*network_, items_), options, settings_.stop);
    if (result_.verdict == Verdict::unknown) throw Stopped(result_.stopped_by);
    return result_.verdict != Verdict::inconsistent;
  }

  cores::Groups core() override {
    std::vector<std::uint32_t> suspects;
    for (const ConstraintIndex index : result_.suspects) suspects.push_back(items_[index]);
    // A refuted block may be most of the network, so a solver with selectors narrows it down.
    constexpr std::size_t few = 50;
    if (engine_ == Engine::automatic && result_.suspects_are_a_block && suspects.size() > few)
      narrow(suspects);
    cores::Groups blamed;
    for (const std::uint32_t item : suspects) blamed.push_back(members_->member_of(item));
    return cores::without(sorted_set(std::move(blamed)), {Members::hard});
  }

  cores::Groups correction() override {
    if (!result_.solution) return cores::without(cores::all_groups(members_->size()), checked_);
    const auto& endpoints = network_->calculus->derived<Endpoints>();
    const std::vector<Extent>& timeline = result_.solution->timeline;
    cores::Groups broken;
    for (ConstraintIndex index = 0; index < network_->size(); ++index) {
      const ConstraintData& constraint = network_->constraints[index];
      if (!network_->relations.holds(index,
                                     endpoints.relate(timeline[constraint.from], timeline[constraint.to])))
        broken.push_back(members_->member_of(index));
    }
    return sorted_set(std::move(broken));
  }

 private:
  void narrow(std::vector<std::uint32_t>& suspects) const {
    const NetworkData block = subnetwork(*network_, suspects);
    const Members each_apart(cores::all_groups(block.size()));
    try {
      const auto oracle = make_incremental_oracle(block, each_apart, settings_);
      if (oracle->check(cores::all_groups(block.size())))
        throw std::logic_error("two engines disagree on a block");
      cores::Groups fewer = oracle->core();
      for (cores::Group& item : fewer) item = suspects[item];
      suspects = std::move(fewer);
    } catch (const sat::TooLargeToEncode&) {
      // Deletion alone will have to do.
    }
  }

  const NetworkData* network_;
  const Members* members_;
  Engine engine_;
  cores::Settings settings_;
  cores::Groups checked_;
  std::vector<std::uint32_t> items_;
  SolveResult result_;
};

bool suits_one_solver(const NetworkData& network) {
  const bool has_endpoints = network.calculus->domain() != Domain::other;
  if (has_endpoints && learning::is_pointisable(*network.calculus, network.relations)) return false;
  return network.variables.size() <= (has_endpoints ? 200 : 40) && network.calculus->is_narrow();
}

}  // namespace

std::unique_ptr<cores::Oracle> make_network_oracle(const NetworkData& network, const Members& members,
                                                   Engine engine, const cores::Settings& settings) {
  if (engine == Engine::learning) return make_learning_oracle(network, members, settings.stop);
  if (engine == Engine::sat) return make_sat_oracle(network, members, settings);
  if (engine == Engine::automatic && suits_one_solver(network))
    return make_incremental_oracle(network, members, settings);
  return std::make_unique<SubsetOracle>(network, members, engine, settings);
}

}  // namespace qcn
