#include "programs/cli/rest_output.hpp"

#include <filesystem>

#include "base/input/gzip.hpp"
#include "base/system/output_names.hpp"
#include "base/text/text.hpp"

namespace qcn::cli {
namespace {

namespace fs = std::filesystem;

bool is_gzip_name(const std::string& path) { return lower_case(path).ends_with(".gz"); }

FileFormat promised_format(const std::string& path) {
  return file_format(format_for_output(is_gzip_name(path) ? path.substr(0, path.size() - 3) : path));
}

// `dropped` is sorted.
Formula without(const Formula& formula, const std::vector<ConstraintId>& dropped) {
  Formula rest{{}, formula.has_groups, "", formula.has_weights};
  for (std::size_t index = 0; index < formula.clauses.size(); ++index) {
    if (!std::ranges::binary_search(dropped, ConstraintId{index + 1}))
      rest.clauses.push_back(formula.clauses[index]);
  }
  return rest;
}

}  // namespace

RestOutput::RestOutput(std::string path, const std::vector<std::string>& inputs, Encodings encodings,
                       Console& console)
    : path_(std::move(path)),
      inputs_(inputs),
      console_(&console),
      is_folder_(path_.ends_with('/') || fs::is_directory(path_)) {
  std::set<std::string> outputs;
  for (const std::string& input : inputs) {
    if (is_folder_ && input == "-") throw Error("standard input has no name to give a file in the folder");
    if (is_folder_ && !outputs.insert(path_for(input)).second)
      throw Error({path_for(input)}, "two of the inputs have this name");
    require_other_file(path_for(input), is_folder_ ? std::vector{input} : inputs);
  }
  const FileFormat promised = promised_format(path_);
  const bool is_only_read = is_gzip_name(path_) || (!promised.read_as.empty() && !promised.is_written);
  if (!is_folder_ && (!is_only_read || inputs.size() > 1))
    afresh_.emplace(path_, "", inputs, encodings, console);
}

Option RestOutput::option(const std::string& what) {
  return {"output",
          "FILE|FOLDER/",
          "write each input less " + what + ", or its networks in the format of another extension",
          {},
          'o'};
}

LoopOptions RestOutput::joined_to(LoopOptions options) {
  options.keeps_sources = is_folder_ || inputs_.size() == 1;
  options.after_file = [this](const std::string& input, bool is_whole) { end_file(input, is_whole); };
  return options;
}

std::string RestOutput::path_for(const std::string& input) const {
  return is_folder_ ? (fs::path(path_) / fs::path(input).filename()).string() : path_;
}

bool RestOutput::keeps_format(const NetworkTask& task) const {
  if (is_folder_ || inputs_.size() > 1) return is_folder_;
  const FileFormat wanted = promised_format(path_);
  const FileFormat given = promised_format(inputs_.front());
  if (wanted.name.empty()) return true;
  // Some formats are read alike, but a CSV file is no TSV file, and Turtle is not N-Triples.
  return wanted.read_as == task.format &&
         (wanted.name == given.name || (wanted.is_table ? !given.is_table : wanted.name == task.format));
}

std::function<void()> RestOutput::prepare(const NetworkTask& task, const std::vector<ConstraintId>& dropped) {
  if (keeps_format(task) && task.formula)
    return [this, text = to_dimacs(without(*task.formula, dropped))] { rewritten_ = text; };
  if (keeps_format(task))
    return [this, network = task.network, format = task.format, dropped] { edit(network, format, dropped); };
  if (task.formula) throw Error("a formula can only be written as " + task.format + ", in a file of its own");
  if (!afresh_) format_for(path_, "");  // throws an Error
  is_afresh_ = true;
  return afresh_.value().prepare(task, task.network.without(dropped));
}

void RestOutput::edit(const Network& network, const std::string& format,
                      const std::vector<ConstraintId>& dropped) {
  const bool is_first = !editor_;
  if (is_first) editor_.emplace(network);
  can_edit_ = editor_->drop(network, dropped) && can_edit_;
  if (format == "dot" || (format == "json" && is_first && !can_edit_))
    rewritten_ += write_network(network.without(dropped), {format, !is_first});
}

void RestOutput::end_file(const std::string& input, bool is_whole) {
  const std::optional<FileEditor> editor = std::exchange(editor_, std::nullopt);
  const std::string rewritten = std::exchange(rewritten_, {});
  const bool can_edit = std::exchange(can_edit_, true);
  const bool is_abandoned = is_folder_ ? std::exchange(is_abandoned_, false) : is_abandoned_;
  if (!is_whole || is_abandoned || is_afresh_ || (!is_folder_ && inputs_.size() > 1)) return;
  try {
    const std::string cause = "a dropped constraint cannot be cut out of this file by itself";
    if (!can_edit && rewritten.empty()) throw Error({input}, cause + "; name an output that ends in .qcn");
    if (!can_edit)
      console_->notice(located(
          {input}, cause + ", so its networks are written afresh, without its comments, styles and layout"));
    const std::string path = path_for(input);
    if (is_folder_) fs::create_directories(path_);
    afresh_.reset();
    if (editor && can_edit) return write_file(path, editor->bytes(is_gzip_name(path), console_->notifier()));
    write_file(path, is_gzip_name(path) ? gzipped(rewritten) : rewritten);
  } catch (const Error&) {
    console_->report(std::current_exception());
  }
}

void RestOutput::finish() {
  if (is_afresh_ && !is_abandoned_) afresh_->finish();
}

}  // namespace qcn::cli
