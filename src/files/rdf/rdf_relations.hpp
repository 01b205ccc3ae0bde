#pragma once
// What the predicates of OWL-Time, CIDOC CRM and GeoSPARQL say.

#include <string>
#include <string_view>

namespace qcn {

enum class Ontology { other, owl_time, cidoc_crm, geosparql };

struct RdfTerm {
  Ontology ontology = Ontology::other;
  std::string_view name;  // without the namespace
};

// The IRI is in angle brackets, and must outlive the result.
RdfTerm term_of(std::string_view iri);

// The relation that a property of CIDOC CRM or CRMarchaeo states, such as P120_occurs_before, as alternatives
// of Allen's algebra. It is empty for a property that states none.
std::string crm_relation(std::string_view name);

// For a predicate that is not read: could its statements bear on the order of time or space?
bool may_bear_on_order(RdfTerm predicate);

}  // namespace qcn
