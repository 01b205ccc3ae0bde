#include "cli/network_output.hpp"

#include "cli/output_names.hpp"

namespace qcn::cli {
namespace {

const std::string& checked_path(const std::string& path, const std::vector<std::string>& inputs) {
  require_other_file(path, inputs);
  return path;
}

WritableFormat writable_or_qcn(const std::string& name) {
  const std::vector<WritableFormat> formats = writable_formats();
  const auto found = std::ranges::find(formats, name, &WritableFormat::name);
  return found != formats.end() ? *found : *std::ranges::find(formats, "qcn", &WritableFormat::name);
}

// `dropped` is sorted.
Formula without(const Formula& formula, const std::vector<ConstraintId>& dropped) {
  Formula rest{{}, formula.has_groups};
  for (std::size_t index = 0; index < formula.clauses.size(); ++index) {
    if (!std::ranges::binary_search(dropped, ConstraintId{index + 1}))
      rest.clauses.push_back(formula.clauses[index]);
  }
  return rest;
}

}  // namespace

NetworkOutput::NetworkOutput(const std::string& path, const std::string& format,
                             const std::vector<std::string>& inputs, Encodings encodings, Console& console)
    : format_(format_for(checked_path(path, inputs), format)),
      encodings_(encodings),
      console_(&console),
      output_(path) {}

std::function<void()> NetworkOutput::prepare(const NetworkTask& task,
                                             const std::vector<ConstraintId>& dropped) {
  const WritableFormat format = writable_or_qcn(format_.empty() ? task.first_format : format_);
  if (task.index > 0 && !format.holds_many)
    return [format] { throw Error("a " + format.name + " file holds one network, and there are more"); };
  std::string text;
  std::string notice;
  if (task.formula) {
    if (format.name != task.format) throw Error("a formula can only be written as " + task.format);
    text = to_dimacs(without(*task.formula, dropped));
  } else {
    const WriteOptions options{format.name, task.index > 0, encodings_,
                               [&](const std::string& losses) { notice = losses; }};
    text = dropped.empty() ? write_network(task.network, options, task.remaining_control())
                           : write_network(task.network.without(dropped), options, task.remaining_control());
  }
  return [this, notice, text = std::move(text)] {
    if (!notice.empty()) console_->notice(notice);
    output_.write(text);
  };
}

void NetworkOutput::finish() {
  if (!abandoned_) output_.finish();
}

}  // namespace qcn::cli
