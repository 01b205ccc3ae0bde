#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "model/calculus/relation.hpp"

namespace qcn {

// One part of the label that the search is about to split.
struct Part {
  std::span<const BaseRelation> bases;
  std::span<const std::uint32_t> local_models;  // for each of `bases`; empty unless the heuristic counts them
  unsigned static_weight;
};

// Parts are tried from the highest score down. Ties go to the higher static weight.
struct Heuristic {
  std::string_view name;
  bool counts_local_models;
  double (*score)(const Part& part);
};

// There is a heuristic for each file in heuristics/, in the order of their registration.
const std::vector<Heuristic>& heuristics();

// The five heuristics of the paper, in the order in which Oracle breaks ties. Oracle and random choose among
// these.
const std::vector<Heuristic>& paper_heuristics();

// The registered names, then "random" and "oracle".
std::vector<std::string> heuristic_names();

// For an unknown name, it throws an Error that lists the known ones.
const Heuristic& find_heuristic(std::string_view name);

}  // namespace qcn
