#pragma once

#include "files/json/json_draft.hpp"

namespace qcn {

// A network as Reich's qualreas saves it. Throws an Error, which may have no place.
void read_qualreas(JsonDraft& file);

}  // namespace qcn
