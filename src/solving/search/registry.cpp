#include "solving/search/registry.hpp"

#include <fmt/format.h>

#include "base/errors/error.hpp"
#include "engine_registry.inc"

namespace qcn {
namespace {

const std::vector<EngineDeclaration>& declarations() {
  static const std::vector<EngineDeclaration> registered = registered_engines();
  return registered;
}

void require_known_option(const std::string& name, const std::string& value) {
  std::vector<std::string> names;
  for (const EngineDeclaration& engine : declarations()) {
    for (const auto& [option, usual] : engine.options) {
      names.push_back(option.name);
      if (option.name != name) continue;
      if (option.choices.empty() || std::ranges::count(option.choices, value) > 0) return;
      throw Error(no_such(name, value, option.choices));
    }
  }
  throw Error(no_such("engine option", name, names));
}

}  // namespace

const EngineDeclaration& declaration_of(Engine engine) {
  const std::size_t index = static_cast<std::size_t>(engine) - 1;
  if (index >= declarations().size()) throw Error("there is no such engine");
  return declarations()[index];
}

std::string_view name_of(Engine engine) {
  return engine == Engine::automatic ? "auto" : declaration_of(engine).name;
}

std::vector<EngineInfo> engines() {
  std::vector<EngineInfo> all{{Engine::automatic, {}}};
  for (const EngineDeclaration& engine : declarations()) {
    all.push_back({static_cast<Engine>(all.size()), {}});
    for (const DeclaredOption& option : engine.options) all.back().options.push_back(option.shown);
  }
  return all;
}

std::vector<Engine> registered() {
  std::vector<Engine> all;
  while (all.size() < declarations().size()) all.push_back(static_cast<Engine>(all.size() + 1));
  return all;
}

bool takes(Engine engine, const ProblemForm& form) {
  return engine == Engine::automatic || declaration_of(engine).takes == nullptr ||
         declaration_of(engine).takes(form);
}

std::optional<Engine> engine_that(bool EngineDeclaration::*quality, const ProblemForm& form) {
  for (const Engine engine : registered()) {
    if (declaration_of(engine).*quality && takes(engine, form)) return engine;
  }
  return std::nullopt;
}

Preparation preparation_for(Engine engine) {
  return engine == Engine::automatic ? Preparation::all : declaration_of(engine).preparation;
}

std::string option_value(const SolveOptions& options, std::string_view name) {
  for (const EngineDeclaration& engine : declarations()) {
    for (const DeclaredOption& option : engine.options) {
      if (option.shown.name == name) return OptionValues{&engine, &options}[name];
    }
  }
  throw std::logic_error("no engine declares this option");
}

void require_fit(const SolveOptions& options, const ProblemForm& form) {
  const CalculusData& calculus = form.calculus();
  if (form.has_gaps() && options.engine != Engine::automatic && options.engine != Engine::learning)
    throw Error(fmt::format("the engine {} cannot take lengths or gaps; auto and learning can",
                            name_of(options.engine)));
  if (!form.has_gaps() && !takes(options.engine, form)) {
    throw Error(fmt::format("the engine {} is for {}, not for {}", name_of(options.engine),
                            declaration_of(options.engine).is_for, printable(calculus.name())));
  }
  for (const auto& [name, value] : options.engine_options) require_known_option(name, value);
  for (const EngineDeclaration& engine : declarations()) {
    if (engine.check_options != nullptr) engine.check_options({&engine, &options}, calculus);
  }
}

}  // namespace qcn
