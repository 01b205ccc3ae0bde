#pragma once

#include <span>
#include <vector>

#include "base/errors/stop.hpp"
#include "model/network/network.hpp"
#include "operations/evaluate/links.hpp"

namespace qcn::evaluation {

enum class Standing { open, implied, contradicted };

struct Judgement {
  Verdict verdict = Verdict::unknown;  // of the network
  std::vector<Standing> standings;     // by link
};

// Which of these links hold in every solution of the network, and which in none? The second is worked out
// only if it is wanted. If the network is inconsistent, all stay open.
Judgement judge(const NetworkData& network, std::span<const Link> links, bool wants_contradictions,
                const Stop& stop);

}  // namespace qcn::evaluation
