#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "qcn/control.hpp"
#include "qcn/network.hpp"

namespace qcn {

// The names of the random models: h, ba, a and planted.
std::vector<std::string> random_models();

struct GenerateOptions {
  std::string model = "h";
  std::uint64_t variables = 0;
  double density = 0;  // the mean degree d, or for ba the links m of each new variable
  std::uint64_t seed = 1;
  std::optional<Calculus> calculus = {};  // Allen's if empty
  std::optional<double> label_size = {};  // the mean, for a and planted; half the calculus if empty
  bool random_edges = false;              // for h: n·d/2 random edges in place of a regular graph
  Notify notify = {};
};

// Gives the network at `index`, from 0, in an endless set of random networks. The same options give the same
// set on every platform. Throws an Error for impossible options, and Stopped if `control` ends the work.
Network generate_network(const GenerateOptions& options, std::uint64_t index = 0,
                         const Control& control = {});

}  // namespace qcn
