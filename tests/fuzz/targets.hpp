#pragma once

// Each target reads any bytes.
// It returns if they are read or refused as they should be, and otherwise throws.

#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

#include "base/errors/error.hpp"

namespace qcn::test {

struct FuzzTarget {
  std::string name;
  std::function<void(const std::string&)> run;
  std::function<std::vector<std::string>()> seeds;
};

std::vector<FuzzTarget> format_targets();
FuzzTarget calculus_target();
FuzzTarget combination_target();
FuzzTarget checker_target();
std::vector<FuzzTarget> experiment_targets();

std::vector<FuzzTarget> fuzz_targets();

void require_property(bool holds, const std::string& property);

// False if `read` refuses the input, which it must do with a file's name and in printable text.
bool is_read(const std::function<void()>& read);

// An input that stands for several files has this byte between them.
constexpr char between_files = '\x1C';
std::vector<std::string> files_of(const std::string& input, std::size_t count);

}  // namespace qcn::test
