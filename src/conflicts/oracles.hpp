#pragma once

// The oracles through which the cores see a network or a formula. Their groups are the members.
// What they are made from must outlive them.

#include <memory>

#include "cores/hitting_sets.hpp"
#include "problem/members.hpp"
#include "search/engine.hpp"

namespace qcn {

std::unique_ptr<cores::Oracle> make_formula_oracle(const Formula& formula, const Members& members,
                                                   const Stop& stop);

// One solver for the whole network, with a selector for each member.
std::unique_ptr<cores::Oracle> make_learning_oracle(const NetworkData& network, const Members& members,
                                                    const Stop& stop);
std::unique_ptr<cores::Oracle> make_sat_oracle(const NetworkData& network, const Members& members,
                                               const cores::Settings& settings);

// The one that suits `engine`.
std::unique_ptr<cores::Oracle> make_network_oracle(const NetworkData& network, const Members& members,
                                                   Engine engine, const cores::Settings& settings);

}  // namespace qcn
