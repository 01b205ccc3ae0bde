#include "model/calculus/open_calculus.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <optional>

#include "base/errors/advice.hpp"
#include "model/calculus/builtin.hpp"
#include "model/calculus/loader.hpp"

namespace qcn {
namespace {

std::optional<std::string> builtin_named(const std::string& name) {
  const std::vector<std::string> names = builtin_calculi();
  const auto found = std::ranges::find(names, folded(name));
  return found == names.end() ? std::nullopt : std::optional(*found);
}

std::string find_spec(const std::string& name, const std::string& folder) {
  const std::string path = std::filesystem::path(folder) / name;
  for (const std::string& candidate : {path, path + ".spec", path + ".combination"}) {
    std::error_code absent;
    if (std::filesystem::is_regular_file(candidate, absent)) return candidate;
  }
  throw Error(fmt::format("no calculus {}: give the path of a .spec file, or one of {}{}", in_quotes(name),
                          joined(builtin_calculi(), ", "), did_you_mean(name, builtin_calculi())));
}

std::string summary(const Breaches& breaches) {
  return breaches.examples.front().message() +
         (breaches.count > 1 ? fmt::format(" (and {} more)", breaches.count - 1) : "");
}

}  // namespace

CalculusPtr open_calculus(const CalculusRequest& request, const Notify& notify) {
  if (const auto name = builtin_named(request.name_or_path)) return builtin_calculus(*name);
  const std::string path = find_spec(request.name_or_path, request.relative_to);
  LoadedDefinition loaded = load_definition(path, files_on_disk());
  loaded.definition.source = std::filesystem::absolute(path).lexically_normal();
  if (auto familiar = as_builtin(loaded)) return std::make_shared<const CalculusData>(std::move(*familiar));
  auto calculus = std::make_shared<CalculusData>(std::move(loaded.definition));
  if (const Breaches breaches = check_laws(*calculus, loaded.origins); breaches.count > 0) {
    if (request.check_laws)
      throw Error(advised(breaches.examples.front().location(), summary(breaches) + "; mend the table, or ",
                          advice::skip_the_laws));
    calculus->note_broken_law(breaches.examples.front().what());
  } else if (request.check_laws) {
    const Breaches advisory = check_cycle_law(*calculus, loaded.origins);
    if (advisory.count > 0) tell(notify, located(advisory.examples.front().location(), summary(advisory)));
  }
  return calculus;
}

LawReport check_calculus(const std::string& name_or_path) {
  const auto name = builtin_named(name_or_path);
  const std::string path = name ? *name + ".spec" : find_spec(name_or_path, "");
  LoadedDefinition loaded;
  try {
    loaded = load_definition(path, name ? builtin_files() : files_on_disk());
  } catch (const Error& error) {
    return {{{error}, 1}, {}};
  }
  const CalculusData calculus(std::move(loaded.definition));
  LawReport report{check_laws(calculus, loaded.origins), {}};
  if (report.required.count == 0) report.advisory = check_cycle_law(calculus, loaded.origins);
  return report;
}

}  // namespace qcn
