#include "solving/sat/cardinality.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <bit>

#include "solving/sat/solver.hpp"

namespace qcn::test {
namespace {

using Encode = std::function<void(sat::ClauseSink&, const sat::Clause&)>;

constexpr std::array all_for_one{AtMostOne::pairwise, AtMostOne::sequential, AtMostOne::bitwise};
constexpr std::array all_for_k{AtMostK::pairwise, AtMostK::sequential, AtMostK::adder,
                               AtMostK::sorting_network};

sat::Clause encode_into(sat::ClauseSink& sink, unsigned size, const Encode& encode) {
  sat::Clause inputs;
  while (inputs.size() < size) inputs.push_back(sink.new_variable());
  encode(sink, inputs);
  return inputs;
}

// Tries every assignment of the inputs.
testing::AssertionResult allows_just(unsigned size, unsigned least, unsigned most, const Encode& encode) {
  sat::Solver solver(sat::Solver::Use::many_small_calls, {});
  const sat::Clause inputs = encode_into(solver, size, encode);
  for (unsigned row = 0; row < 1U << size; ++row) {
    sat::Clause assumptions = inputs;
    for (unsigned i = 0; i < size; ++i) assumptions[i] *= (row >> i & 1U) != 0 ? 1 : -1;
    const auto count = static_cast<unsigned>(std::popcount(row));
    if (solver.solve(assumptions) != (least <= count && count <= most))
      return testing::AssertionFailure() << "row " << row << " of " << size;
  }
  return testing::AssertionSuccess();
}

struct Propagator final : sat::ClauseSink {
  std::vector<sat::Clause> clauses;
  sat::Literal variable_count = 0;

  sat::Literal new_variable() override { return ++variable_count; }
  void add_clause(std::span<const sat::Literal> clause) override {
    clauses.emplace_back(clause.begin(), clause.end());
  }

  [[nodiscard]] std::set<sat::Literal> implied_by(std::set<sat::Literal> known) const {
    for (std::size_t before = ~std::size_t{0}; before != known.size();) {
      before = known.size();
      for (sat::Clause clause : clauses) {
        std::erase_if(clause, [&](sat::Literal literal) { return known.contains(-literal); });
        if (clause.size() == 1) known.insert(clause.front());
      }
    }
    return known;
  }
};

// Whichever `bound` inputs are true, does unit propagation alone make the others false?
bool is_arc_consistent(unsigned size, unsigned bound, const Encode& encode) {
  Propagator propagator;
  const sat::Clause inputs = encode_into(propagator, size, encode);
  for (unsigned row = 0; row < 1U << size; ++row) {
    std::set<sat::Literal> known;
    for (unsigned i = 0; i < size; ++i) {
      if ((row >> i & 1U) != 0) known.insert(inputs[i]);
    }
    if (known.size() != bound) continue;
    const std::set<sat::Literal> implied = propagator.implied_by(known);
    if (!std::ranges::all_of(
            inputs, [&](sat::Literal input) { return known.contains(input) || implied.contains(-input); }))
      return false;
  }
  return true;
}

TEST(Cardinality, AtMostOneIsExactAndArcConsistent) {
  for (const AtMostOne encoding : all_for_one) {
    const Encode encode = [&](sat::ClauseSink& sink, const sat::Clause& inputs) {
      sat::at_most_one(encoding, sink, inputs);
    };
    for (unsigned size = 0; size <= 9; ++size) {
      EXPECT_TRUE(allows_just(size, 0, 1, encode));
      EXPECT_TRUE(is_arc_consistent(size, 1, encode));
    }
  }
}

TEST(Cardinality, BoundsAreExact) {
  for (const AtMostK encoding : all_for_k) {
    for (unsigned size = 0; size <= 8; ++size) {
      for (unsigned bound = 0; bound <= size + 1; ++bound) {
        EXPECT_TRUE(allows_just(size, 0, bound, [&](auto& sink, const auto& inputs) {
          sat::at_most(encoding, sink, inputs, bound);
        }));
        EXPECT_TRUE(allows_just(size, bound, size, [&](auto& sink, const auto& inputs) {
          sat::at_least(encoding, sink, inputs, bound);
        }));
        EXPECT_TRUE(allows_just(size, bound, bound, [&](auto& sink, const auto& inputs) {
          sat::exactly(encoding, sink, inputs, bound);
        }));
      }
    }
  }
}

TEST(Cardinality, AllButTheAdderAreArcConsistent) {
  for (const AtMostK encoding : all_for_k) {
    bool always = true;
    for (unsigned size = 1; size <= 7; ++size) {
      for (unsigned bound = 0; bound < size; ++bound) {
        always = always && is_arc_consistent(size, bound, [&](auto& sink, const auto& inputs) {
                   sat::at_most(encoding, sink, inputs, bound);
                 });
      }
    }
    EXPECT_EQ(always, encoding != AtMostK::adder);
  }
}

}  // namespace
}  // namespace qcn::test
