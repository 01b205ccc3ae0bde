#pragma once

#include "network/network.hpp"
#include "support/notices.hpp"

namespace qcn {

// A slip of case or spacing makes two variables of one, which can hide a conflict.
void warn_of_similar_names(const NetworkData& network, const std::string& file, Notices& notices);

// For a file whose code page was guessed. Throws an Error at a name that no Western language would have,
// since another script's letters have then been garbled.
void refuse_garbled_names(const NetworkData& network, const std::string& file);

}  // namespace qcn
