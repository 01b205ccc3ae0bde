#pragma once

#include <memory>
#include <optional>

#include "operations/weighted/guard_index.hpp"

namespace qcn::weighted {

// A consistent network on a problem's graph that takes one label at a time, from a class for which that is
// cheap.
class GrowingNetwork {
 public:
  GrowingNetwork() = default;
  GrowingNetwork(const GrowingNetwork&) = delete;
  GrowingNetwork& operator=(const GrowingNetwork&) = delete;
  virtual ~GrowingNetwork() = default;

  // Relations of the class whose union is the label, which is not empty.
  virtual void split(NarrowRelation label, std::vector<NarrowRelation>& parts) const = 0;
  // Narrows the edge to a relation of the class. If that cannot hold, it gives false, and undo() must follow.
  // Additions are numbered from 0, and those that were undone do not count.
  virtual bool add(std::uint32_t edge, NarrowRelation label) = 0;
  // Just after add() gave false: the additions that conflict, or none if they are not known.
  [[nodiscard]] virtual std::vector<std::uint32_t> conflict() const { return {}; }
  // Keeps only the first `count` additions.
  virtual void undo(std::uint32_t count) = 0;
  // Empty unless the variables are intervals or points.
  [[nodiscard]] virtual std::vector<Extent> timeline() const { return {}; }
};

// Null for a user's calculus, and for a network that is too large to close. Both arguments must outlive it.
std::unique_ptr<GrowingNetwork> make_growing_network(const GuardIndex& guards, const Stop& stop);

}  // namespace qcn::weighted
