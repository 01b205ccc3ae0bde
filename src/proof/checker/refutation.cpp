// Checks a section "inconsistent". It hands each step to its small checker, and keeps the clauses that those
// accept.
#include "proof/checker/clause_slots.hpp"
#include "proof/checker/section.hpp"
#include "proof/checker/small_checkers.hpp"

namespace qcn::checker {
namespace {

class RefutationSection final : public Section {
 public:
  explicit RefutationSection(const NetworkData& network)
      : network_(&network), context_{&network, Meaning(*network.calculus)} {}

  void take(std::string_view kind, Step& step) override {
    if (kind == "o" || kind == "b") return declare_atom(kind == "o", step);
    require(kind == "i" || kind == "c" || kind == "t" || kind == "r",
            "expected one of the steps o, b, i, c, t and r");
    slots_.derive(step, [&] {
      if (kind == "i") take_input(step);
      if (kind == "c") check_cycle(context_, slots_.read_clause(step));
      if (kind == "t") take_triangle(step);
      if (kind == "r") slots_.take_resolution(step);
    });
  }

  void conclude() const override { slots_.conclude(); }

 private:
  void declare_atom(bool is_order, Step& step) {
    const Domain domain = network_->calculus->domain();
    require(is_order == (domain != Domain::other), "this kind of atom is not for this calculus");

    const auto endpoint = [&] {
      return static_cast<unsigned>(step.up_to(domain == Domain::intervals ? 1 : 0, "no such endpoint"));
    };
    Atom atom{};
    atom.from = step.variable(*network_);
    atom.first = is_order ? endpoint() : step.relation(*network_->calculus);
    atom.to = step.variable(*network_);
    atom.second = is_order ? endpoint() : 0;
    require(atom.from != atom.to, "an atom needs two variables");
    context_.atoms.push_back(atom);
    slots_.add_atom();
  }

  void take_input(Step& step) {
    const Variable a = step.variable(*network_);
    const Variable b = step.variable(*network_);
    std::vector<ConstraintIndex> constraints;
    while (const std::size_t id = step.up_to(network_->size(), "the network has no such constraint"))
      constraints.push_back(static_cast<ConstraintIndex>(id - 1));
    check_input(context_, a, b, constraints, slots_.read_clause(step));
  }

  void take_triangle(Step& step) {
    const Variable a = step.variable(*network_);
    const Variable b = step.variable(*network_);
    const Variable c = step.variable(*network_);
    check_triangle(context_, a, b, c, slots_.read_clause(step));
  }

  const NetworkData* network_;
  Context context_;
  ClauseSlots slots_;
};

}  // namespace

std::unique_ptr<Section> refutation_section(const NetworkData& network) {
  return std::make_unique<RefutationSection>(network);
}

}  // namespace qcn::checker
