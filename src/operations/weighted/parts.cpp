#include "operations/weighted/parts.hpp"

#include "base/utility/sorted_set.hpp"

namespace qcn::weighted {

// One part as a problem of its own.
struct Parts::Search {
  Search(Problem part, std::vector<Weight> part_weights, const SolverFor& solver_for, const Stop& stop)
      : problem(std::move(part)),
        weights(std::move(part_weights)),
        program(problem, weights, solver_for, bounds, stop) {}

  Problem problem;
  std::vector<Weight> weights;
  cores::RepairBounds bounds;
  RepairProgram program;
  std::optional<lp::BranchAndCut> tree;
};

Parts::Parts(RepairProgram& whole, const lp::BranchAndCut& root, std::span<const Weight> weights,
             const SolverFor& solver_for, const Stop& stop)
    : whole_(&whole),
      weights_(weights),
      solver_for_(&solver_for),
      stop_(&stop),
      leaders_(cores::all_groups(weights.size())),
      values_(root.relaxation().values()) {
  const GuardIndex& guards = whole.guards();
  for (std::uint32_t edge = 0; edge < guards.problem().edge_count(); ++edge) {
    if (guards.fixed(edge) != NarrowRelation(guards.problem().calculus().universal()))
      fixed_edges_.push_back(edge);
  }
  const std::vector<lp::Row>& rows = root.relaxation().rows();
  const lp::DualBound& bound = root.relaxation().bound();
  for (std::size_t index = 0; index < rows.size(); ++index) {
    if (bound.multipliers[index] != 0 || rows[index].is_equation) join(rows[index]);
  }
  // Each part's share of the root's bound.
  std::map<Selector, lp::Exact> shares;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const Selector first = leader(rows[index].terms.front().column);
    shares[first] += bound.multipliers[index] * rows[index].bound;
    if (std::ranges::all_of(rows[index].terms, [&](lp::Term term) { return leader(term.column) == first; }) &&
        parts_.contains(first))
      parts_[first].rows.push_back(rows[index]);
  }
  for (Selector selector = 0; selector < values_.size(); ++selector) {
    if (!parts_.contains(leader(selector))) values_[selector] = 0;
  }
  for (auto& [first, part] : parts_) {
    Weight cost = 0;
    for (const Selector selector : part.selectors) {
      shares[first] += std::min(bound.reduced_costs[selector], lp::Exact{0});
      part.is_open = part.is_open || lp::is_fractional(values_[selector]);
      cost += values_[selector] > 0.5 ? weights[selector] : 0;
    }
    part.lower_bound = lp::rounded_up(shares[first], root.step());
    part.is_open = part.is_open || part.lower_bound < cost;
  }
}

Parts::~Parts() = default;

Selector Parts::leader(Selector selector) {
  while (leaders_[selector] != selector) selector = leaders_[selector] = leaders_[leaders_[selector]];
  return selector;
}

Parts::Part& Parts::join(const lp::Row& row) {
  const auto part_of = [&](Selector first) -> Part& {
    Part& part = parts_[first];
    if (part.selectors.empty()) part.selectors = {first};
    return part;
  };
  Selector kept = leader(row.terms.front().column);
  for (const lp::Term term : row.terms) {
    Selector other = leader(term.column);
    if (other == kept) continue;
    if (part_of(other).selectors.size() > part_of(kept).selectors.size()) std::swap(kept, other);
    Part& larger = parts_[kept];
    Part& smaller = parts_[other];
    larger.selectors.insert(larger.selectors.end(), smaller.selectors.begin(), smaller.selectors.end());
    std::ranges::move(smaller.rows, std::back_inserter(larger.rows));
    larger.lower_bound += smaller.lower_bound;
    larger.is_open = larger.is_open || smaller.is_open;
    larger.search.reset();
    leaders_[other] = kept;
    parts_.erase(other);
  }
  return part_of(kept);
}

void Parts::search(Part& part, std::uint64_t work) {
  if (!part.search) {
    std::ranges::sort(part.selectors);
    const GuardIndex& guards = whole_->guards();
    std::vector<std::uint32_t> edges = fixed_edges_;
    std::vector<Weight> weights;
    std::vector<double> start;
    for (const Selector selector : part.selectors) {
      weights.push_back(weights_[selector]);
      start.push_back(values_[selector]);
      for (const std::uint32_t guard : guards.of_selector(selector))
        edges.push_back(guards.problem().guards()[guard].edge);
    }
    std::vector<lp::Row> rows = sorted_set(part.rows);
    for (lp::Row& row : rows) {
      for (lp::Term& term : row.terms) term.column = index_in(part.selectors, term.column);
    }
    part.search =
        std::make_unique<Search>(guards.problem().restricted_to(sorted_set(std::move(edges)), part.selectors),
                                 std::move(weights), *solver_for_, *stop_);
    RepairProgram& program = part.search->program;
    program.round(start);
    if (!program.find_first()) throw std::logic_error("a part of a repaired problem has no repair");
    lp::BranchAndCut& tree =
        part.search->tree.emplace(program, part.search->weights, std::move(rows), *stop_);
    tree.tighten_root();
  }
  lp::BranchAndCut& tree = *part.search->tree;
  if (part.lower_bound < part.search->program.best_cost()) tree.search(work);
  part.lower_bound = std::max(part.lower_bound, tree.lower_bound());
  for (const Selector selector : part.selectors) values_[selector] = 0;
  for (const Selector place : *part.search->bounds.best) values_[part.selectors[place]] = 1;
  part.is_open = part.lower_bound < part.search->program.best_cost();
  if (part.is_open) return;
  // The rows that bound it now are the start of any part that it is joined to.
  part.rows = tree.relaxation().rows();
  for (lp::Row& row : part.rows) {
    for (lp::Term& term : row.terms) term.column = part.selectors[term.column];
  }
  part.search.reset();
}

void Parts::search(std::uint64_t work) {
  for (auto& [first, part] : parts_) {
    if (part.is_open) search(part, work);
  }
  whole_->round(values_);
  if (lower_bound() >= whole_->best_cost()) return;
  std::vector<lp::Row> rows = whole_->separate(values_);
  if (rows.empty()) rows = whole_->separate_or_accept(values_);
  // Short conflicts that share no selector, since each one joins parts.
  std::ranges::stable_sort(rows, {}, [](const lp::Row& row) { return row.terms.size(); });
  std::vector<bool> is_met(weights_.size());
  for (lp::Row& row : rows) {
    if (std::ranges::any_of(row.terms, [&](lp::Term term) { return is_met[term.column]; })) continue;
    for (const lp::Term term : row.terms) is_met[term.column] = true;
    Part& part = join(row);
    part.rows.push_back(std::move(row));
    part.is_open = true;
  }
}

Weight Parts::lower_bound() const {
  Weight sum = 0;
  for (const auto& [first, part] : parts_) sum += part.lower_bound;
  return sum;
}

bool Parts::has_dominant_part() const {
  std::size_t largest = 0;
  std::size_t total = 0;
  for (const auto& [first, part] : parts_) {
    largest = std::max(largest, part.is_open ? part.selectors.size() : 0);
    total += part.selectors.size();
  }
  return 2 * largest > total;
}

}  // namespace qcn::weighted
