// "Consistent" or "closed", for other calculi: base relations that satisfy every constraint and the
// composition table. Each variable is related to a clique of earlier ones, so the graph is chordal. Where
// that is not known to suffice, the clique must be all of them.
#include <unordered_map>
#include <vector>

#include "checker/section.hpp"

namespace qcn::checker {
namespace {

class ScenarioSection final : public Section {
 public:
  explicit ScenarioSection(const NetworkData& network)
      : network_(&network), calculus_(network.calculus.get()) {}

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
  }

  void conclude() const override {
    for (ConstraintIndex index = 0; index < network_->size(); ++index) {
      const auto found =
          relations_.find(key(network_->constraints[index].from, network_->constraints[index].to));
      if (found == relations_.end() || !network_->relations.holds(index, found->second)) {
        throw Rejection("the scenario does not satisfy " + network_->place_of(index) + " of the network");
      }
    }
  }

 private:
  static std::uint64_t key(Variable from, Variable to) { return std::uint64_t{from} << 32U | to; }

  void check_triangle(Variable a, Variable b, Variable c) const {
    require(relations_.contains(key(b, c)), "two of the earlier variables have no relation");
    const auto composes = [&](Variable x, Variable y, Variable z) {
      return calculus_->composition_holds(relations_.at(key(x, y)), relations_.at(key(y, z)),
                                          relations_.at(key(x, z)));
    };
    require(composes(a, b, c) && composes(b, c, a) && composes(c, a, b) && composes(c, b, a) &&
                composes(b, a, c) && composes(a, c, b),
            "a triangle breaks the composition table");
  }

  const NetworkData* network_;
  const CalculusData* calculus_;
  std::unordered_map<std::uint64_t, BaseRelation> relations_;
  std::size_t listed_ = 0;
};

}  // namespace

std::unique_ptr<Section> scenario_section(const NetworkData& network) {
  return std::make_unique<ScenarioSection>(network);
}

}  // namespace qcn::checker
