#pragma once

#include <string>
#include <vector>

#include "base/errors/notices.hpp"
#include "model/network/network.hpp"

namespace qcn {

// A variable that is no event of the table gets none of its dates, which can hide a conflict. This tells of
// each such variable that is named much like an event that the network lacks. Call it before the events are
// added.
void tell_of_unmatched_events(const NetworkData& network, const std::vector<std::string_view>& events,
                              const std::string& file, Notices& notices);

}  // namespace qcn
