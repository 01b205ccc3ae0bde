#pragma once

#include <functional>
#include <vector>

#include "files/rdf/triples.hpp"

namespace qcn {

using ResourceTest = std::function<bool(const std::string& iri)>;

// Picks the owl:sameAs statements on a path from a variable to another variable, or to a resource with a
// date. Most others only point to other data sets.
std::vector<const Triple*> identities_that_count(const std::vector<Triple>& identities,
                                                 const ResourceTest& is_variable,
                                                 const ResourceTest& has_date);

}  // namespace qcn
