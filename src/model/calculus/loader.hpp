#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/input/byte_source.hpp"
#include "model/calculus/calculus.hpp"
#include "model/calculus/table_files.hpp"

namespace qcn {

// Where a calculus's files are: on disk, or built into the binary.
struct FileStore {
  std::function<ByteSource(const std::string& path)> open;
  std::function<std::vector<std::string>(const std::string& folder)> list;
};

FileStore files_on_disk();

struct LoadedDefinition {
  CalculusDefinition definition;
  TableOrigins origins;
  bool has_weights = false;
};

// Reads a .spec or .combination file and the files that it names. The tables are complete, but their laws are
// not checked.
LoadedDefinition load_definition(const std::string& spec_path, const FileStore& files);

}  // namespace qcn
