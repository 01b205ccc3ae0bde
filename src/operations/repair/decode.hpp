#pragma once

#include "base/errors/stop.hpp"
#include "model/calculus/relation.hpp"
#include "qcn/decode.hpp"

namespace qcn {

// `meanings` has the relation of each of the scores' labels.
Decoding decode(const Scores& scores, const std::vector<Relation>& meanings, const DecodeOptions& options,
                const Stop& stop);

}  // namespace qcn
