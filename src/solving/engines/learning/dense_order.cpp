#include "solving/engines/learning/dense_order.hpp"

#include "base/graph/adjacency_bits.hpp"
#include "solving/engines/learning/asserted_arcs.hpp"

namespace qcn::learning {
namespace {

template <std::size_t Words>
class DenseOrder final : public OrderTheory {
 public:
  DenseOrder(const Graph& graph, const LabelPropagator& labels, Assignment& assignment)
      : labels_(&labels),
        assignment_(&assignment),
        asserted_(graph, assignment),
        later_(2 * graph.vertex_count),
        earlier_(2 * graph.vertex_count),
        with_literal_(std::size_t{2} * graph.vertex_count),
        implied_(with_literal_.size()),
        triggers_(assignment.atom_count()) {
    for (const Edge& edge : graph.edges) {
      for (unsigned local = 0; local < labels.tables().literal_count(); ++local) {
        const Arc arc = arc_of(edge, local);
        with_literal_[arc.from].flip(arc.to, arc.strict);
      }
    }
    for (Point start = 0; start < with_literal_.size(); start += 2) {
      const Point end = start + 1;
      for (const Arc arc :
           {Arc{start, start, false}, Arc{end, end, false}, Arc{start, end, false}, Arc{start, end, true}}) {
        later_[arc.from].flip(arc.to, arc.strict);
        earlier_[arc.to].flip(arc.from, arc.strict);
      }
    }
  }

  bool advance(std::vector<Literal>& conflict, const Marks& marks) override {
    for (const std::size_t end = assignment_->size(); head_ < end;) {
      const Literal literal = (*assignment_)[head_++];
      if (labels_->is_member(literal)) continue;
      const Arc arc = asserted_.arc_for(literal);
      asserted_.toggle(arc);
      if (later_[arc.from].has(arc.to, arc.strict) || labels_->is_redundant(literal)) continue;
      if (later_[arc.to].has(arc.from, !arc.strict)) {
        conflict.push_back(~literal);
        asserted_.append_path({arc.to, arc.from, !arc.strict}, earlier_[arc.from], end, marks, conflict);
        return false;
      }
      insert(arc, literal);
      break;
    }
    return true;
  }

  [[nodiscard]] bool has_seen_all() const override { return head_ == assignment_->size(); }

  [[nodiscard]] std::uint64_t work() const override { return changed_rows_ * (6 + Words); }

  // The path runs through the arc whose insertion implied the literal, so two short searches find it.
  void explain(Literal implied, std::vector<Literal>& clause, const Marks& marks) override {
    const Trigger trigger = triggers_[implied.atom()];
    const Arc whole = asserted_.arc_for(implied);
    const Arc middle = asserted_.arc_for(trigger.literal);
    const bool needs_strict = whole.strict && !middle.strict;
    const std::size_t limit = assignment_->position(implied.atom());
    clause.push_back(implied);
    asserted_.append_path({whole.from, middle.from, needs_strict && trigger.strict_before},
                          earlier_[middle.from], limit, marks, clause);
    clause.push_back(~trigger.literal);
    asserted_.append_path({middle.to, whole.to, needs_strict && !trigger.strict_before}, earlier_[whole.to],
                          limit, marks, clause);
  }

  void backtrack(std::uint32_t level) override {
    for (const std::size_t position = assignment_->end_of(level); head_ > position; --head_) {
      const Literal literal = (*assignment_)[head_ - 1];
      if (!labels_->is_member(literal)) asserted_.toggle(asserted_.arc_for(literal));
    }
    later_.backtrack(level);
    earlier_.backtrack(level);
  }

 private:
  using Row = PointRow<Words>;

  struct Trigger {
    Literal literal;
    bool strict_before = false;  // was the way to the tail of the literal's arc strict?
  };

  // The arcs from one point that an insertion has just implied, as far as they have a literal.
  struct ImpliedArcs {
    Row targets;
    Point source = 0;
  };

  // Everything up to the arc's tail now precedes everything from its head on.
  void insert(Arc arc, Literal literal) {
    const Row sources = arc.strict ? earlier_[arc.from].all_strict() : earlier_[arc.from];
    const Row targets = arc.strict ? later_[arc.to].all_strict() : later_[arc.to];
    const std::array<Row, 2> sources_by_strictness{sources, sources.all_strict()};
    const std::array<Row, 2> targets_by_strictness{targets, targets.all_strict()};
    const PointSet<Words> changed_sources = sources.beyond(earlier_[arc.to]);
    const PointSet<Words> changed_targets = targets.beyond(later_[arc.from]);
    later_.prepare(changed_sources, assignment_->level());
    earlier_.prepare(changed_targets, assignment_->level());
    ImpliedArcs* implied_end = implied_.data();
    for_each_point(changed_sources, [&](Point source) {
      const Row& more = targets_by_strictness[sources.has(source, true)];
      Row& row = later_[source];
      // The entry is always written and only sometimes kept, since a branch here is mispredicted half of the
      // time.
      implied_end->source = source;
      implied_end += implied_end->targets.become_gain(row, more, with_literal_[source]) ? 1 : 0;
      row.add(more);
      ++changed_rows_;
    });
    for_each_point(changed_targets, [&](Point target) {
      earlier_[target].add(sources_by_strictness[targets.has(target, true)]);
    });
    for (const ImpliedArcs& implied : std::span(implied_.data(), implied_end))
      assert_literals(implied, {literal, sources.has(implied.source, true)});
  }

  // An implied literal that is already false is skipped: its negation closes a cycle when advance() reaches
  // it.
  void assert_literals(const ImpliedArcs& implied, Trigger trigger) {
    for_each_bit(implied.targets.occupied_words(), [&](unsigned word) {
      const bool strict = word < Words;
      for_each_bit(implied.targets.side(strict)[word % Words], [&](unsigned bit) {
        const Literal literal =
            asserted_.literal_for({implied.source, static_cast<Point>(word % Words * 64 + bit), strict});
        if (!assignment_->is_open(literal)) return;
        assignment_->assign(literal, Reason::order);
        triggers_[literal.atom()] = trigger;
      });
    });
  }

  const LabelPropagator* labels_;
  Assignment* assignment_;
  AssertedArcs<Words> asserted_;  // the trail before head_
  UndoableRows<Words> later_;
  UndoableRows<Words> earlier_;
  std::vector<Row> with_literal_;  // the arcs that have a literal
  std::vector<ImpliedArcs> implied_;
  std::vector<Trigger> triggers_;
  std::size_t head_ = 0;
  std::uint64_t changed_rows_ = 0;
};

}  // namespace

std::unique_ptr<OrderTheory> make_dense_order(const Graph& graph, const LabelPropagator& labels,
                                              Assignment& assignment) {
  if (graph.vertex_count <= 64) return std::make_unique<DenseOrder<2>>(graph, labels, assignment);
  if (graph.vertex_count <= 128) return std::make_unique<DenseOrder<4>>(graph, labels, assignment);
  if (graph.vertex_count <= 384) return std::make_unique<DenseOrder<12>>(graph, labels, assignment);
  return std::make_unique<DenseOrder<max_dense_vertices / 32>>(graph, labels, assignment);
}

}  // namespace qcn::learning
