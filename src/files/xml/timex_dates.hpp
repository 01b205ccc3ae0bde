#pragma once

#include "files/xml/annotated_names.hpp"
#include "files/xml/xml.hpp"

namespace qcn {

// Adds the values of the document's linked TIMEX3 elements to the network, as unmarked dates.
void add_timex_dates(const XmlDocument& xml, pugi::xml_node document, const AnnotatedNames& names,
                     const ParserInput& input, NetworkData& network);

}  // namespace qcn
