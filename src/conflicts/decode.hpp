#pragma once

#include "calculus/relation.hpp"
#include "qcn/decode.hpp"
#include "support/stop.hpp"

namespace qcn {

// `meanings` has the relation of each of the scores' labels.
Decoding decode(const Scores& scores, const std::vector<Relation>& meanings, const DecodeOptions& options,
                const Stop& stop);

}  // namespace qcn
