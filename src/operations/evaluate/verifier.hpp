#pragma once

#include <string>
#include <vector>

#include "base/errors/stop.hpp"
#include "model/network/network.hpp"
#include "operations/evaluate/links.hpp"
#include "operations/evaluate/pairing.hpp"
#include "qcn/evaluate.hpp"

namespace qcn::evaluation {

// One side of one document.
struct Side {
  std::string name;  // "gold" or "system"
  const NetworkData* network;
  std::vector<Link> links;
};

struct Verification {
  Verdict verdict = Verdict::unknown;  // of the side that verifies
  std::optional<StopReason> stopped_by = {};
  std::uint64_t verified = 0;
  std::vector<UnverifiedLink> errors = {};
};

// Tests the links of `claimant` against `witness`. `partners` leads from the variables of the first to those
// of the second. If it is stopped, it verifies only the links that both state.
Verification verify_links(const Side& claimant, const Side& witness, const Partners& partners,
                          bool wants_errors, const Stop& stop);

}  // namespace qcn::evaluation
