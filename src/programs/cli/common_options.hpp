#pragma once

// Options that several commands share, each declared and read in one place.

#include <algorithm>
#include <array>
#include <vector>

#include "programs/cli/arguments.hpp"
#include "programs/cli/console.hpp"
#include "qcn/methods.hpp"
#include "qcn/read.hpp"

namespace qcn::cli {

std::vector<Option> calculus_options();
// Gives nothing if --calculus is not given.
std::optional<Calculus> named_calculus(const Arguments& arguments, Console& console);

// These say how files are read.
std::vector<Option> reading_options();
// The options of every command that answers for networks in files.
std::vector<Option> network_options();
ReadOptions read_options(const Arguments& arguments, Console& console);

// For an enumeration whose names are listed in its order.
template <std::size_t Count>
std::vector<std::string> names(const std::array<std::string_view, Count>& listed) {
  return {listed.begin(), listed.end()};
}

template <class Enumeration, std::size_t Count>
Enumeration choice(const Arguments& arguments, const std::string& option,
                   const std::array<std::string_view, Count>& listed, Enumeration by_default) {
  const auto name = arguments.text(option);
  return name ? static_cast<Enumeration>(std::ranges::find(listed, *name) - listed.begin()) : by_default;
}

// The engine's options, as it declares them.
std::vector<Option> options_of(const EngineInfo& engine);

// The options of the engine sat, and then --at-most-k for MaxSAT.
std::vector<Option> encoding_options();
Encodings encodings(const Arguments& arguments);

Option engine_option();
Engine engine_option_value(const Arguments& arguments);

Option jobs_option();
// For a command with one thread, so that a script can give the same options to every command.
Option one_job_option();
unsigned job_count(const Arguments& arguments);

Option seed_option();
std::uint64_t seed(const Arguments& arguments);

Option graph_option(const std::string& default_name);

}  // namespace qcn::cli
