#include <fmt/format.h>

#include "base/errors/stopwatch.hpp"
#include "base/text/method_names.hpp"
#include "base/text/text.hpp"
#include "experiments/runner.hpp"
#include "experiments/study.hpp"
#include "experiments/write_report.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "qcn/generate.hpp"

namespace qcn::cli {
namespace {

std::vector<std::string> comma_list(const std::string& text) {
  const std::string spaced = replaced(text, ",", " ");
  const std::vector<std::string_view> words = split_words(spaced);
  return {words.begin(), words.end()};
}

// "9,10.5,12..15"
std::vector<double> density_list(const std::string& text) {
  constexpr double widest_range = 1000;
  std::vector<double> densities;
  for (const std::string& item : comma_list(text)) {
    const std::size_t dots = item.find("..");
    const auto first = parse_number(item.substr(0, dots));
    const auto last = dots == std::string::npos ? first : parse_number(item.substr(dots + 2));
    if (!first || !last || *last < *first || *last - *first > widest_range)
      throw Error("expected densities such as 9,10.5 or 9..15, not " + in_quotes(item));
    for (int step = 0; *first + step <= *last && step <= widest_range; ++step)
      densities.push_back(*first + step);
  }
  return densities;
}

// Whatever the options leave open is as in the paper.
std::vector<PlanRow> model_rows(const std::string& model, const Arguments& arguments) {
  std::vector<PlanRow> rows = paper_rows();
  std::erase_if(rows, [&](const PlanRow& row) { return row.model != model; });
  PlanRow row{model, arguments.whole_number("n").value_or(rows.empty() ? 0 : rows.front().variables), 0,
              arguments.number("label-size"), arguments.has("random-edges")};
  std::vector<double> densities;
  for (const PlanRow& each : rows) densities.push_back(each.density);
  if (const auto text = arguments.text(row.density_name())) densities = density_list(*text);
  if (row.variables == 0 || densities.empty() || arguments.has(model == "ba" ? "d" : "m"))
    throw Error("the model " + model + " takes -n and -" + row.density_name());
  rows.clear();
  for (const double density : densities) rows.emplace_back(row).density = density;
  return rows;
}

std::vector<PlanRow> rows_from_options(const Arguments& arguments) {
  std::vector<PlanRow> rows;
  if (const auto model = arguments.text("model")) rows = model_rows(*model, arguments);
  for (const std::string name : {"n", "d", "m", "label-size", "random-edges"}) {
    if (rows.empty() && arguments.has(name))
      throw Error("-n, -d, -m, --label-size and --random-edges need --model");
  }
  for (std::size_t i = 1; i < arguments.operands().size(); ++i)
    rows.push_back({.file = arguments.operands()[i]});
  return rows;
}

Plan plan_from_options(const Arguments& arguments) {
  const auto file = arguments.text("plan");
  Plan plan = file ? read_plan(open_file(*file)) : Plan{.rows = paper_rows()};
  if (std::vector<PlanRow> rows = rows_from_options(arguments); !rows.empty()) plan.rows = std::move(rows);
  plan.seed = arguments.whole_number("seed").value_or(plan.seed);
  plan.count = arguments.whole_number("count", 1).value_or(plan.count);
  if (const auto names = arguments.text("heuristics")) plan.heuristics = comma_list(*names);
  plan.calculus = arguments.text("calculus").value_or(plan.calculus);
  plan.graph = arguments.text("graph").value_or(plan.graph);
  plan.split = arguments.text("split").value_or(plan.split);
  plan.edge_order = arguments.text("edge-order").value_or(plan.edge_order);
  if (arguments.has("node-limit")) plan.node_limit = arguments.whole_number("node-limit");
  if (arguments.has("time-limit")) plan.time_limit = arguments.number("time-limit");
  return plan;
}

// 0/N is N/N, so that counting from 0 and from 1 both cover every shard.
Shard parse_shard(std::string_view text) {
  const std::size_t slash = text.find('/');
  const auto number = parse_unsigned(text.substr(0, slash));
  const auto count = slash == std::string_view::npos ? std::nullopt : parse_unsigned(text.substr(slash + 1));
  if (!number || !count || *count == 0 || *number > *count)
    throw Error("--shard takes I/N with I from 1 to N, not " + in_quotes(text));
  return {*number == 0 ? *count : *number, *count};
}

std::string progress_bar(const ExperimentProgress& progress, double seconds) {
  constexpr std::size_t width = 30;
  const std::size_t done = progress.done_before + progress.done_now;
  std::string line =
      fmt::format("[{:<{}}] {}/{}", std::string(width * done / std::max<std::size_t>(progress.total, 1), '#'),
                  width, done, progress.total);
  if (progress.done_now == 0) return line;
  const auto left = static_cast<std::uint64_t>(seconds * static_cast<double>(progress.total - done) /
                                               static_cast<double>(progress.done_now));
  return line + fmt::format(", about {}:{:02}:{:02} left", left / 3600, left / 60 % 60, left % 60);
}

ExperimentProgress run_with_bar(const Plan& plan, const std::string& folder, Shard shard,
                                const std::string& caption, const Arguments& arguments, Console& console) {
  const Stopwatch stopwatch;
  return run_experiment(plan, {folder, shard, job_count(arguments), console.stop(), console.notifier(),
                               [&](const ExperimentProgress& now) {
                                 console.show_progress(caption + progress_bar(now, stopwatch.seconds()));
                               }});
}

void run_study(const Arguments& arguments, const std::string& folder, Console& console) {
  for (const Option& option : experiment_command().options) {
    if (arguments.has(option.name) && !is_among(option.name, "output count seed node-limit jobs"))
      throw Error(
          "the study has plans of its own, and takes only --output, --count, --seed, --node-limit and "
          "--jobs");
  }
  const Plan usual;
  const std::vector<StudyPart> parts = study_parts(
      folder, arguments.whole_number("seed").value_or(usual.seed),
      arguments.whole_number("count", 1).value_or(usual.count), arguments.whole_number("node-limit", 1));
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const ExperimentProgress progress =
        run_with_bar(parts[index].plan, parts[index].folder, {},
                     fmt::format("part {} of {} ", index + 1, parts.size()), arguments, console);
    if (progress.done_before + progress.done_now == progress.total) continue;
    console.record(ExitCode::stopped);
    return console.notice("the same command resumes the study");
  }
  console.print(write_study_report(folder, parts));
  console.notice("the tables and figures are in " + printable(folder) + "/report");
}

void run_plan(const Arguments& arguments, const std::string& folder, Console& console) {
  const ExperimentProgress progress =
      run_with_bar(plan_from_options(arguments), folder, parse_shard(arguments.text("shard").value_or("1/1")),
                   "", arguments, console);
  const std::size_t done = progress.done_before + progress.done_now;
  console.print(fmt::format("{} of {} instances are done, {} of them in this run\n", done, progress.total,
                            progress.done_now));
  if (done < progress.total) console.record(ExitCode::stopped);
  console.notice(done < progress.total
                     ? "the same command resumes the run"
                     : "for the tables: qcn experiment report --output " + printable(folder));
}

void run_experiment_command(const Arguments& arguments, Console& console) {
  const std::vector<std::string>& operands = arguments.operands();
  const std::string folder = arguments.text("output").value_or("results");
  if (!operands.empty() && operands[0] == "run") return run_plan(arguments, folder, console);
  if (operands.size() == 1 && operands[0] == "study")
    return run_study(arguments, arguments.text("output").value_or("study"), console);
  if (operands.empty() || operands[0] != "report" || operands.size() > (arguments.has("output") ? 1U : 2U)) {
    throw Error("expected 'experiment run [FILE...]', 'experiment report' or 'experiment study'");
  }
  const std::string source = operands.size() == 2 ? operands[1] : folder;
  console.print(write_report(source, console.notifier()));
  console.notice("the tables and figures are in " + printable(source) + "/report");
}

}  // namespace

Command experiment_command() {
  const std::string details =
      R"(  run      solves the networks in FILE..., or else the paper's, with each heuristic
  report   prints the tables, and writes each as .md, .csv and .tex to DIR/report; takes only --output
  study    runs the paper's phase transitions under each edge order, and reports on its two open claims

The paper's Tables 1 and 4 come from --model h, and 2 and 5 from --model ba; both are the default.
)";
  return {"experiment",
          "run [FILE...] | report | study",
          "Compare search heuristics, by default as Sioutis and Wolter did",
          "qcn experiment run --count 20 -o paper && qcn experiment report -o paper",
          {{"output", "DIR", "a folder of its own for each experiment (default: results, or study)", {}, 'o'},
           {"count", "N", "instances in each generated row (default: 1000)"},
           {"shard", "I/N", "run only the I-th of N shares"},
           {"plan", "FILE", "a JSON plan; other options override it"},
           {"model", "MODEL", "only this model", random_models()},
           {"n", "N", "variables"},
           {"d", "LIST", "degrees, such as 10.5,12 or 9..15"},
           {"m", "LIST", "links, for ba"},
           {"label-size", "SIZE", "for a and planted"},
           {"random-edges", "", "for h"},
           {"heuristics", "LIST", "default: static,max,min,avg,sum,random,oracle"},
           {"calculus", "NAME|PATH", "default: allen"},
           graph_option("chordal"),
           {"split", "CLASS", "default: horn"},
           {"edge-order", "ORDER", "default: conflicts", {edge_order_names.begin(), edge_order_names.end()}},
           {"node-limit", "N", "for each heuristic on each instance"},
           {"time-limit", "SECONDS", "likewise"},
           seed_option(),
           jobs_option()},
          run_experiment_command,
          {"run", "report", "study"},
          details};
}

}  // namespace qcn::cli
