#pragma once

#include "operations/weighted/growing_network.hpp"

namespace qcn::weighted {

// What is left when members are taken one by one, each if it fits with those before.
struct Rounding {
  Members dropped;
  // A label outside the growing network's class is narrowed to a part that is inside. After that, a member
  // may be dropped without need.
  bool is_minimal = true;
  std::vector<Members> conflicts = {};  // some of the conflicts that forced a member out
};

class Greedy {
 public:
  // The guards and the weights must outlive this.
  Greedy(const GuardIndex& guards, std::span<const Weight> weights, std::unique_ptr<GrowingNetwork> network);

  // Takes the members with low values first, and among those the heavy ones. Nothing if the fixed labels or
  // a choice came to a dead end, which proves nothing.
  std::optional<Rounding> round(Values values, bool wants_conflicts = false);
  // The timeline of the last rounding, for intervals and points.
  [[nodiscard]] std::vector<Extent> timeline() const { return network_->timeline(); }

 private:
  static constexpr Member fixed = ~0U;

  struct Addition {
    std::uint32_t edge;
    NarrowRelation before;
    Member member;
  };

  [[nodiscard]] std::vector<Member> in_order(Values values) const;
  bool narrow(std::uint32_t edge, NarrowRelation label, Member member);
  void undo(std::size_t count);
  void take(Member member);
  bool choose(std::uint32_t edge, Values values);

  const GuardIndex* guards_;
  std::span<const Weight> weights_;
  std::unique_ptr<GrowingNetwork> network_;
  std::vector<NarrowRelation> labels_;  // by edge, as added
  std::vector<Addition> additions_;
  std::vector<NarrowRelation> parts_;
  // These belong to the rounding under way.
  Rounding rounding_;
  bool is_exact_ = true;  // has every label been added whole?
  std::size_t conflict_room_ = 0;
};

}  // namespace qcn::weighted
