#pragma once

#include <gtest/gtest.h>

#include <filesystem>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "base/system/process.hpp"

namespace qcn::test {

std::string source_path(const std::string& relative);
std::string read_text(const std::string& path);

// A folder that lasts for one test.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  [[nodiscard]] std::string path(const std::string& name = "") const { return folder_ / name; }
  // Returns the file's path.
  // NOLINTNEXTLINE(modernize-use-nodiscard): the path is a convenience
  std::string write(const std::string& name, const std::string& text) const;

 private:
  std::filesystem::path folder_;
};

// The path of another product of the build.
std::string beside_command(const std::string& name);
std::vector<std::string> qcn_command(std::vector<std::string> arguments);
ProcessResult run_qcn(std::vector<std::string> arguments, const std::string& input = "");

std::vector<std::string> lines_of(const std::string& text);
std::vector<nlohmann::json> json_lines(const std::string& text);

// For tests on other people's files, which lie beside the project if at all.
class SharedData : public testing::Test {
 protected:
  static std::string data_path(const std::string& relative) {
    return source_path("../shared/data/" + relative);
  }

  void SetUp() override {
    if (!std::filesystem::exists(data_path("verdicts.csv")))
      GTEST_SKIP() << "there is no ../shared/data beside the project";
  }
};

}  // namespace qcn::test
