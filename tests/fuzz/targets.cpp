#include "fuzz/targets.hpp"

#include "base/text/text.hpp"

namespace qcn::test {

std::vector<FuzzTarget> fuzz_targets() {
  std::vector<FuzzTarget> targets = format_targets();
  targets.insert(targets.end(), {calculus_target(), combination_target(), checker_target()});
  for (const FuzzTarget& target : experiment_targets()) targets.push_back(target);
  return targets;
}

void require_property(bool holds, const std::string& property) {
  if (!holds) throw std::logic_error("broken: " + property);
}

bool is_read(const std::function<void()>& read) {
  try {
    read();
    return true;
  } catch (const Error& error) {
    require_property(!error.location().file.empty(), "an error names its file: " + printable(error.what()));
    require_property(printable(error.what()) == error.what(),
                     "an error is printable: " + printable(error.what()));
    return false;
  }
}

std::vector<std::string> files_of(const std::string& input, std::size_t count) {
  std::vector<std::string> files(count);
  std::size_t file = 0;
  for (const char byte : input) {
    if (byte == between_files && file + 1 < count) {
      ++file;
    } else {
      files[file] += byte;
    }
  }
  return files;
}

}  // namespace qcn::test
