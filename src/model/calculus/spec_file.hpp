#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/errors/error.hpp"
#include "base/input/line_reader.hpp"

namespace qcn {

// A word of a .spec file, kept with its place until the tables show whether it makes sense.
struct SpecValue {
  std::string text;
  Location where;
};

struct SpecFile {
  SpecValue composition_file;
  SpecValue converse_file;
  SpecValue identity;
  std::optional<SpecValue> weights_file;
  std::optional<SpecValue> size;
  bool closure_decides = false;
  std::map<std::string, SpecValue> class_files;
  std::vector<std::vector<SpecValue>> printed_names;  // a symbol, then its name
  std::vector<std::vector<SpecValue>> aliases;        // a symbol, then its aliases
};

SpecFile read_spec_file(LineReader& lines);

}  // namespace qcn
