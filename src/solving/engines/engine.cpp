#include "solving/engines/engine.hpp"

namespace qcn {

std::string OptionValues::operator[](std::string_view name) const {
  for (const DeclaredOption& option : engine->options) {
    if (option.shown.name != name) continue;
    const auto value = given->engine_options.find(option.shown.name);
    return value != given->engine_options.end() ? value->second : option.usual(*given);
  }
  throw std::logic_error("an engine reads an option that it does not declare");
}

}  // namespace qcn
