#pragma once

#include <optional>
#include <vector>

#include "solving/differences/system.hpp"

namespace qcn::differences {

// Where each point lies on the network's TimeScale.
using Places = std::vector<Exact>;

// The earliest solution of these arcs, which must have one, in round numbers. A `cap` only steers it: it may
// be missed by less than a grain.
Places places_of(const System& system, std::vector<Arc> arcs, const std::optional<Arc>& cap,
                 const Stop& stop);

// Does the statement hold, as the user gave it?
bool holds_at(const Places& places, const NetworkData& network, const TimeScale& scale,
              ConstraintIndex index);

// Throws std::logic_error unless the places are a solution of the whole network.
void verify_places(const Places& places, const NetworkData& network, const TimeScale& scale);

}  // namespace qcn::differences
