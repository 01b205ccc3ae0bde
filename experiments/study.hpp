#pragma once

#include <string>
#include <vector>

#include "experiments/plan.hpp"

namespace qcn {

// One experiment of the study of edge orders, which keeps its logs in a folder of its own.
struct StudyPart {
  std::string folder;
  Plan plan;
};

// The paper's two phase transitions under each edge order, on three seeds from `first_seed` on. Each has
// `count` instances of BA(80, 6), and a tenth as many where runs take far longer. `node_limit` can lower
// the study's own limits.
std::vector<StudyPart> study_parts(const std::string& folder, std::uint64_t first_seed, std::uint64_t count,
                                   std::optional<std::uint64_t> node_limit);

// Pools the seeds, writes the tables and figures to the subfolder "report", and returns the page that holds
// them.
std::string write_study_report(const std::string& folder, const std::vector<StudyPart>& parts);

}  // namespace qcn
