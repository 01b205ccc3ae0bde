#pragma once

#include <optional>
#include <string>

#include "reasoner/subject.hpp"

namespace qcn {

struct RepairOptions {
  Engine engine = Engine::automatic;
  sat::Cardinality cardinality = {};
};

struct Repair {
  Verdict verdict = Verdict::unknown;  // of the input
  std::string stopped_by;
  std::optional<cores::Groups> removed;  // members; nothing if there is no repair, or none was found in time
  double cost = 0;
  bool proven = false;                             // that none is cheaper, or that there is none
  std::vector<std::uint32_t> hard_items_at_fault;  // if there is none
  double seconds = 0;
};

Repair repair(const Subject& subject, const RepairOptions& options = {}, const Stop& stop = {});

}  // namespace qcn
