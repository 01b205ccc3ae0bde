// Checks a section "inconsistent by cases". It keeps a label for each pair, which every solution within the
// open cases obeys.
#include <unordered_map>

#include "proof/checker/labels.hpp"
#include "proof/checker/section.hpp"

namespace qcn::checker {
namespace {

template <class Label>
class CaseSection final : public Section {
 public:
  explicit CaseSection(const NetworkData& network) : network_(&network), algebra_(*network.calculus) {}

  void take(std::string_view kind, Step& step) override {
    if (kind == "n") return take_composition(step);
    if (kind == "k") return take_constraint(step);
    if (kind == "a") return open_case(step);
    require(kind == "x", "expected one of the steps k, n, a and x");
    close_case();
  }

  void conclude() const override {
    require(cases_.empty(), "a case is still open");
    require(is_refuted_, "the steps do not reach an empty label");
  }

 private:
  struct Case {
    Variable from;
    Variable to;
    Label part;
    std::size_t trail_size;
    bool was_refuted;
  };

  Label& label(Variable from, Variable to) {
    return labels_.try_emplace(std::uint64_t{from} << 32U | to, algebra_.unsaid(from, to)).first->second;
  }

  void narrow(Variable from, Variable to, Label bound) {
    for (const auto& [known, limit] :
         {std::pair(&label(from, to), bound), {&label(to, from), algebra_.converse(bound)}}) {
      if (!cases_.empty() && !known->within(limit)) trail_.emplace_back(known, *known);
      *known &= limit;
      is_refuted_ = is_refuted_ || known->empty();
    }
  }

  void take_constraint(Step& step) {
    const auto index = static_cast<ConstraintIndex>(
        step.integer(1, network_->size(), "the network has no such constraint") - 1);
    narrow(network_->constraint(index).from, network_->constraint(index).to,
           network_->relation<Label>(index));
  }

  void take_composition(Step& step) {
    const Variable from = step.variable(*network_);
    const Variable via = step.variable(*network_);
    const Variable to = step.variable(*network_);
    narrow(from, to, algebra_.compose(label(from, via), label(via, to)));
  }

  void open_case(Step& step) {
    Case opened{step.variable(*network_), step.variable(*network_), {}, trail_.size(), is_refuted_};
    while (!step.at_end()) opened.part.insert(step.relation(*network_->calculus));
    cases_.push_back(opened);
    narrow(opened.from, opened.to, opened.part);
  }

  void close_case() {
    require(!cases_.empty(), "no case is open");
    require(is_refuted_, "the case does not reach an empty label");
    const Case closed = cases_.back();
    cases_.pop_back();
    for (; trail_.size() > closed.trail_size; trail_.pop_back()) *trail_.back().first = trail_.back().second;
    is_refuted_ = closed.was_refuted;
    narrow(closed.from, closed.to, Label(network_->calculus->universal()) - closed.part);
  }

  const NetworkData* network_;
  Labels<Label> algebra_;
  std::unordered_map<std::uint64_t, Label> labels_;
  std::vector<std::pair<Label*, Label>> trail_;  // each label that an open case changed, and its old value
  std::vector<Case> cases_;
  bool is_refuted_ = false;
};

}  // namespace

std::unique_ptr<Section> case_section(const NetworkData& network) {
  using FourWords = BitSet<std::uint64_t, 4>;
  if (network.calculus->has_narrow_labels()) return std::make_unique<CaseSection<NarrowRelation>>(network);
  if (network.calculus->size() <= FourWords::capacity)
    return std::make_unique<CaseSection<FourWords>>(network);
  return std::make_unique<CaseSection<Relation>>(network);
}

}  // namespace qcn::checker
