#include <optional>

#include "conflicts/oracles.hpp"
#include "engines/sat/network_encoding.hpp"
#include "network/answering.hpp"
#include "order/pointisable.hpp"
#include "problem/merged_network.hpp"
#include "solutions/solve.hpp"
#include "support/sorted_set.hpp"

namespace qcn {
namespace {

std::unique_ptr<cores::Oracle> make_incremental_oracle(const NetworkData& network, const Members& members,
                                                       const cores::Settings& settings) {
  return network.calculus->has_endpoints() ? make_learning_oracle(network, members, settings.stop)
                                           : make_sat_oracle(network, members, settings);
}

// Each check finds a place for every variable, so those that a header only claims are left out.
NetworkData on_mentioned_variables(const NetworkData& network, const Stop& stop) {
  const MergedNetwork merged(network, stop);
  NetworkData compact = subnetwork(network, cores::all_groups(network.size()));
  compact.variables = Variables::numbered(merged.pairs().graph.vertex_count);
  for (ConstraintData& each : compact.constraints) each = {merged.vertex(each.from), merged.vertex(each.to)};
  return compact;
}

// Solves each subset afresh, which is the quickest way for pointisable and for large networks.
class SubsetOracle final : public cores::Oracle {
 public:
  SubsetOracle(const NetworkData& network, const Members& members, Engine engine, cores::Settings settings)
      : network_(&network), members_(&members), engine_(engine), settings_(std::move(settings)) {
    if (network.variables.size() > 2 * network.size())
      network_ = &compact_.emplace(on_mentioned_variables(network, settings_.stop));
  }

  bool check(const cores::Groups& groups) override {
    checked_ = groups;
    items_ = members_->items_with_hard(groups);
    const SolveOptions options{.engine = engine_,
                               .encodings = settings_.encodings,
                               .want_solution = network_->calculus->has_endpoints()};
    result_ = unless_stopped(
        solve(subnetwork(*network_, items_), options, settings_.stop, {.suspects = &suspects_}));
    return result_.verdict != Verdict::inconsistent;
  }

  cores::Groups core() override {
    std::vector<std::uint32_t> suspects;
    for (const ConstraintIndex index : suspects_.constraints) suspects.push_back(items_[index]);
    // A refuted block may be most of the network, so a solver with selectors narrows it down.
    constexpr std::size_t few = 50;
    if (engine_ == Engine::automatic && suspects_.are_a_block && suspects.size() > few) narrow(suspects);
    return members_->members_of(suspects);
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
        throw_disagreement(*block.calculus, "two engines disagree on a block");
      cores::Groups fewer = oracle->core();
      for (cores::Group& item : fewer) item = suspects[item];
      suspects = std::move(fewer);
    } catch (const sat::TooLargeToEncode&) {
      // Deletion alone will have to do.
    }
  }

  const NetworkData* network_;
  std::optional<NetworkData> compact_;
  const Members* members_;
  Engine engine_;
  cores::Settings settings_;
  cores::Groups checked_;
  std::vector<std::uint32_t> items_;
  SolveResult result_;
  Suspects suspects_;
};

bool suits_one_solver(const NetworkData& network) {
  const bool has_endpoints = network.calculus->has_endpoints();
  if (has_endpoints && order::is_pointisable(*network.calculus, network.relations)) return false;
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
