// Checks a section "inconsistent". It hands each step to its small checker, and keeps the clauses that those
// accept.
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
    const auto slot = static_cast<std::size_t>(
        step.integer(1, std::ssize(slots_) + 1, "the slot is neither in use nor the next one"));
    if (kind == "i") take_input(step);
    if (kind == "c") check_cycle(context_, read_clause(step));
    if (kind == "t") take_triangle(step);
    if (kind == "r") take_resolution(step);
    if (slot > slots_.size()) slots_.emplace_back();
    slots_[slot - 1] = clause_;
    refuted_ = refuted_ || clause_.empty();
  }

  void conclude() const override { require(refuted_, "the steps do not reach the empty clause"); }

 private:
  void declare_atom(bool is_order, Step& step) {
    const Domain domain = network_->calculus->domain();
    require(is_order == (domain != Domain::other), "this kind of atom is not for this calculus");
    require(context_.atoms.size() < std::size_t{1} << 31U, "there are too many atoms");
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
    values_.push_back(0);
  }

  const Clause& read_clause(Step& step) {
    clause_.clear();
    while (!step.at_end()) {
      const std::int64_t number =
          step.integer(-std::ssize(context_.atoms), std::ssize(context_.atoms), "no such atom");
      require(number != 0, "no such atom");
      clause_.push_back({static_cast<std::uint32_t>(std::abs(number) - 1), number > 0});
    }
    return clause_;
  }

  void take_input(Step& step) {
    const Variable a = step.variable(*network_);
    const Variable b = step.variable(*network_);
    std::vector<ConstraintIndex> constraints;
    while (const std::size_t id = step.up_to(network_->size(), "the network has no such constraint"))
      constraints.push_back(static_cast<ConstraintIndex>(id - 1));
    check_input(context_, a, b, constraints, read_clause(step));
  }

  void take_triangle(Step& step) {
    const Variable a = step.variable(*network_);
    const Variable b = step.variable(*network_);
    const Variable c = step.variable(*network_);
    check_triangle(context_, a, b, c, read_clause(step));
  }

  void take_resolution(Step& step) {
    std::vector<const Clause*> hints;
    while (const std::size_t slot = step.up_to(slots_.size(), "a hint names an empty slot"))
      hints.push_back(&slots_[slot - 1]);
    check_resolution(hints, read_clause(step), values_);
  }

  const NetworkData* network_;
  Context context_;
  std::vector<Clause> slots_;  // writing to a slot deletes the clause that it held
  Clause clause_;
  std::vector<int> values_;
  bool refuted_ = false;
};

}  // namespace

std::unique_ptr<Section> refutation_section(const NetworkData& network) {
  return std::make_unique<RefutationSection>(network);
}

}  // namespace qcn::checker
