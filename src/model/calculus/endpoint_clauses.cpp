#include "model/calculus/endpoint_clauses.hpp"

#include <algorithm>

namespace qcn {

EndpointClauses::EndpointClauses(const CalculusData& calculus)
    : universal_(calculus.universal()), clauses_(1) {
  const auto& endpoints = calculus.derived<Endpoints>();
  std::vector<EndpointClause> singles;
  for (const Order order : {Order::less, Order::greater, Order::less_or_equal, Order::greater_or_equal,
                            Order::equal, Order::unequal}) {
    for (unsigned first = 0; first < endpoints.per_variable(); ++first) {
      for (unsigned second = 0; second < endpoints.per_variable(); ++second) {
        const EndpointComparison comparison{first, second, order};
        singles.push_back({endpoints.satisfying(comparison), {comparison}});
      }
    }
  }
  std::vector<bool> seen(std::size_t{universal_.word()} + 1);
  seen.front() = seen.back() = true;
  for (std::size_t shorter = 0; shorter < clauses_.size() && clauses_[shorter].comparisons.size() < 3;
       ++shorter) {
    for (const EndpointClause& single : singles) {
      const NarrowRelation relation = clauses_[shorter].relation | single.relation;
      if (seen[relation.word()]) continue;
      seen[relation.word()] = true;
      clauses_.push_back({relation, clauses_[shorter].comparisons});
      clauses_.back().comparisons.push_back(single.comparisons.front());
    }
  }
  std::ranges::stable_sort(clauses_, {}, [](const EndpointClause& clause) { return clause.relation.size(); });
}

std::vector<const EndpointClause*> EndpointClauses::prime_clauses(NarrowRelation relation,
                                                                  unsigned width) const {
  std::vector<const EndpointClause*> primes;
  for (const EndpointClause& clause : clauses_) {
    if (!relation.within(clause.relation) || clause.comparisons.size() > width) continue;
    const auto is_stronger = [&](const EndpointClause* prime) {
      return prime->relation.within(clause.relation);
    };
    if (std::ranges::none_of(primes, is_stronger)) primes.push_back(&clause);
  }
  return primes;
}

bool EndpointClauses::is_hard(NarrowRelation relation) const {
  NarrowRelation hull = universal_;
  for (const EndpointClause& clause : clauses_) {
    if (relation.within(clause.relation) && clause.comparisons.size() <= 2) hull &= clause.relation;
  }
  return hull != relation;
}

}  // namespace qcn
