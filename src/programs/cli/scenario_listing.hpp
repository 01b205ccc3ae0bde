#pragma once

#include "programs/cli/each_network.hpp"

namespace qcn::cli {

// solve --count and solve --all.
void list_scenarios(const Arguments& arguments, Console& console);

// Sets the exit code if --expect names another verdict.
void check_expectation(const Arguments& arguments, const Network& network, Verdict verdict, Reply& reply);

}  // namespace qcn::cli
