#include "base/input/json_reader.hpp"
#include "files/tables/rows.hpp"

namespace qcn {
namespace {

using nlohmann::json;

// The value as a spreadsheet's cell would show it.
std::string text_of(const json& value) {
  if (value.is_string()) return value;
  if (!value.is_array()) return value.is_null() ? "" : value.dump();
  std::vector<std::string> items;
  for (const json& item : value) items.push_back(item.is_string() ? item.get<std::string>() : item.dump());
  return "{" + joined(items, ", ") + "}";
}

class JsonRows : public Rows {
 protected:
  JsonRows(const ParserInput& input, TableOf kind)
      : options_(input.options), notices_(input.notices), kind_(kind) {
    if (!options_->columns.empty())
      throw Error({input.lines->name()}, "JSON has keys, not columns in an order");
  }

  void take(const json& object, const Location& where) {
    if (!object.is_object()) throw Error(where, "expected an object with from, relation and to");
    std::vector<std::string> keys;
    cells.clear();
    const auto add = [&](const std::string& key, const json& value) {
      keys.push_back(key);
      cells.push_back({text_of(value), where.line, where.column});
    };
    for (const auto& [key, value] : object.items()) {
      // Scores may come as one object, by label.
      if (kind_ == TableOf::scores && value.is_object()) {
        for (const auto& [label, score] : value.items()) add(label, score);
      } else {
        add(key, value);
      }
    }
    if (!keys.empty() && keys == columns.header) return;
    if (!is_header(keys, kind_ == TableOf::constraints))
      throw Error(where, "expected the keys from, relation and to");
    header_line = where.line;
    const bool had_documents = columns[Role::document].has_value();
    const bool is_first = columns.header.empty();
    columns = located_at(where, [&] { return columns_named(keys, *options_); });
    if (!is_first && had_documents != columns[Role::document].has_value())
      throw Error(where, "some of the objects name a document, and some do not");
    for (std::size_t place = 0; place < keys.size(); ++place) {
      const std::string hint =
          columns.has_role(place) ? "" : did_you_mean(keys[place], {"weight", "group", "document"});
      if (!columns.has_role(place) && kind_ == TableOf::constraints)
        notices_->tell(NoticeKind::passed_over, {where.file}, "the key {} is not used{}",
                       in_quotes(keys[place]), hint);
    }
  }

 private:
  const ReadOptions* options_;
  Notices* notices_;
  TableOf kind_;
};

class LineRows final : public JsonRows {
 public:
  LineRows(const ParserInput& input, TableOf kind) : JsonRows(input, kind), lines_(input.lines) {}

  bool next() override {
    if (!lines_->next_content()) return false;
    span = lines_->span();
    take(JsonDocument(WholeText::of_line(*lines_)).value(), {lines_->name(), lines_->line_number(), 1});
    return true;
  }

 private:
  LineReader* lines_;
};

class ItemRows final : public JsonRows {
 public:
  ItemRows(const ParserInput& input, TableOf kind) : JsonRows(input, kind), document_(*input.lines) {
    const json& root = document_.value();
    if (root.is_object()) key_ = root.contains("constraints") ? "constraints" : "tlinks";
    if (!root.is_array() && !(root.is_object() && root.contains(key_) && root[key_].is_array()))
      throw Error(document_.start(), "expected a list of objects");
    items_ = root.is_array() ? &root : &root[key_];
  }

  bool next() override {
    if (next_ == items_->size()) return false;
    span = document_.span_of_item(key_, next_);
    take((*items_)[next_], document_.place_of_item(key_, next_));
    ++next_;
    return true;
  }

 private:
  JsonDocument document_;
  std::string key_;
  const json* items_;
  std::size_t next_ = 0;
};

}  // namespace

std::unique_ptr<Rows> json_line_rows(const ParserInput& input, TableOf kind) {
  return std::make_unique<LineRows>(input, kind);
}

std::unique_ptr<Rows> json_list_rows(const ParserInput& input, TableOf kind) {
  return std::make_unique<ItemRows>(input, kind);
}

}  // namespace qcn
