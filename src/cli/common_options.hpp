#pragma once

// Options that several commands share, each declared and read in one place.

#include <vector>

#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "closure/embedding.hpp"
#include "formats/read_options.hpp"
#include "reasoner/engine.hpp"

namespace qcn::cli {

std::vector<Option> operator+(std::vector<Option> first, const std::vector<Option>& second);

std::vector<Option> calculus_options();
// Empty if none is named.
CalculusPtr named_calculus(const Arguments& arguments, Console& console);

// Those of every command that answers for networks in files.
std::vector<Option> network_options();
ReadOptions read_options(const Arguments& arguments, Console& console);

Option engine_option();
Engine engine_option_value(const Arguments& arguments);

Option jobs_option();
unsigned job_count(const Arguments& arguments);

Option seed_option();
std::uint64_t seed(const Arguments& arguments);

Option graph_option(const std::string& default_name);
GraphKind graph_kind(const Arguments& arguments, GraphKind by_default);

}  // namespace qcn::cli
