#include "base/input/json_tree.hpp"

#include <vector>

namespace qcn {
namespace {

using nlohmann::json;

// Builds the tree through nlohmann's SAX interface.
class TreeBuilder {
 public:
  explicit TreeBuilder(json& root) : keyed_(&root) {}

  bool null() { return add(nullptr); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(json::number_integer_t value) { return add(value); }
  bool number_unsigned(json::number_unsigned_t value) { return add(value); }
  bool number_float(double value, const std::string& /*text*/) { return add(value); }
  bool string(const std::string& value) { return add(value); }
  static bool binary(const json::binary_t& /*value*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(json::value_t::object); }
  bool start_array(std::size_t /*size*/) { return open(json::value_t::array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(const std::string& name) {
    const auto [entry, is_new] = open_.back()->get_ref<json::object_t&>().try_emplace(name);
    if (!is_new) throw JsonTree::RepeatedKey{name, keys_};
    ++keys_;
    keyed_ = &entry->second;
    return true;
  }

  template <class Exception>
  bool parse_error(std::size_t /*position*/, const std::string& /*token*/, const Exception& error) {
    throw error;
  }

 private:
  json& next_slot() {
    return !open_.empty() && open_.back()->is_array() ? open_.back()->emplace_back() : *keyed_;
  }

  bool add(json value) {
    next_slot() = std::move(value);
    return true;
  }

  bool open(json::value_t kind) {
    json container(kind);
    open_.push_back(&(next_slot() = std::move(container)));
    return true;
  }

  bool close() {
    open_.pop_back();
    return true;
  }

  std::vector<json*> open_;
  json* keyed_;
  std::size_t keys_ = 0;
};

// Empties the innermost containers first, since an empty container is destroyed without allocating.
void empty_from_within(json& value) noexcept {
  if (!value.is_structured()) return;
  for (json& child : value) empty_from_within(child);
  value.clear();
}

}  // namespace

JsonTree::~JsonTree() { empty_from_within(value_); }

void JsonTree::parse(const std::string& text) {
  TreeBuilder builder(value_);
  json::sax_parse(text, &builder, json::input_format_t::json, true, true);
}

}  // namespace qcn
