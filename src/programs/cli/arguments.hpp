#pragma once

#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace qcn::cli {

struct Option {
  std::string name;        // without dashes; one letter makes a short option
  std::string value_name;  // a word for each value; empty for a flag
  std::string help;
  std::vector<std::string> choices = {};  // if any, the only values allowed
  char short_name = 0;
};

std::vector<Option> operator+(std::vector<Option> first, const std::vector<Option>& second);

// "--name", or "-n" for one letter.
std::string dashed(const std::string& name);

// A parsed command line. Every bad value is an Error that names the option.
class Arguments {
 public:
  Arguments(const std::vector<Option>& options, const std::vector<std::string>& words);

  [[nodiscard]] const std::vector<std::string>& operands() const { return operands_; }
  [[nodiscard]] bool has(const std::string& name) const { return values_.contains(name); }
  [[nodiscard]] std::optional<std::string> text(const std::string& name) const;
  // For an option with several values. Empty if it was not given.
  [[nodiscard]] std::vector<std::string> texts(const std::string& name) const;
  [[nodiscard]] std::optional<std::uint64_t> whole_number(
      const std::string& name, std::uint64_t least = 0,
      std::uint64_t most = std::numeric_limits<std::uint64_t>::max()) const;
  // A negative number is an Error.
  [[nodiscard]] std::optional<double> number(const std::string& name) const;

 private:
  std::vector<std::string> operands_;
  std::map<std::string, std::vector<std::string>> values_;
};

// The options as --help lists them.
std::string describe(const std::vector<Option>& options);

}  // namespace qcn::cli
