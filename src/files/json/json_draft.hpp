#pragma once

#include "base/input/json_reader.hpp"
#include "files/vocabulary/parser.hpp"

namespace qcn {

// Throws an Error unless the value is a text or a whole number.
inline std::string name_in(const nlohmann::json& value) {
  if (value.is_number_integer()) return value.dump();
  if (!value.is_string() || value.get_ref<const std::string&>().empty())
    throw Error("expected a name in quotes");
  return value;
}

// A JSON file and the network that is being read from it.
struct JsonDraft {
  explicit JsonDraft(const ParserInput& given)
      : input(given), document(*given.lines), vocabulary(given.vocabulary) {}

  // Calls visit(item, where) for each item of the list under this key of the root.
  template <class Visit>
  void for_each_item(const std::string& key, Visit visit) {
    const nlohmann::json& root = document.value();
    if (!root.contains(key) || root[key].is_null()) return;
    if (!root[key].is_array()) throw Error(in_quotes(key) + " must be a list");
    for (std::size_t index = 0; index < root[key].size(); ++index) {
      const Location where = document.place_of_item(key, index);
      span = document.span_of_item(key, index);
      located_at(where, [&] { visit(root[key][index], where); });
    }
  }

  Variable variable(const std::string& name, const Location& where) {
    return marks_dates ? ParserInput::variable(draft, name, false, [&] { return where; })
                       : draft.network.variables.intern(name);
  }

  void add(const std::string& from, const std::string& relation, const std::string& to,
           ConstraintData constraint, const Location& where, Wording wording = Wording::list) {
    constraint.from = variable(from, where);
    constraint.to = variable(to, where);
    input.add(draft, constraint, vocabulary->intern_at(relation, where, wording),
              from + " {" + relation + "} " + to, where.line, span);
  }

  ParserInput input;
  ByteRange span;  // of the item being read
  JsonDocument document;
  Vocabulary* vocabulary;
  Draft draft;
  bool marks_dates = false;  // does @ start a date?
};

}  // namespace qcn
