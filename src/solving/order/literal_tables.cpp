#include "solving/order/literal_tables.hpp"

#include "model/calculus/endpoints.hpp"

namespace qcn::order {

LiteralTables::LiteralTables(const CalculusData& calculus)
    : literal_count_(calculus.domain() == Domain::intervals ? literals_per_edge : 4),
      implied_(std::size_t{1} << calculus.size()) {
  constexpr std::array orders{Order::less_or_equal, Order::greater, Order::greater_or_equal, Order::less};
  for (unsigned local = 0; local < literal_count_; ++local) {
    relations_[local] =
        calculus.derived<Endpoints>().satisfying({local >> 3U, local >> 2U & 1U, orders[local % 4]});
  }
  for (unsigned local = 0; local < literal_count_; ++local) {
    for (const BaseRelation base : relations_[local]) implied_[std::size_t{1} << base].insert(local);
    for (unsigned other = 0; other < literal_count_; ++other) {
      if (other != local && relations_[other].within(relations_[local])) stronger_[local].insert(other);
    }
  }
  for (std::size_t label = 1; label < implied_.size(); ++label) {
    const std::size_t rest = label & (label - 1);
    if (rest != 0) implied_[label] = implied_[rest] & implied_[label - rest];
  }
}

}  // namespace qcn::order
