#pragma once

#include <map>
#include <string>

#include "library/results/endpoint_orders.hpp"

namespace qcn {

// Says a network's constraints in plain words about starts and ends. The network must outlive this.
class LabelWords {
 public:
  explicit LabelWords(const Network& network) : network_(&network), orders_(network) {}

  // "a starts after b starts and a ends before b ends"
  std::string of(const Constraint& constraint);

 private:
  // For each pair of endpoints, indexed as in EndpointOrders::Signs, a bit for each order that is allowed:
  // earlier, the same and later.
  using Allowed = std::array<unsigned, 4>;
  // Each alternative is comparisons that must all hold.
  using Alternatives = std::vector<Allowed>;

  [[nodiscard]] Alternatives alternatives_of(std::size_t kinds,
                                             const std::vector<std::string>& relations) const;
  [[nodiscard]] std::string comparison(Variable from, Variable to, std::size_t place, unsigned allowed) const;

  const Network* network_;
  EndpointOrders orders_;
  std::map<std::pair<std::size_t, std::vector<std::string>>, Alternatives> known_;
};

}  // namespace qcn
