#pragma once

// Torlak, Chang and Jackson, "Finding Minimal Unsatisfiable Cores of Declarative Specifications".

#include <array>
#include <string_view>

#include "cores/oracle.hpp"
#include "qcn/methods.hpp"

namespace qcn::cores {

constexpr std::array<std::string_view, 4> extractor_names{"rce", "sce", "nce", "oce"};

// `conflict` is unsatisfiable. Both shrink it in place, so that it is still a conflict if Stopped is thrown.

// Makes it minimal, as RCE does.
void shrink(Oracle& oracle, Groups& conflict);

// `oracle` has just found `conflict` unsatisfiable.
void extract(Extractor extractor, Oracle& oracle, const OracleFactory& fresh_oracle, Groups& conflict);

}  // namespace qcn::cores
