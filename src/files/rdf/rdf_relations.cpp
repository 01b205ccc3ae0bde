#include "files/rdf/rdf_relations.hpp"

#include <algorithm>
#include <array>

#include "base/text/text.hpp"
#include "files/vocabulary/relation_names.hpp"
#include "model/calculus/builtin.hpp"

namespace qcn {
namespace {

// Gives "P120" for both "P120i_occurs_after" and "P120".
std::string_view number_of(std::string_view name) {
  return name.substr(0, name.find_first_not_of("0123456789", name.find_first_of("0123456789")));
}

}  // namespace

RdfTerm term_of(std::string_view iri) {
  constexpr std::array<std::pair<std::string_view, Ontology>, 5> spaces{
      {{"://www.w3.org/2006/time#", Ontology::owl_time},
       {"://www.opengis.net/ont/geosparql#", Ontology::geosparql},
       {"://www.cidoc-crm.org/", Ontology::cidoc_crm},
       {"://erlangen-crm.org/", Ontology::cidoc_crm},
       {"://www.ics.forth.gr/isl/CRMarchaeo/", Ontology::cidoc_crm}}};
  if (!iri.starts_with('<')) return {};
  iri.remove_suffix(1);
  RdfTerm term{Ontology::other, iri.substr(iri.find_last_of("<#/:") + 1)};
  const std::string_view after_scheme = iri.substr(std::min(iri.find(':'), iri.size()));
  for (const auto& [space, ontology] : spaces) {
    if (after_scheme.starts_with(space)) term.ontology = ontology;
  }
  return term;
}

std::string crm_relation(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 15> relations{
      {{"P114 AP22", "equals"},
       {"P115 AP23", "finishes"},
       {"P116 AP24", "starts"},
       {"P117 AP25", "during"},
       {"P118 AP26", "overlaps"},
       {"P119 AP27", "meets"},
       {"P120 AP28", "before"},
       {"P173", "starts no later than the end of"},
       {"P174", "starts before the end of"},
       {"P175", "starts no later than the start of"},
       {"P176", "starts before the start of"},
       {"P182", "ends no later than the start of"},
       {"P183", "ends before the start of"},
       {"P184", "ends no later than the end of"},
       {"P185", "ends before the end of"}}};
  const std::string_view number = number_of(name);
  const auto* found =
      std::ranges::find_if(relations, [&](const auto& each) { return is_among(number, each.first); });
  if (found == relations.end()) return "";
  const CalculusPtr allen = builtin_calculus("allen");
  const Relation relation = meaning_of(found->second, *allen).value();
  const bool is_inverse =
      name.substr(number.size()).starts_with('i') || name.substr(number.size()).starts_with('B');
  return joined(allen->printed_names(is_inverse ? allen->converse(relation) : relation), ", ");
}

bool may_bear_on_order(RdfTerm predicate) {
  const std::string_view name = predicate.name;
  if (predicate.ontology == Ontology::owl_time)
    return !is_among(name,
                     "hasTime unitType numericDuration dayOfWeek years months weeks days "
                     "hours minutes seconds");
  if (predicate.ontology == Ontology::geosparql)
    return name.starts_with("sf") || name.starts_with("eh") || name.starts_with("as");
  if (predicate.ontology == Ontology::cidoc_crm)
    return is_among(number_of(name),
                    "P4 P9 P10 P79 P80 P81 P82 P83 P84 P86 P132 P133 P134 P160 P164 P191 AP11 AP13");
  // In any other vocabulary, look at each word of a name such as "startDate" or "has_end".
  for (std::size_t at = 0; at < name.size(); ++at) {
    if (at > 0 && !is_upper(name[at]) && is_letter(name[at - 1])) continue;
    const std::string word =
        lower_case(name.substr(at, name.find_first_not_of("abcdefghijklmnopqrstuvwxyz", at + 1) - at));
    if (is_among(word,
                 "before after during precedes preceded follows followed start starts started begin begins "
                 "beginning end ends ended stop earliest latest"))
      return true;
  }
  return false;
}

}  // namespace qcn
