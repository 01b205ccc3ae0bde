#include "solving/sat/cardinality.hpp"

#include <algorithm>
#include <bit>
#include <deque>
#include <functional>

#include "base/errors/error.hpp"

namespace qcn::sat {
namespace {

using Literals = std::span<const Literal>;

// No `count` more of the literals are true together with those that `clause` already negates.
void forbid_subsets(ClauseSink& sink, Literals literals, std::size_t count, Clause& clause) {
  if (count == 0) return sink.add_clause(clause);
  for (std::size_t first = 0; first + count <= literals.size(); ++first) {
    clause.push_back(-literals[first]);
    forbid_subsets(sink, literals.subspan(first + 1), count - 1, clause);
    clause.pop_back();
  }
}

void encode_pairwise(ClauseSink& sink, Literals literals, std::size_t bound) {
  double clause_count = 1;
  for (std::size_t i = 0; i <= bound; ++i)
    clause_count *= static_cast<double>(literals.size() - i) / static_cast<double>(i + 1);
  if (clause_count > 1e7)
    throw Error("the pairwise encoding would need over ten million clauses here; choose another");
  Clause clause;
  forbid_subsets(sink, literals, bound + 1, clause);
}

// reached[j] is true once more than j of the literals so far are.
void encode_sequential(ClauseSink& sink, Literals literals, std::size_t bound) {
  std::vector<Literal> reached;
  for (std::size_t i = 0; i < literals.size(); ++i) {
    if (reached.size() == bound) sink.add({-literals[i], -reached.back()});
    if (i + 1 == literals.size()) break;
    std::vector<Literal> next(std::min(bound, i + 1));
    for (std::size_t j = 0; j < next.size(); ++j) {
      next[j] = sink.new_variable();
      if (j < reached.size()) sink.add({-reached[j], next[j]});
      if (j == 0) sink.add({-literals[i], next[j]});
      if (j > 0) sink.add({-literals[i], -reached[j - 1], next[j]});
    }
    reached = std::move(next);
  }
}

// A true literal spells its own index in shared bits.
void encode_bitwise(ClauseSink& sink, Literals literals) {
  for (std::size_t place = 1; place < literals.size(); place *= 2) {
    const Literal bit = sink.new_variable();
    for (std::size_t i = 0; i < literals.size(); ++i) sink.add({-literals[i], (i & place) != 0 ? bit : -bit});
  }
}

// Defines the sum bit and the carry of two or three inputs, by their truth table.
std::pair<Literal, Literal> add_bits(ClauseSink& sink, const Clause& inputs) {
  const Literal sum = sink.new_variable();
  const Literal carry = sink.new_variable();
  for (unsigned row = 0; row < 1U << inputs.size(); ++row) {
    Clause clause;
    for (std::size_t i = 0; i < inputs.size(); ++i)
      clause.push_back((row >> i & 1U) != 0 ? -inputs[i] : inputs[i]);
    clause.push_back(std::popcount(row) % 2 == 1 ? sum : -sum);
    sink.add_clause(clause);
    clause.back() = std::popcount(row) >= 2 ? carry : -carry;
    sink.add_clause(clause);
  }
  return {sum, carry};
}

void encode_adder(ClauseSink& sink, Literals literals, std::size_t bound) {
  std::vector<Literal> total;  // its binary digits, lowest first
  for (std::deque<Literal> column(literals.begin(), literals.end()); !column.empty();) {
    std::deque<Literal> carries;
    while (column.size() > 1) {
      const auto taken = column.begin() + (column.size() > 2 ? 3 : 2);
      const auto [sum, carry] = add_bits(sink, {column.begin(), taken});
      column.erase(column.begin(), taken);
      column.push_back(sum);
      carries.push_back(carry);
    }
    total.push_back(column.front());
    column = std::move(carries);
  }
  // The total is too large if it has a 1 where the bound has a 0, and all of the bound's higher 1s.
  Clause higher_ones;
  for (std::size_t digit = total.size(); digit-- > 0;) {
    higher_ones.push_back(-total[digit]);
    if ((bound >> digit & 1U) != 0) continue;
    sink.add_clause(higher_ones);
    higher_ones.pop_back();
  }
}

// Batcher's odd-even merge sort, true values first. An upper bound needs only "inputs imply outputs".
void encode_sorting_network(ClauseSink& sink, Literals literals, std::size_t bound) {
  std::vector<Literal> wires(literals.begin(), literals.end());
  const auto compare = [&](Literal& high, Literal& low) {
    const Literal either = sink.new_variable();
    const Literal both = sink.new_variable();
    sink.add({-high, either});
    sink.add({-low, either});
    sink.add({-high, -low, both});
    high = either;
    low = both;
  };
  for (std::size_t run = 1; run < wires.size(); run *= 2) {
    for (std::size_t gap = run; gap > 0; gap /= 2) {
      for (std::size_t i = gap % run; i + gap < wires.size(); ++i) {
        const bool in_upper_half = (i - gap % run) % (2 * gap) < gap;
        if (in_upper_half && i / (2 * run) == (i + gap) / (2 * run)) compare(wires[i], wires[i + gap]);
      }
    }
  }
  sink.add({-wires[bound]});
}

}  // namespace

void at_most_one(AtMostOne encoding, ClauseSink& sink, Literals literals) {
  if (literals.size() <= 1) return;
  switch (encoding) {
    case AtMostOne::pairwise:
      return encode_pairwise(sink, literals, 1);
    case AtMostOne::sequential:
      return encode_sequential(sink, literals, 1);
    case AtMostOne::bitwise:
      return encode_bitwise(sink, literals);
  }
}

void at_most(AtMostK encoding, ClauseSink& sink, Literals literals, std::size_t bound) {
  if (bound >= literals.size()) return;
  if (encoding == AtMostK::adder) return encode_adder(sink, literals, bound);
  if (encoding == AtMostK::sorting_network) return encode_sorting_network(sink, literals, bound);
  if (encoding == AtMostK::pairwise || bound == 0) return encode_pairwise(sink, literals, bound);
  encode_sequential(sink, literals, bound);
}

void at_least(AtMostK encoding, ClauseSink& sink, Literals literals, std::size_t bound) {
  if (bound > literals.size()) return sink.add({});
  Clause negated(literals.size());
  std::ranges::transform(literals, negated.begin(), std::negate());
  at_most(encoding, sink, negated, literals.size() - bound);
}

void exactly(AtMostK encoding, ClauseSink& sink, Literals literals, std::size_t count) {
  at_most(encoding, sink, literals, count);
  at_least(encoding, sink, literals, count);
}

}  // namespace qcn::sat
