#include "operations/weighted/components.hpp"

#include "base/utility/sorted_set.hpp"

namespace qcn::weighted {

// One component as a problem of its own.
struct Components::Search {
  Search(Problem component, std::vector<Weight> component_weights, const SolverFor& solver_for,
         const Stop& stop)
      : problem(std::move(component)),
        weights(std::move(component_weights)),
        program(problem, weights, solver_for, bounds, stop) {}

  Problem problem;
  std::vector<Weight> weights;
  cores::RepairBounds bounds;
  RepairProgram program;
  std::optional<lp::BranchAndCut> tree;
};

Components::Components(RepairProgram& whole, const lp::BranchAndCut& root, std::span<const Weight> weights,
                       const SolverFor& solver_for, const Stop& stop)
    : whole_(&whole),
      weights_(weights),
      solver_for_(&solver_for),
      stop_(&stop),
      leaders_(cores::all_members(weights.size())),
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
  // Each component's share of the root's bound.
  std::map<Member, lp::Exact> shares;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const Member first = leader(rows[index].terms.front().column);
    shares[first] += bound.multipliers[index] * rows[index].bound;
    if (std::ranges::all_of(rows[index].terms, [&](lp::Term term) { return leader(term.column) == first; }) &&
        components_.contains(first))
      components_[first].rows.push_back(rows[index]);
  }
  for (Member member = 0; member < values_.size(); ++member) {
    if (!components_.contains(leader(member))) values_[member] = 0;
  }
  for (auto& [first, component] : components_) {
    Weight cost = 0;
    for (const Member member : component.members) {
      shares[first] += std::min(bound.reduced_costs[member], lp::Exact{0});
      component.is_open = component.is_open || lp::is_fractional(values_[member]);
      cost += values_[member] > 0.5 ? weights[member] : 0;
    }
    component.lower_bound = lp::rounded_up(shares[first], root.step());
    component.is_open = component.is_open || component.lower_bound < cost;
  }
}

Components::~Components() = default;

Member Components::leader(Member member) {
  while (leaders_[member] != member) member = leaders_[member] = leaders_[leaders_[member]];
  return member;
}

Components::Component& Components::join(const lp::Row& row) {
  const auto component_of = [&](Member first) -> Component& {
    Component& component = components_[first];
    if (component.members.empty()) component.members = {first};
    return component;
  };
  Member kept = leader(row.terms.front().column);
  for (const lp::Term term : row.terms) {
    Member other = leader(term.column);
    if (other == kept) continue;
    if (component_of(other).members.size() > component_of(kept).members.size()) std::swap(kept, other);
    Component& larger = components_[kept];
    Component& smaller = components_[other];
    larger.members.insert(larger.members.end(), smaller.members.begin(), smaller.members.end());
    std::ranges::move(smaller.rows, std::back_inserter(larger.rows));
    larger.lower_bound += smaller.lower_bound;
    larger.is_open = larger.is_open || smaller.is_open;
    larger.search.reset();
    leaders_[other] = kept;
    components_.erase(other);
  }
  return component_of(kept);
}

void Components::search(Component& component, std::uint64_t work) {
  if (!component.search) {
    std::ranges::sort(component.members);
    const GuardIndex& guards = whole_->guards();
    std::vector<std::uint32_t> edges = fixed_edges_;
    std::vector<Weight> weights;
    std::vector<double> start;
    for (const Member member : component.members) {
      weights.push_back(weights_[member]);
      start.push_back(values_[member]);
      for (const std::uint32_t guard : guards.of_member(member))
        edges.push_back(guards.problem().guards()[guard].edge);
    }
    std::vector<lp::Row> rows = sorted_set(component.rows);
    for (lp::Row& row : rows) {
      for (lp::Term& term : row.terms) term.column = index_in(component.members, term.column);
    }
    component.search = std::make_unique<Search>(
        guards.problem().restricted_to(sorted_set(std::move(edges)), component.members), std::move(weights),
        *solver_for_, *stop_);
    RepairProgram& program = component.search->program;
    program.round(start);
    if (!program.find_first()) throw std::logic_error("a component of a repaired problem has no repair");
    lp::BranchAndCut& tree =
        component.search->tree.emplace(program, component.search->weights, std::move(rows), *stop_);
    tree.tighten_root();
  }
  lp::BranchAndCut& tree = *component.search->tree;
  if (component.lower_bound < component.search->program.best_cost()) tree.search(work);
  component.lower_bound = std::max(component.lower_bound, tree.lower_bound());
  for (const Member member : component.members) values_[member] = 0;
  for (const Member place : *component.search->bounds.best) values_[component.members[place]] = 1;
  component.is_open = component.lower_bound < component.search->program.best_cost();
  if (component.is_open) return;
  // The component keeps the rows that bound it now, as a start for any component that it is later joined to.
  component.rows = tree.relaxation().rows();
  for (lp::Row& row : component.rows) {
    for (lp::Term& term : row.terms) term.column = component.members[term.column];
  }
  component.search.reset();
}

void Components::search(std::uint64_t work) {
  for (auto& [first, component] : components_) {
    if (component.is_open) search(component, work);
  }
  whole_->round(values_);
  if (lower_bound() >= whole_->best_cost()) return;
  std::vector<lp::Row> rows = whole_->separate(values_);
  if (rows.empty()) rows = whole_->separate_or_accept(values_);
  // Only short conflicts that share no member are added, since each conflict joins components.
  std::ranges::stable_sort(rows, {}, [](const lp::Row& row) { return row.terms.size(); });
  std::vector<bool> is_met(weights_.size());
  for (lp::Row& row : rows) {
    if (std::ranges::any_of(row.terms, [&](lp::Term term) { return is_met[term.column]; })) continue;
    for (const lp::Term term : row.terms) is_met[term.column] = true;
    Component& component = join(row);
    component.rows.push_back(std::move(row));
    component.is_open = true;
  }
}

Weight Components::lower_bound() const {
  Weight sum = 0;
  for (const auto& [first, component] : components_) sum += component.lower_bound;
  return sum;
}

bool Components::has_dominant_component() const {
  std::size_t largest = 0;
  std::size_t total = 0;
  for (const auto& [first, component] : components_) {
    largest = std::max(largest, component.is_open ? component.members.size() : 0);
    total += component.members.size();
  }
  return 2 * largest > total;
}

}  // namespace qcn::weighted
