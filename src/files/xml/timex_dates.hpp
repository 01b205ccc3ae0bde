#pragma once

#include "files/xml/annotated_names.hpp"
#include "files/xml/xml.hpp"

namespace qcn {

// Gives the network the values of the document's linked TIMEX3 elements, as dates that carry no mark.
void add_timex_dates(const XmlDocument& xml, pugi::xml_node document, const AnnotatedNames& names,
                     const ParserInput& input, NetworkData& network);

}  // namespace qcn
