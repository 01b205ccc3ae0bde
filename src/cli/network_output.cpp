#include "cli/network_output.hpp"

#include <fmt/core.h>

#include "support/text.hpp"
#include "system/output_names.hpp"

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

}  // namespace

NetworkOutput::NetworkOutput(const std::string& path, const std::string& format,
                             const std::vector<std::string>& inputs, Encodings encodings, Console& console)
    : format_(format_for(checked_path(path, inputs), format)),
      encodings_(encodings),
      console_(&console),
      output_(path) {}

std::function<void()> NetworkOutput::prepare(const NetworkTask& task, const Network& network) {
  const WritableFormat format = writable_or_qcn(format_.empty() ? task.first_format : format_);
  if (task.index > 0 && !format.holds_many)
    return [format] { throw Error("a " + format.name + " file holds one network, and there are more"); };
  const auto require_one_calculus = [this, format, calculus = network.calculus().name()] {
    if (calculus_.value_or(calculus) != calculus && is_among(format.name, "csp csv tsv sparq"))
      throw Error(fmt::format("a {} file holds networks of one calculus, and these are of {} and {}",
                              format.name, printable(*calculus_), printable(calculus)));
    calculus_ = calculus;
  };
  if (is_among(format.name, "csv tsv")) {
    return [=, this, is_first = task.index == 0] {
      require_one_calculus();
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
    require_one_calculus();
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
  reply.text = "# " + verdict_line(task.name(), verdict) + write_network(network, options);
  return reply;
}

}  // namespace qcn::cli
