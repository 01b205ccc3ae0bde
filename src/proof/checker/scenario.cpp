// Checks a section "consistent" or "closed" in a calculus without endpoints. It lists base relations that
// satisfy every constraint and the composition table. Each variable is related to a clique of earlier ones,
// so the graph is chordal. Where a chordal graph is not known to suffice, the clique must be all the earlier
// variables.
#include <unordered_map>
#include <vector>

#include "proof/checker/completion.hpp"
#include "proof/checker/section.hpp"

namespace qcn::checker {
namespace {

class ScenarioSection final : public Section {
 public:
  ScenarioSection(const NetworkData& network, const Stop& stop)
      : network_(&network), calculus_(network.calculus.get()) {
    // Only a user's calculus needs the completion. For the built-in calculi the patchwork property is a
    // published theorem.
    if (calculus_->closure_decides() && !calculus_->is_builtin()) completion_.emplace(*calculus_, stop);
  }

  void take(std::string_view kind, Step& step) override {
    require(kind == "v", "expected a variable (v)");
    const Variable added = step.variable(*network_);
    require(relations_.emplace(key(added, added), calculus_->identity()).second,
            "the variable is listed twice");
    std::vector<Variable> clique;
    while (!step.at_end()) {
      const BaseRelation base = step.relation(*calculus_);
      const Variable earlier = step.variable(*network_);
      require(relations_.contains(key(earlier, earlier)), "a variable is used before it is listed");
      require(relations_.emplace(key(added, earlier), base).second, "a pair is listed twice");
      relations_.emplace(key(earlier, added), calculus_->base(base).converse);
      for (const Variable other : clique) check_triangle(added, earlier, other);
      clique.push_back(earlier);
    }
    require(calculus_->closure_decides() || clique.size() == listed_,
            "this calculus needs a relation to every earlier variable");
    ++listed_;
    if (completion_) complete(added, clique);
  }

  void conclude() const override {
    for (ConstraintIndex index = 0; index < network_->size(); ++index) {
      const auto found =
          relations_.find(key(network_->constraint(index).from, network_->constraint(index).to));
      if (found == relations_.end() || !network_->allows(index, found->second)) {
        throw Rejection("the scenario does not satisfy " + network_->provenance.place_of(index) +
                        " of the network");
      }
    }
  }

 private:
  static std::uint64_t key(Variable from, Variable to) { return std::uint64_t{from} << 32U | to; }

  void check_triangle(Variable a, Variable b, Variable c) const {
    require(relations_.contains(key(b, c)), "two of the earlier variables have no relation");
    require(is_closed_triangle(*calculus_, relations_.at(key(a, b)), relations_.at(key(b, c)),
                               relations_.at(key(a, c))),
            "a triangle breaks the composition table");
  }

  void complete(Variable added, const std::vector<Variable>& clique) {
    std::vector<std::pair<std::size_t, BaseRelation>> given;
    for (const Variable earlier : clique)
      given.emplace_back(positions_.at(earlier), relations_.at(key(added, earlier)));
    positions_.emplace(added, positions_.size());
    completion_->add(given);
  }

  const NetworkData* network_;
  const CalculusData* calculus_;
  std::unordered_map<std::uint64_t, BaseRelation> relations_;
  std::size_t listed_ = 0;
  std::optional<Completion> completion_;
  std::unordered_map<Variable, std::size_t> positions_;  // for the completion
};

}  // namespace

std::unique_ptr<Section> scenario_section(const NetworkData& network, const Stop& stop) {
  return std::make_unique<ScenarioSection>(network, stop);
}

}  // namespace qcn::checker
