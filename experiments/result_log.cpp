#include "experiments/result_log.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>

#include <cerrno>
#include <filesystem>

#include "base/input/json_reader.hpp"
#include "base/system/hardware.hpp"
#include "base/system/output.hpp"
#include "base/text/text.hpp"
#include "qcn/version.hpp"

namespace qcn {
namespace {

using nlohmann::json;

constexpr std::string_view log_format = "qcn-experiment";
constexpr int log_version = 1;

// A line counts once its line end is written.
std::string finished_lines(const std::string& path) {
  std::string text;
  for (const ByteSource source = open_file(path); source.append_more(text);) {
  }
  text.resize(text.rfind('\n') + 1);
  return text;
}

std::string as_line(const json& object) {
  return object.dump(-1, ' ', false, json::error_handler_t::replace) + "\n";
}

void read_header(const json& header, Results& results) {
  if (header.at("format") != log_format) throw Error("this is not a log of qcn experiment");
  if (header.at("version") != log_version)
    throw Error("the log has format version " + header.at("version").dump() + ", which needs a newer qcn");
  const Plan plan = plan_from_json(header.at("plan"));
  require_sound(plan);
  if (!results.plan) results.plan = plan;
  if (const auto difference = first_difference(plan, *results.plan))
    throw Error("the folder's logs have different plans: " + *difference);
  results.machines.insert(fmt::format("qcn {} on {}", header.at("qcn").get<std::string>(),
                                      header.at("hardware").get<std::string>()));
  results.shard_count = std::max(results.shard_count, header.at("shards").get<std::uint64_t>());
}

void read_instance(const json& record, Results& results) {
  InstanceResult result{{record.at("row"), record.at("index")}, record.at("name"), {}};
  if (!results.plan || result.id.row >= results.plan->rows.size() ||
      result.id.index >= results.plan->instances_in(result.id.row)) {
    throw Error("this instance is in no plan");
  }
  for (const std::string& heuristic : results.plan->heuristics) {
    if (heuristic == "random") continue;
    const json& run = record.at("runs").at(heuristic);
    result.runs[heuristic] = {run.at("verdict"), run.at("nodes"), run.at("cpu_seconds"),
                              run.value("chosen", "")};
  }
  results.instances.emplace(result.id, result);
}

constexpr const char* damaged =
    "the line is damaged; delete it, and run the experiment again to redo its instance";

void read_line(const LineReader& lines, Results& results) {
  std::optional<JsonDocument> document;
  try {
    LineReader line(open_text(lines.name(), std::string(lines.line())));
    document.emplace(line);
  } catch (const Error& error) {
    lines.fail(lines.line(), fmt::format("{} ({})", damaged, error.message()));
  }
  try {
    const json& object = document->value();
    if (object.contains("format")) {
      read_header(object, results);
    } else {
      read_instance(object, results);
    }
  } catch (const json::exception&) {
    lines.fail(lines.line(), damaged);
  } catch (const Error& error) {
    lines.fail(lines.line(), error.what());
  }
}

int open_log(const std::string& folder, const std::string& path) {
  std::error_code failure;  // ignored, since opening the file reports any failure
  std::filesystem::create_directories(folder, failure);
  const int file = open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
  if (file < 0) throw Error({path}, "cannot write: " + system_message(errno));
  return file;
}

}  // namespace

void read_log(ByteSource log, Results& results) {
  LineReader lines(std::move(log));
  while (lines.next_content()) read_line(lines, results);
}

Results read_results(const std::string& folder) {
  std::set<std::string> paths;
  std::error_code absent;
  for (const auto& entry : std::filesystem::directory_iterator(folder, absent)) {
    if (entry.path().extension() == ".jsonl") paths.insert(entry.path());
  }
  Results results;
  for (const std::string& path : paths) read_log(open_text(path, finished_lines(path)), results);
  return results;
}

ResultLog::ResultLog(const std::string& folder, const Plan& plan, Shard shard)
    : path_(std::filesystem::path(folder) /
            (shard.count == 1 ? "results.jsonl"
                              : fmt::format("results-{}-of-{}.jsonl", shard.number, shard.count))),
      file_(open_log(folder, path_)),
      header_(as_line({{"format", log_format},
                       {"version", log_version},
                       {"qcn", version},
                       {"hardware", describe_hardware()},
                       {"shard", shard.number},
                       {"shards", shard.count},
                       {"plan", plan_to_json(plan)}})) {
  // Some cluster file systems have no locks. A second writer then only repeats work, which reading drops.
  if (flock(file_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    throw Error({path_}, "another run is writing this log");
  const std::size_t finished = finished_lines(path_).size();
  if (ftruncate(file_.get(), static_cast<off_t>(finished)) != 0)
    throw Error({path_}, "cannot write: " + system_message(errno));
  // A new log claims the folder for its plan at once.
  if (finished == 0) append_line(std::exchange(header_, ""));
}

void ResultLog::append(const InstanceResult& result) {
  json runs;
  for (const auto& [heuristic, run] : result.runs) {
    runs[heuristic] = {{"verdict", run.verdict}, {"nodes", run.nodes}, {"cpu_seconds", run.cpu_seconds}};
    if (!run.chosen.empty()) runs[heuristic]["chosen"] = run.chosen;
  }
  append_line(
      std::exchange(header_, "") +
      as_line({{"row", result.id.row}, {"index", result.id.index}, {"name", result.name}, {"runs", runs}}));
}

void ResultLog::append_line(const std::string& line) {
  // After a failed write nothing more is written, since that would bury half a line in the middle of the log.
  if (std::exchange(failed_, true))
    throw Error({path_}, "cannot write; free some space and run the same command again");
  write_all(file_.get(), line, path_);
  failed_ = false;
}

}  // namespace qcn
