// Checks a section "inconsistent by differences": a refutation by clauses whose atoms have amounts.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "model/network/time_scale.hpp"
#include "proof/checker/clause_slots.hpp"
#include "proof/checker/section.hpp"

namespace qcn::checker {
namespace {

using End = std::pair<Variable, std::size_t>;  // 0 is the start

// The time from one endpoint to another is at least `least`, or if strict more than that.
struct Difference {
  End from;
  End to;
  Exact least;
  bool is_strict = false;

  [[nodiscard]] Difference negated() const { return {to, from, -least, !is_strict}; }
  [[nodiscard]] bool implies(const Difference& other) const {
    return from == other.from && to == other.to &&
           (other.is_strict && !is_strict ? other.least < least : other.least <= least);
  }
};

// Adds whole parts and fractions apart, so that no number of terms can overflow.
class Sum {
 public:
  void add(Exact term) {
    fraction_ += decimal(term).fraction;
    whole_ += decimal(term).whole + fraction_ / exact_one;
    fraction_ %= exact_one;
  }
  [[nodiscard]] bool is_positive(bool or_zero) const {
    return whole_ > 0 || (whole_ == 0 && (fraction_ > 0 || or_zero));
  }

 private:
  Exact whole_ = 0;
  Exact fraction_ = 0;
};

class DifferenceSection final : public Section {
 public:
  explicit DifferenceSection(const NetworkData& network)
      : network_(&network), meaning_(*network.calculus), scale_(network) {
    Relation apart;
    for (const auto& [first, second] : meaning_.arrangements()) {
      if (first[1] <= second[0] || second[1] <= first[0]) apart.insert(meaning_.relation(first, second));
    }
    for (ConstraintIndex index = 0; index < network.size(); ++index) {
      if (network.relation(index).within(apart))
        apart_.insert(std::minmax(network.constraint(index).from, network.constraint(index).to));
    }
  }

  void take(std::string_view kind, Step& step) override {
    if (kind == "o") {
      const auto end = [&] { return End{step.variable(*network_), step.up_to(1, "no such endpoint")}; };
      atoms_.push_back({end(), end(), step.decimal()});
      return slots_.add_atom();
    }
    require(kind == "i" || kind == "c" || kind == "s" || kind == "r",
            "expected one of the steps o, i, c, s and r");
    slots_.derive(step, [&] {
      if (kind == "r") return slots_.take_resolution(step);
      const std::size_t id =
          kind == "i" ? step.up_to(network_->size(), "the network has no such constraint") : 0;
      std::vector<Difference> literals;
      for (const Literal literal : slots_.read_clause(step)) {
        // A cycle and a sum argue from the literals all being false.
        literals.push_back(literal.positive == (kind == "i") ? atoms_[literal.atom]
                                                             : atoms_[literal.atom].negated());
      }
      if (kind == "i") require(follows(id, literals), "the clause does not follow from this constraint");
      if (kind == "c") check_positive_cycle(literals);
      if (kind == "s") check_sum(literals);
    });
  }

  void conclude() const override { slots_.conclude(); }

 private:
  [[nodiscard]] bool follows(std::size_t id, const std::vector<Difference>& clause) const {
    if (id == 0)
      return std::ranges::any_of(clause, [&](const Difference& claim) { return holds_anyway(claim); });
    const auto index = static_cast<ConstraintIndex>(id - 1);
    const GapData* gap = network_->gap(index);
    if (gap == nullptr) return follows_from_label(index, clause);
    const End from{network_->constraint(index).from, gap->from == Endpoint::end ? 1 : 0};
    const End to{network_->constraint(index).to, gap->to == Endpoint::end ? 1 : 0};
    const AmountRange& range = gap->amounts;
    return std::ranges::any_of(clause, [&](const Difference& claim) {
      return (range.least &&
              Difference{from, to, scale_.least(range.least->amount), range.least->is_strict}.implies(
                  claim)) ||
             (range.most &&
              Difference{to, from, -scale_.most(range.most->amount), range.most->is_strict}.implies(claim));
    });
  }

  // By the kind of a variable, or by the calendar.
  [[nodiscard]] bool holds_anyway(const Difference& claim) const {
    const Variables& variables = network_->variables;
    const Variable own = claim.from.first;
    const Difference length{{own, 0}, {own, 1}, 0, !variables.is_instant(own)};
    if (length.implies(claim) ||
        (variables.is_instant(own) && Difference{length.to, length.from, 0}.implies(claim)))
      return true;
    if (!variables.is_date(own) || !variables.is_date(claim.to.first)) return false;
    const auto place = [&](End end) {
      return scale_.place(end.second == 0 ? variables.date(end.first).start : variables.date(end.first).end);
    };
    return Difference{claim.from, claim.to, place(claim.to) - place(claim.from)}.implies(claim);
  }

  // Tries every order of the four endpoints.
  [[nodiscard]] bool follows_from_label(ConstraintIndex index, const std::vector<Difference>& clause) const {
    const std::array pair{network_->constraint(index).from, network_->constraint(index).to};
    for (std::int64_t digits = 0; digits < 256; ++digits) {
      const std::array<Span, 2> spans{{{digits % 4, digits / 4 % 4}, {digits / 16 % 4, digits / 64}}};
      const auto is_proper = [&](std::size_t at) {
        return network_->variables.is_instant(pair[at]) ? spans[at][0] == spans[at][1]
                                                        : spans[at][0] < spans[at][1];
      };
      if (!is_proper(0) || !is_proper(1) || (pair[0] == pair[1] && spans[0] != spans[1]) ||
          !network_->allows(index, meaning_.relation(spans[0], spans[1])))
        continue;
      const auto holds = [&](const Difference& claim) {
        const std::size_t at = claim.from.first == pair[0] ? 0 : 1;
        return claim.least == 0 && claim.from.first == pair[at] && claim.to.first == pair[1 - at] &&
               spans[at][claim.from.second] + (claim.is_strict ? 1 : 0) <= spans[1 - at][claim.to.second];
      };
      if (std::ranges::none_of(clause, holds)) return false;
    }
    return true;
  }

  static void check_positive_cycle(const std::vector<Difference>& arcs) {
    Sum sum;
    for (std::size_t at = 0; at < arcs.size(); ++at) {
      require(arcs[at].to == arcs[(at + 1) % arcs.size()].from, "the arcs do not join up");
      sum.add(arcs[at].least);
    }
    require(sum.is_positive(std::ranges::any_of(arcs, &Difference::is_strict)), "the cycle takes no time");
  }

  // Intervals that share no time, all between the same two bounds, cannot last longer together than lies
  // between those.
  void check_sum(const std::vector<Difference>& arcs) const {
    require(!arcs.empty() && arcs.size() % 3 == 0, "a sum needs three literals for each interval");
    const End reference = arcs[0].from;
    Sum sum;
    sum.add(arcs[0].least);
    sum.add(arcs[2].least);
    for (std::size_t at = 0; at < arcs.size(); at += 3) {
      const Variable own = arcs[at].to.first;
      require(arcs[at].implies({reference, {own, 0}, arcs[0].least}) &&
                  arcs[at + 1].implies({{own, 0}, {own, 1}, arcs[at + 1].least}) &&
                  arcs[at + 2].implies({{own, 1}, reference, arcs[2].least}),
              "an interval of the sum is not within the bounds of the first");
      for (std::size_t other = 0; other < at; other += 3)
        require(apart_.contains(std::minmax(own, arcs[other].to.first)),
                "no constraint keeps two intervals of the sum apart");
      sum.add(arcs[at + 1].least);
    }
    require(sum.is_positive(false), "the intervals of the sum fit");
  }

  const NetworkData* network_;
  Meaning meaning_;
  TimeScale scale_;
  std::set<std::pair<Variable, Variable>> apart_;
  std::vector<Difference> atoms_;
  ClauseSlots slots_;
};

}  // namespace

std::unique_ptr<Section> difference_section(const NetworkData& network) {
  return std::make_unique<DifferenceSection>(network);
}

}  // namespace qcn::checker
