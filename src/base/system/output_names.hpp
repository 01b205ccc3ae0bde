#pragma once

#include <set>
#include <string>
#include <vector>

#include "qcn/calculus.hpp"
#include "qcn/formats.hpp"

namespace qcn {

std::vector<std::string> writable_format_names();

// For a name that qcn does not know, the result is a format that is neither read nor written.
FileFormat file_format(const std::string& name);

// Throws an Error if one file of this format cannot hold networks of both calculi.
void require_one_calculus(const std::string& format, const Calculus& first, const Calculus& other);

// The format that the path's extension names. It is empty for an extension that promises nothing, such as
// .txt or .out.
std::string format_for_output(const std::string& path);

// The format to write to `path`: `asked` if that is not empty, else the one that the extension names, else
// empty. Throws an Error if the extension disagrees with `asked`, or names a format that qcn cannot write.
std::string format_for(const std::string& path, const std::string& asked);

// Throws an Error if writing `path` would replace one of `inputs`.
void require_other_file(const std::string& path, const std::vector<std::string>& inputs);

// Makes a name for a table's column `document` that differs from all in `taken`, even once it is read back.
// The name is added to `taken`.
std::string distinct_document(const std::string& name, std::set<std::string>& taken);

}  // namespace qcn
