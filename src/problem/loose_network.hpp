#pragma once

#include <vector>

#include "problem/members.hpp"
#include "problem/merged_network.hpp"

namespace qcn {

// A network made ready for switching its members on and off: every label is universal, and each constraint is
// a restriction of one edge.
struct LooseNetwork {
  struct Restriction {
    std::uint32_t edge;
    std::uint32_t member;  // or Members::hard
  };

  LooseNetwork(const NetworkData& network, const Members& members, const Stop& stop);

  // Given the base relation of each edge, the members that it breaks.
  [[nodiscard]] std::vector<std::uint32_t> broken_members(const std::vector<BaseRelation>& bases) const;

  LabelledGraph universal;
  LabelledGraph tight;  // with every restriction that leaves its label non-empty
  std::vector<Restriction> restrictions;
  RelationList labels;  // of the restrictions, in their edges' direction
};

}  // namespace qcn
