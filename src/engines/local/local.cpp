#include "engines/engine.hpp"
#include "engines/local/placement.hpp"
#include "problem/assumptions.hpp"

namespace qcn {
namespace {

// Moves an end of a broken edge to its best place, until no edge is broken. An edge that stays broken gains
// weight, which is how the search leaves a local minimum (Morris's breakout method), and the weights decay so
// that old troubles fade.
class LocalSolver final : public Solver {
 public:
  explicit LocalSolver(const EngineJob& job)
      : problem_(job.problem),
        stop_(job.stop),
        placement_(*problem_, job.timeline_hint, job.options.given->refinement.seed),
        random_(job.options.given->refinement.seed, 1) {
    take_labels(problem_->pairs().labels);
  }

  void assume(std::span<const Selector> assumptions) override {
    take_labels(labels_under(*problem_, assumptions).pairs.labels);
  }

  Outcome run(std::uint64_t budget) override {
    for (const std::uint64_t limit = end_of_budget(moves_, budget); !broken_.empty(); step()) {
      if (moves_ >= limit) return Outcome::out_of_budget;
      if (moves_ % 64 == 0) stop_.check();
    }
    return Outcome::satisfiable;
  }

  Model model() override { return {.timeline = placement_.timeline()}; }
  std::vector<Selector> core() override { throw std::logic_error("local search refutes nothing"); }
  [[nodiscard]] Counts counts() const override { return {moves_, breakouts_}; }

 private:
  static constexpr std::uint32_t unlisted = ~0U;

  void take_labels(const RelationList& labels) {
    broken_.clear();
    place_in_broken_.assign(problem_->edge_count(), unlisted);
    for (std::uint32_t edge = 0; edge < problem_->edge_count(); ++edge) {
      for (BaseRelation base = 0; base < problem_->calculus().size(); ++base)
        placement_.costs[edge][base] = labels.holds(edge, base) ? 0 : 1;
      note_state(edge);
    }
  }

  void note_state(std::uint32_t edge) {
    std::uint32_t& place = place_in_broken_[edge];
    if ((placement_.cost(edge) > 0) == (place != unlisted)) return;
    if (place == unlisted) {
      place = static_cast<std::uint32_t>(broken_.size());
      broken_.push_back(edge);
      return;
    }
    broken_[place] = broken_.back();
    place_in_broken_[broken_.back()] = place;
    broken_.pop_back();
    place = unlisted;
  }

  [[nodiscard]] Vertex an_end_of(std::uint32_t edge) {
    const auto [from, to] = problem_->pairs().graph.edges[edge];
    return random_.next() % 2 == 0 ? from : to;
  }

  void step() {
    constexpr std::int32_t heaviest = 4096;
    const std::uint32_t edge = random_.pick(broken_);
    Vertex vertex = an_end_of(edge);
    // Moving a neighbour can make room.
    const bool moves_an_end = random_.next() % 4 != 0;
    if (!moves_an_end) {
      const auto [from, to] = problem_->pairs().graph.edges[random_.pick(placement_.edges_at(vertex))];
      vertex ^= from ^ to;
    }
    placement_.move(vertex);
    ++moves_;
    for (const std::uint32_t each : placement_.edges_at(vertex)) note_state(each);
    if (!moves_an_end || placement_.cost(edge) == 0) return;
    placement_.weights[edge] = std::min(placement_.weights[edge] + 1, heaviest);
    if (++breakouts_ % std::max(problem_->edge_count(), 64U) != 0) return;
    for (std::int32_t& weight : placement_.weights) weight = 1 + (weight - 1) / 2;
  }

  const Problem* problem_;
  Stop stop_;
  local::Placement placement_;
  Random random_;
  std::vector<std::uint32_t> broken_;
  std::vector<std::uint32_t> place_in_broken_;
  std::uint64_t moves_ = 0;
  std::uint64_t breakouts_ = 0;
};

}  // namespace

EngineDeclaration local_engine() {
  return {.name = "local",
          .needs_endpoints = true,
          .can_refute = false,
          .statistics = {"moves", "breakouts"},
          .start = [](const EngineJob& job) -> std::unique_ptr<Solver> {
            return std::make_unique<LocalSolver>(job);
          }};
}

}  // namespace qcn
