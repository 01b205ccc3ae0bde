#pragma once

#include <filesystem>
#include <string>

namespace qcn {

// What a network is called if its file gives it no name.
inline std::string default_network_name(const std::string& path) {
  return path == "-" ? "<stdin>" : std::filesystem::path(path).filename().string();
}

}  // namespace qcn
