#include "programs/python/values.hpp"

namespace qcn::python {

py::str as_text(std::string_view bytes) {
  PyObject* text = PyUnicode_DecodeUTF8(bytes.data(), std::ssize(bytes), "surrogateescape");
  if (text == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::str>(text);
}

Engine engine_named(const std::string& name) {
  if (name == name_of(Engine::automatic)) return Engine::automatic;
  std::vector<std::string> names;
  for (const EngineInfo& info : engines()) {
    if (name == names.emplace_back(name_of(info.engine))) return info.engine;
  }
  throw Error(no_such("engine", name, names));
}

std::vector<ConstraintId> as_ids(const std::vector<std::uint64_t>& numbers) {
  std::vector<ConstraintId> ids;
  for (const std::uint64_t number : numbers) ids.push_back(ConstraintId{number});
  return ids;
}

py::list as_list(const std::vector<ConstraintId>& ids) {
  py::list numbers;
  for (const ConstraintId id : ids) numbers.append(static_cast<std::uint64_t>(id));
  return numbers;
}

}  // namespace qcn::python
