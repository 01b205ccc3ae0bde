#pragma once

#include <cstdint>
#include <map>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <vector>

#include "base/input/json_tree.hpp"
#include "base/input/whole_text.hpp"

namespace qcn {

// The rest of the input as one JSON value. Comments are allowed. Throws an Error with line and column.
class JsonDocument {
 public:
  explicit JsonDocument(LineReader& lines) : JsonDocument(WholeText(lines)) {}
  explicit JsonDocument(WholeText text);

  [[nodiscard]] const nlohmann::json& value() const { return tree_.value(); }
  [[nodiscard]] Location start() const { return text_.locate(0); }
  // These find an item of the list under a top-level key. An empty key means that the whole value is the
  // list.
  [[nodiscard]] Location place_of_item(const std::string& key, std::size_t index) const;
  [[nodiscard]] ByteRange span_of_item(const std::string& key, std::size_t index) const;

 private:
  void find_items();

  WholeText text_;
  JsonTree tree_;
  std::map<std::string, std::vector<ByteRange>> items_;  // within text_
};

// The offset just past the string, the comment or the single character that starts at `at`.
std::size_t end_of_json_token(std::string_view text, std::size_t at);

// Throws an Error unless `object` is an object with no other keys.
void require_known_keys(const nlohmann::json& object, const std::vector<std::string>& keys);

// Each throws an Error that names `key` if the value is of another kind. Numbers are never negative.
void convert_field(const nlohmann::json& value, const std::string& key, std::string& result);
void convert_field(const nlohmann::json& value, const std::string& key, std::uint64_t& result);
void convert_field(const nlohmann::json& value, const std::string& key, double& result);
void convert_field(const nlohmann::json& value, const std::string& key, bool& result);

template <class Value>
void convert_field(const nlohmann::json& value, const std::string& key, std::optional<Value>& result) {
  convert_field(value, key, result.emplace());
}

// A single value counts as a list of one.
template <class Value>
void convert_field(const nlohmann::json& value, const std::string& key, std::vector<Value>& result) {
  result.clear();
  if (!value.is_array()) return convert_field(value, key, result.emplace_back());
  for (const nlohmann::json& item : value) convert_field(item, key, result.emplace_back());
}

// Leaves `result` alone if the key is absent or null.
template <class Value>
void read_field(const nlohmann::json& object, const std::string& key, Value& result) {
  if (object.contains(key) && !object[key].is_null()) convert_field(object[key], key, result);
}

}  // namespace qcn
