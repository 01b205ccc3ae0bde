#include <filesystem>

#include "base/system/output.hpp"
#include "base/system/output_names.hpp"
#include "base/text/qcn_spelling.hpp"
#include "base/text/text.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/each_network.hpp"
#include "qcn/json.hpp"

namespace qcn::cli {
namespace {

// Coq takes a file's name for that of a library.
void require_coq_name(const std::string& path) {
  const std::filesystem::path file(path);
  const std::string stem = file.stem();
  const auto is_allowed = [](char c) {
    return is_letter(c) || is_digit(c) || c == '_' || static_cast<unsigned char>(c) > 127;
  };
  if (file.extension() != ".v" || is_digit(stem.front()) || !std::ranges::all_of(stem, is_allowed))
    throw Error({path},
                "coqc needs a name such as my_story.v: a letter, then letters, digits or _, and then .v");
}

void run_theorem(const Arguments& arguments, Console& console) {
  const std::vector<std::string>& files = arguments.operands();
  const std::vector<std::string> pair = arguments.texts("query");
  const std::string path = arguments.text("output").value_or("-");
  if (path != "-") require_coq_name(path);
  if (path == "-" && arguments.has("json"))
    throw Error("--json needs --output: standard output has the theorem");
  require_other_file(path, files);
  Output output(path);
  bool is_whole = true;
  const auto answer = [&](const NetworkTask& task) {
    TheoremOptions options{.engine = engine_option_value(arguments), .number = task.index + 1};
    if (!pair.empty()) options.query = {task.full_name(pair[0]), task.full_name(pair[1])};
    const std::optional<Network> dated = task.with_dates(pair);
    const Theorem result = theorem(dated ? *dated : task.network, options, task.control);
    Reply reply{arguments.has("json") ? to_json(task.network, result) + "\n"
                                      : verdict_line(task.name(), result.verdict)};
    if (options.query && !result.relations.empty() && !arguments.has("json"))
      reply.text +=
          "  " + printable(qcn_statement({options.query->first, result.relations, options.query->second})) +
          "\n";
    if (options.query && result.verdict == Verdict::inconsistent)
      reply.notices.push_back(about_inconsistent(task.name(), "the theorem says that no relation can hold"));
    if (path == "-") reply.text.clear();
    reply.note_answer(task.name(), result);
    reply.afterwards = [&, text = result.text] {
      is_whole = is_whole && !text.empty();
      if (is_whole) output.write(text);
    };
    return reply;
  };
  if (for_each_network(files, arguments, console, answer, {.prints_verdicts = path != "-"}) && is_whole)
    return output.finish();
  if (path != "-") console.notice(located({path}, "this is not written, since a network has no theorem"));
}

}  // namespace

Command theorem_command() {
  return {
      "theorem",
      "FILE...",
      "Write the verdict as a Coq theorem, with its proof",
      "qcn theorem examples/alibi.qcn --output alibi.v && coqc alibi.v",
      std::vector<Option>{{"output", "NAME.v", "the file to write (default: standard output)", {}, 'o'},
                          {"query", "A B", "state instead the relations of which one must hold from A to B"},
                          engine_option()} +
          network_options(),
      run_theorem};
}

}  // namespace qcn::cli
