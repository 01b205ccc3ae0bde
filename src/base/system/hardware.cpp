#include "base/system/hardware.hpp"

#include <sys/utsname.h>

#include <fstream>

#include "base/text/text.hpp"
#include "base/utility/resources.hpp"

namespace qcn {

std::string describe_hardware() {
  utsname system{};
  uname(&system);
  std::string processor = static_cast<const char*>(system.machine);
  std::ifstream details("/proc/cpuinfo");
  for (std::string line; std::getline(details, line);) {
    if (line.starts_with("model name"))
      processor = trimmed(std::string_view(line).substr(line.find(':') + 1));
  }
  const unsigned cores = available_cores();
  return processor + ", " + std::to_string(cores) + (cores == 1 ? " core" : " cores");
}

}  // namespace qcn
