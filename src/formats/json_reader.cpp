#include "formats/json_reader.hpp"

#include <algorithm>

#include "support/text.hpp"
#include "support/unicode.hpp"

namespace qcn {
namespace {

using nlohmann::json;

void require_kind(bool holds, const std::string& key, const std::string& kind) {
  if (!holds) throw Error(in_quotes(key) + " must be " + kind);
}

// nlohmann's message without its code and its own idea of the place.
std::string plain_reason(const json::exception& error) {
  const std::string message = error.what();
  const std::size_t dash = message.find(" - ");
  const std::string reason = message.substr(dash != std::string::npos ? dash + 3 : message.find("] ") + 2);
  return "not valid JSON: " + printable(reason.substr(0, reason.find("; last read")));
}

}  // namespace

json read_json(LineReader& lines) {
  constexpr int max_depth = 100;
  std::string text;
  while (lines.next())
    text.append(text.empty() ? lines.line_number() - 1 : 0, '\n').append(lines.line()).append("\n");
  if (text.find_first_not_of(" \t\n") == std::string::npos)
    throw Error({lines.name(), 1, 1}, "the file is empty");
  try {
    const auto limit_depth = [&](int depth, json::parse_event_t /*event*/, json& /*value*/) {
      if (depth > max_depth) throw Error({lines.name()}, "the JSON is nested deeper than the limit of 100");
      return true;
    };
    return json::parse(text, limit_depth, true, true);
  } catch (const json::parse_error& error) {
    const std::string_view before = std::string_view(text).substr(0, std::min(error.byte, text.size()) - 1);
    const auto line = static_cast<std::size_t>(std::ranges::count(before, '\n')) + 1;
    throw Error({lines.name(), line, count_characters(before.substr(before.rfind('\n') + 1)) + 1},
                plain_reason(error));
  } catch (const json::exception& error) {
    throw Error({lines.name()}, plain_reason(error));
  }
}

void require_known_keys(const json& object, const std::vector<std::string>& keys) {
  if (!object.is_object()) throw Error("expected an object with the keys " + joined(keys, ", "));
  for (const auto& [key, value] : object.items()) {
    if (std::ranges::find(keys, key) != keys.end()) continue;
    throw Error("unknown key " + in_quotes(key) + " (there are " + joined(keys, ", ") + ")" +
                did_you_mean(key, keys));
  }
}

void convert_field(const json& value, const std::string& key, std::string& result) {
  require_kind(value.is_string(), key, "text in quotes");
  result = value;
}

void convert_field(const json& value, const std::string& key, std::uint64_t& result) {
  require_kind(value.is_number_unsigned(), key, "a whole number that is not negative");
  result = value;
}

void convert_field(const json& value, const std::string& key, double& result) {
  require_kind(value.is_number() && value >= 0, key, "a number that is not negative");
  result = value;
}

void convert_field(const json& value, const std::string& key, bool& result) {
  require_kind(value.is_boolean(), key, "true or false");
  result = value;
}

}  // namespace qcn
