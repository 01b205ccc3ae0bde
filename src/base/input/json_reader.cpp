#include "base/input/json_reader.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/text/text.hpp"

namespace qcn {
namespace {

using nlohmann::json;

constexpr int max_json_depth = 100;  // nlohmann copies and prints by recursion

void require_kind(bool holds, const std::string& key, const std::string& kind) {
  if (!holds) throw Error(in_quotes(key) + " must be " + kind);
}

// Exports often put numbers in quotes, so a string is read too. The result is negative if the value is no
// number.
double number_in(const json& value) {
  if (value.is_string()) return parse_number(trimmed(value.get_ref<const std::string&>())).value_or(-1);
  return value.is_number() ? value.get<double>() : -1;
}

// nlohmann's message without its code and its own idea of the place.
std::string plain_reason(const json::exception& error) {
  const std::string message = error.what();
  const std::size_t dash = message.find(" - ");
  const std::string reason = message.substr(dash != std::string::npos ? dash + 3 : message.find("] ") + 2);
  return "not valid JSON: " + printable(reason.substr(0, reason.find("; last read")));
}

std::size_t start_of_key(std::string_view text, std::size_t keys_before) {
  std::size_t last_string = 0;
  for (std::size_t at = 0; at < text.size(); at = end_of_json_token(text, at)) {
    if (text[at] == '"') last_string = at;
    if (text[at] == ':' && keys_before-- == 0) break;
  }
  return last_string;
}

int change_of_depth(char c) {
  if (c == '[' || c == '{') return 1;
  return c == ']' || c == '}' ? -1 : 0;
}

}  // namespace

std::size_t end_of_json_token(std::string_view text, std::size_t at) {
  if (text.substr(at, 2) == "//") return text.find('\n', at);
  if (text.substr(at, 2) == "/*") return std::min(text.find("*/", at + 2), text.size()) + 2;
  if (text[at++] != '"') return at;
  while (at < text.size() && text[at] != '"') at += text[at] == '\\' ? 2U : 1U;
  return at + 1;
}

JsonDocument::JsonDocument(WholeText text) : text_(std::move(text)) {
  find_items();
  try {
    tree_.parse(text_.text());
  } catch (const JsonTree::RepeatedKey& repeated) {
    throw Error(text_.locate(start_of_key(text_.text(), repeated.keys_before)),
                "the key " + in_quotes(repeated.key) + " is given twice; join the two");
  } catch (const json::parse_error& error) {
    throw Error(text_.locate(std::min(error.byte, text_.text().size()) - 1), plain_reason(error));
  } catch (const json::exception& error) {
    throw Error(start(), plain_reason(error));
  }
}

// nlohmann keeps no positions and sets no limit on depth, so this pass over the text does both.
void JsonDocument::find_items() {
  const std::string_view text = text_.text();
  std::string key;
  int depth = 0;
  int list_depth = 2;
  bool item_is_next = false;
  std::size_t last_end = 0;                 // of a token
  std::vector<ByteRange>* items = nullptr;  // the list of the item being read, if there is one
  for (std::size_t at = 0; at < text.size(); at = end_of_json_token(text, at)) {
    const char c = text[at];
    if (is_space(c) || c == '\n' || c == '/') continue;
    if (depth == 0 && c == '[') list_depth = 1;
    if (depth == list_depth && (c == ',' || c == ']') && items != nullptr)
      std::exchange(items, nullptr)->back().end = last_end;
    if (std::exchange(item_is_next, false)) (items = &items_[key])->push_back({at, at});
    last_end = end_of_json_token(text, at);
    if (c == '"' && depth == list_depth - 1) key = text.substr(at + 1, last_end - at - 2);
    depth += change_of_depth(c);
    if (depth > max_json_depth)
      throw Error(text_.locate(at),
                  "the JSON is nested deeper than the limit of " + std::to_string(max_json_depth));
    item_is_next = depth == list_depth && (c == '[' || c == ',');
  }
}

Location JsonDocument::place_of_item(const std::string& key, std::size_t index) const {
  const auto items = items_.find(key);
  return items != items_.end() && index < items->second.size() ? text_.locate(items->second[index].begin)
                                                               : start();
}

ByteRange JsonDocument::span_of_item(const std::string& key, std::size_t index) const {
  const auto items = items_.find(key);
  if (items == items_.end() || index >= items->second.size()) return {};
  return text_.span(items->second[index].begin, items->second[index].end);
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
  if (value.is_number_unsigned()) {
    result = value;
    return;
  }
  const double number = number_in(value);
  require_kind(number >= 0 && number < 0x1p53 && number == std::floor(number), key,
               "a whole number that is not negative");
  result = static_cast<std::uint64_t>(number);
}

void convert_field(const json& value, const std::string& key, double& result) {
  result = number_in(value);
  require_kind(result >= 0, key, "a number that is not negative");
}

void convert_field(const json& value, const std::string& key, bool& result) {
  require_kind(value.is_boolean(), key, "true or false");
  result = value;
}

}  // namespace qcn
