#pragma once

#include "base/errors/notices.hpp"
#include "files/formats/format_table.hpp"
#include "model/network/network.hpp"

namespace qcn {

// A slip of case or spacing makes two variables of one, which can hide a conflict.
void warn_of_similar_names(const NetworkData& network, const std::string& file, Notices& notices);

// For a file whose code page was guessed. Throws an Error at a name that no Western language would have,
// since another script's letters have then been garbled.
void refuse_garbled_names(const NetworkData& network, const std::string& file);

// Tells of names that were probably meant as something else: years, times of day, amounts and questions.
void warn_of_misleading_names(const NetworkData& network, const TimeMarks& marks, Naming naming,
                              const std::string& file, Notices& notices);

// The variables that are named like years, with no quotes. The list is empty if all names are numbers, since
// the network is then probably a generated one.
std::vector<Variable> bare_years(const NetworkData& network, const TimeMarks& marks);

}  // namespace qcn
