#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string_view>

#include "base/text/exact.hpp"
#include "model/network/network.hpp"

namespace qcn::checker {

// The certificate does not prove its verdict; what() says why.
class Rejection : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

inline void require(bool holds, const char* otherwise) {
  if (!holds) throw Rejection(otherwise);
}

// One line of a certificate, read word by word.
class Step {
 public:
  explicit Step(std::string_view line) : rest_(trimmed(line)) {}

  [[nodiscard]] bool at_end() const { return rest_.empty(); }
  void finish() const { require(at_end(), "the step has too many words"); }

  std::string_view word() {
    require(!at_end(), "the step is cut short");
    std::size_t length = 0;
    while (length < rest_.size() && !is_space(rest_[length])) ++length;
    const std::string_view taken = rest_.substr(0, length);
    while (length < rest_.size() && is_space(rest_[length])) ++length;
    rest_.remove_prefix(length);
    return taken;
  }

  std::int64_t integer(std::int64_t least, std::int64_t most, const char* otherwise) {
    const std::string_view digits = word();
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    require(error == std::errc() && end == digits.data() + digits.size(), "expected a whole number");
    require(least <= value && value <= most, otherwise);
    return value;
  }

  Exact decimal() {
    const std::optional<Exact> number = parse_exact(word());
    require(number.has_value(), "expected a decimal number");
    return *number;
  }

  std::size_t up_to(std::size_t most, const char* otherwise) {
    return static_cast<std::size_t>(integer(0, static_cast<std::int64_t>(most), otherwise));
  }

  Variable variable(const NetworkData& network) {
    return static_cast<Variable>(
        integer(0, std::int64_t{network.variables.size()} - 1, "the network has no such variable"));
  }

  BaseRelation relation(const CalculusData& calculus) {
    const std::optional<BaseRelation> base = calculus.find(word());
    require(base.has_value(), "the calculus has no such relation");
    return *base;
  }

 private:
  std::string_view rest_;
};

}  // namespace qcn::checker
