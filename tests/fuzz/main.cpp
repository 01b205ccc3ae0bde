// libFuzzer's entry points: qcn-fuzz --target=NAME [LIBFUZZER_OPTION...] CORPUS. Alone, it lists the targets.
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <iostream>

#include "base/system/output.hpp"
#include "fuzz/targets.hpp"

namespace {

std::function<void(const std::string&)> run_target;

}  // namespace

extern "C" int LLVMFuzzerInitialize(const int* count, char*** words) {
  const std::vector<std::string> arguments(*words + 1, *words + *count);
  for (const qcn::test::FuzzTarget& target : qcn::test::fuzz_targets()) {
    if (arguments.empty()) std::cout << target.name << "\n";
    if (arguments.empty() || arguments.front() != "--target=" + target.name) continue;
    run_target = target.run;
    if (!std::filesystem::is_directory(arguments.back())) return 0;
    int number = 0;
    for (const std::string& seed : target.seeds())
      qcn::write_file(arguments.back() + "/seed-" + std::to_string(++number), seed);
    return 0;
  }
  std::exit(arguments.empty() ? 0 : 2);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t count) {
  run_target({bytes, bytes + count});
  return 0;
}
