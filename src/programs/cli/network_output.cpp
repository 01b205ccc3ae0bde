#include "programs/cli/network_output.hpp"

#include <fmt/format.h>

#include "base/system/output_names.hpp"
#include "base/text/text.hpp"

namespace qcn::cli {
namespace {

const std::string& checked_path(const std::string& path, const std::vector<std::string>& inputs) {
  require_other_file(path, inputs);
  return path;
}

FileFormat writable_or_qcn(const std::string& name) {
  return file_format(file_format(name).is_written ? name : "qcn");
}

}  // namespace

NetworkOutput::NetworkOutput(const std::string& path, const std::string& format,
                             const std::vector<std::string>& inputs, Encodings encodings, Console& console)
    : format_(format_for(checked_path(path, inputs), format)),
      encodings_(encodings),
      console_(&console),
      output_(path) {}

std::function<void()> NetworkOutput::prepare(const NetworkTask& task, const Network& network) {
  const FileFormat format = writable_or_qcn(format_.empty() ? task.first_format : format_);
  if (task.index > 0 && !format.holds_many)
    return [format] { throw Error("a " + format.name + " file holds one network, and there are more"); };
  const auto admit_calculus = [this, format = format.name, calculus = network.calculus()] {
    require_one_calculus(format, calculus_.value_or(calculus), calculus);
    calculus_ = calculus;
  };
  if (format.is_table) {
    return [=, this, is_first = task.index == 0] {
      admit_calculus();
      if (is_first) return void(waiting_.emplace(network, format.name));
      if (const auto first = std::exchange(waiting_, std::nullopt))
        write_table(first->first, format.name, true);
      write_table(network, format.name, true);
    };
  }
  std::string notice;
  std::string text = write_network(
      network, {format.name, task.index > 0, encodings_, [&](const std::string& losses) { notice = losses; }},
      task.remaining_control());
  return [=, this, text = std::move(text)] {
    admit_calculus();
    if (!notice.empty()) console_->notice(notice);
    output_.write(text);
  };
}

void NetworkOutput::write_table(const Network& network, const std::string& format, bool has_others) {
  WriteOptions options{format, !documents_.empty(), encodings_, console_->notifier()};
  if (has_others) options.document = distinct_document(network.name(), documents_);
  output_.write(write_network(network, options));
}

void NetworkOutput::finish() {
  if (waiting_) write_table(waiting_->first, waiting_->second, false);
  output_.finish();
}

Reply network_as_text(const NetworkTask& task, const Network& network, Verdict verdict) {
  Reply reply;
  WriteOptions options{task.first_format == "csp" ? "csp" : "qcn", task.index > 0};
  if (task.format != "csp")
    options.notify = [&](const std::string& notice) { reply.notices.push_back(notice); };
  reply.text = write_network(network, options);
  reply.text.insert(0, "# " + verdict_line(task.name(), verdict));  // in place, since the text may be huge
  return reply;
}

}  // namespace qcn::cli
