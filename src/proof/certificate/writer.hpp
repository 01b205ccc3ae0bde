#pragma once

// The text of certificates, as docs/certificates.md defines it. Nothing here is trusted.

#include <string>
#include <string_view>
#include <vector>

#include "base/errors/stop.hpp"
#include "model/network/answer.hpp"
#include "model/problem/labelled_graph.hpp"
#include "proof/certificate/refutation.hpp"

namespace qcn::certificate {

constexpr std::string_view last_line = "end\n";

std::string version_line(unsigned version);
// The version in a certificate's first line, or 0 if that is no version line that this release writes.
unsigned version_of(std::string_view certificate);

// Turns the section of one network into a whole certificate, of the lowest version that has its steps.
void enclose(std::string& section, const NetworkData& network);

// Each write_ function gives one network's section. `variables` holds the variable of each vertex.

std::string write_timeline(const std::vector<Variable>& variables, const std::vector<Extent>& extents);

// The labels of `scenario` are base relations, and its graph is chordal.
std::string write_scenario(const std::vector<Variable>& variables, const LabelledGraph& scenario,
                           const Stop& stop);

// The labels of `scenario` are base relations, and eliminating its vertices in `order` empties no label.
std::string write_elimination(const std::vector<Variable>& variables, const LabelledGraph& scenario,
                              const std::vector<Vertex>& order);

// The arguments are those of write_refutation().
std::string write_cases(const NetworkData& network, const std::vector<ConstraintIndex>& usable,
                        const std::vector<Variable>& variables, std::span<const CaseStep> steps,
                        const Stop& stop);

// Leaves out the steps that the last one does not need, and reuses the slot of each clause after its last
// use. It cites only the constraints in `usable`.
std::string write_refutation(const NetworkData& network, const std::vector<ConstraintIndex>& usable,
                             const std::vector<Variable>& variables, const Refutation& refutation,
                             const Stop& stop);

// Refutes the network by constraints on one pair, or by one self-link, that leave no relation.
std::string write_contradiction(const NetworkData& network, const std::vector<ConstraintIndex>& constraints);

}  // namespace qcn::certificate
