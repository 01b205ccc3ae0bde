#pragma once

#include <cstddef>
#include <nlohmann/json.hpp>
#include <string>

namespace qcn {

// A parsed JSON value. nlohmann's own parser will not do: it keeps only the last of two equal keys. Its
// destructor also allocates, which ends the program once memory has run out.
class JsonTree {
 public:
  struct RepeatedKey {
    std::string key;
    std::size_t keys_before;  // in the whole text
  };

  JsonTree() = default;
  JsonTree(const JsonTree&) = delete;
  JsonTree& operator=(const JsonTree&) = delete;
  ~JsonTree();

  // `text` must not be deeply nested, and may have comments. Throws RepeatedKey or nlohmann's exceptions.
  void parse(const std::string& text);
  [[nodiscard]] const nlohmann::json& value() const { return value_; }

 private:
  nlohmann::json value_;
};

}  // namespace qcn
