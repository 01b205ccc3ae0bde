#pragma once
// Results as dictionaries of their fields.

#include "library/results/result_fields.hpp"
#include "programs/python/values.hpp"

namespace qcn::python {

using VariableNames = std::function<std::string(Variable)>;

// The variables' names, then flat lists of numbers: the timeline's and the scenario's. Python makes objects
// of them only if it is asked for them.
py::tuple as_lists(const Solution& solution, const VariableNames& name_of);

// Collects the fields of library/results/result_fields.hpp.
class FieldDictionary {
 public:
  explicit FieldDictionary(VariableNames name_of) : name_of_(std::move(name_of)) {}

  void field(const char* name, const auto& value, bool /*is_printed*/ = true) {
    fields_[name] = converted(value);
  }

  [[nodiscard]] const py::dict& fields() const { return fields_; }

 private:
  static bool converted(bool value) { return value; }
  static std::uint64_t converted(std::uint64_t count) { return count; }
  static fields::Number converted(fields::Number number) { return number; }
  static py::object converted(fields::Text text) { return text ? py::object(as_text(*text)) : py::none(); }
  static py::object converted(const std::vector<std::string>& texts) { return py::cast(texts); }
  static py::object converted(fields::Each each) { return as_list(*each.ids); }
  static py::object converted(fields::Members members);
  static py::object converted(const std::vector<Conflict>& conflicts);
  static py::object converted(const std::vector<Statistics>& all);
  [[nodiscard]] py::object converted(const std::optional<Solution>& solution) const;
  static py::object converted(fields::Count count);
  static py::object converted(fields::TimesOf times);
  [[nodiscard]] py::object converted(fields::RangesOf ranges) const;

  VariableNames name_of_;
  py::dict fields_;
};

// `name_of` is needed for a result that speaks of variables.
py::dict fields_of(const auto& result, VariableNames name_of = {}) {
  FieldDictionary out(std::move(name_of));
  fields::of(static_cast<const Answer&>(result), out);
  fields::of(result, out);
  return out.fields();
}

}  // namespace qcn::python
