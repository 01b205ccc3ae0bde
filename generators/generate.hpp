#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/errors/error.hpp"
#include "base/errors/stop.hpp"
#include "model/network/network.hpp"
#include "qcn/generate.hpp"

namespace qcn {

// Throws an Error unless `name` is one of random_models().
void require_model(const std::string& name);

struct ModelParameters {
  std::string model;
  CalculusPtr calculus;
  std::uint64_t variables = 0;
  double density = 0;                // the degree d, or for ba the links m of each new variable
  std::optional<double> label_size;  // the mean, for a and planted; half the calculus by default
  bool random_edges = false;         // h on n·d/2 random edges instead of a regular graph
};

// The same parameters, seed and index give the same network on every platform.
class Generator {
 public:
  // Throws an Error for impossible parameters.
  explicit Generator(ModelParameters parameters, const Notify& notify = {});

  [[nodiscard]] NetworkData generate(std::uint64_t seed, std::uint64_t index, const Stop& stop = {}) const;

 private:
  ModelParameters parameters_;
};

}  // namespace qcn
