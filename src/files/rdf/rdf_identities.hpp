#pragma once

#include <functional>
#include <vector>

#include "files/rdf/triples.hpp"

namespace qcn {

using ResourceTest = std::function<bool(const std::string& iri)>;

// Of these statements of owl:sameAs, those on a way from a variable to another, or to a resource with a date.
// Most only point to other data sets.
std::vector<const Triple*> identities_that_count(const std::vector<Triple>& identities,
                                                 const ResourceTest& is_variable,
                                                 const ResourceTest& has_date);

}  // namespace qcn
