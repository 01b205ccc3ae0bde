#pragma once

#include "base/utility/random.hpp"
#include "model/calculus/calculus.hpp"

namespace qcn {

// Draws uniformly among the labels that force search. For Allen these are the 3006 that no 2-CNF over
// endpoints defines; elsewhere, those outside the largest tractable class. Throws an Error if there are none.
Relation hard_label(const CalculusData& calculus, Random& random);

// Draws a label that holds `base`. Each other base relation joins it with the chance that makes the mean size
// `mean_size`.
Relation label_around(BaseRelation base, double mean_size, const CalculusData& calculus, Random& random);

}  // namespace qcn
