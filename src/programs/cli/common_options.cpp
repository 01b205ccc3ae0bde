#include "programs/cli/common_options.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "base/system/ordered_jobs.hpp"
#include "base/system/output_names.hpp"
#include "base/system/read_settings.hpp"
#include "base/text/method_names.hpp"
#include "base/text/text.hpp"
#include "base/utility/resources.hpp"

namespace qcn::cli {

namespace {

// No output may overwrite the file of --events or --calculus. The operands are protected where each output is
// opened.
void require_side_inputs_kept(const Arguments& arguments) {
  std::vector<std::string> inputs;
  for (const char* option : {"events", "calculus"}) {
    if (const auto path = arguments.text(option)) inputs.push_back(*path);
  }
  for (const char* option : {"output", "proof"}) {
    const std::optional<std::string> path = arguments.text(option);
    if (!path || inputs.empty()) continue;
    require_other_file(*path, inputs);
    // If the output is a folder, it gets a file named after each input, so those paths are tested too.
    for (const std::filesystem::path input : arguments.operands())
      require_other_file(*path / input.filename(), inputs);
  }
}

}  // namespace

std::vector<Option> calculus_options() {
  return {{"calculus", "NAME|PATH", joined(builtin_calculi(), ", ") + ", or a .spec or .combination file"},
          {"no-calculus-check", "", "load a calculus even if its tables break a law"}};
}

std::optional<Calculus> named_calculus(const Arguments& arguments, Console& console) {
  const auto name = arguments.text("calculus");
  if (!name) return std::nullopt;
  return load_calculus(*name, {!arguments.has("no-calculus-check"), console.notifier()});
}

std::vector<Option> reading_options() {
  std::vector<Option> options = calculus_options();
  for (const ReadSetting& setting : read_settings())
    options.push_back({setting.name, setting.value_name, setting.help, setting.choices});
  return options;
}

std::vector<Option> network_options() {
  return reading_options() +
         std::vector<Option>{{"json", "", "print one JSON object for each network"},
                             {"time-limit", "SECONDS", "give up on a network after this long"},
                             jobs_option(),
                             seed_option()};
}

ReadOptions read_options(const Arguments& arguments, Console& console) {
  require_side_inputs_kept(arguments);
  ReadOptions options;
  options.calculus = named_calculus(arguments, console);
  options.check_calculus_laws = !arguments.has("no-calculus-check");
  for (const ReadSetting& setting : read_settings()) {
    if (arguments.has(setting.name))
      setting.set(options, setting.value_name.empty() ? "" : *arguments.text(setting.name));
  }
  options.on_notice = [&console](const Diagnostic& notice) { console.notice(notice); };

  return options;
}

Option engine_option() {
  Option option{"engine", "ENGINE", "how to search (default: auto)"};
  for (const EngineInfo& info : engines()) option.choices.emplace_back(name_of(info.engine));
  return option;
}

Engine engine_option_value(const Arguments& arguments) {
  for (const EngineInfo& info : engines()) {
    if (arguments.text("engine") == name_of(info.engine)) return info.engine;
  }
  return Engine::automatic;
}

std::vector<Option> options_of(const EngineInfo& engine) {
  std::vector<Option> options;
  for (const EngineOption& option : engine.options)
    options.push_back({option.name, option.value_name,
                       fmt::format("engine {}: {}", name_of(engine.engine), option.help), option.choices});
  return options;
}

std::vector<Option> encoding_options() {
  return options_of(engines().at(static_cast<std::size_t>(Engine::sat))) +
         std::vector<Option>{
             {"at-most-k", "ENCODING", "of MaxSAT's bounds (default: sequential)", names(at_most_k_names)}};
}

Encodings encodings(const Arguments& arguments) {
  const Encodings usual;
  return {choice(arguments, "at-most-one", at_most_one_names, usual.at_most_one),
          choice(arguments, "at-most-k", at_most_k_names, usual.at_most_k)};
}

Option jobs_option() { return {"jobs", "N", "threads to use (default: all cores)", {}, 'j'}; }

Option one_job_option() {
  return {"jobs", "N", "has no effect, since this command uses one thread", {}, 'j'};
}

unsigned job_count(const Arguments& arguments) {
  return static_cast<unsigned>(arguments.whole_number("jobs", 1, 4096).value_or(available_cores()));
}

Option seed_option() { return {"seed", "N", "for random choices (default: 1)"}; }

std::uint64_t seed(const Arguments& arguments) { return arguments.whole_number("seed").value_or(1); }

Option graph_option(const std::string& default_name) {
  return {"graph",
          "GRAPH",
          "the pairs that closure works on (default: " + default_name + ")",
          {"chordal", "complete"}};
}

}  // namespace qcn::cli
