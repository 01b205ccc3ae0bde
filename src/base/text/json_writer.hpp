#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "qcn/amount.hpp"

namespace qcn {

// Appends JSON to a string, with no tree in between: an answer may list a million variables.
class JsonWriter {
 public:
  JsonWriter& begin_object() { return open('{'); }
  JsonWriter& end_object() { return close('}'); }
  JsonWriter& begin_array() { return open('['); }
  JsonWriter& end_array() { return close(']'); }

  JsonWriter& key(std::string_view name);
  JsonWriter& string(std::string_view text);
  JsonWriter& strings(const std::vector<std::string>& texts);
  JsonWriter& integer(std::int64_t number);
  JsonWriter& real(double number);
  JsonWriter& decimal(Decimal number) { return literal(format_decimal(number)); }
  JsonWriter& boolean(bool value) { return literal(value ? "true" : "false"); }
  JsonWriter& null() { return literal("null"); }

  [[nodiscard]] std::string take() { return std::move(text_); }
  // The text so far and a line end.
  [[nodiscard]] std::string take_line() { return std::move(text_ += '\n'); }

 private:
  JsonWriter& open(char bracket);
  JsonWriter& close(char bracket);
  JsonWriter& literal(std::string_view text);

  std::string text_;
  bool needs_comma_ = false;
};

}  // namespace qcn
