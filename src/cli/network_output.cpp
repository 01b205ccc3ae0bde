#include "cli/network_output.hpp"

#include <algorithm>
#include <filesystem>

#include "formats/dimacs.hpp"
#include "formats/network_writer.hpp"
#include "solutions/as_formula.hpp"

namespace qcn::cli {
namespace {

bool is_dimacs(const std::string& format) { return format == "cnf" || format == "gcnf"; }

const std::string& checked_path(const std::string& path, const std::vector<std::string>& inputs) {
  require_other_file(path, inputs);
  return path;
}

}  // namespace

std::vector<std::string> writable_formats() {
  std::vector<std::string> formats = network_writer_names();
  formats.insert(formats.end(), {"cnf", "gcnf"});
  return formats;
}

std::string format_of_extension(const std::string& path) {
  for (const std::string& format : writable_formats()) {
    if (lower_case(path).ends_with("." + format)) return format;
  }
  return "";
}

void require_other_file(const std::string& path, const std::vector<std::string>& inputs) {
  for (const std::string& input : inputs) {
    std::error_code absent;
    if (path != "-" && std::filesystem::equivalent(path, input == "-" ? "/dev/stdin" : input, absent) &&
        std::filesystem::is_regular_file(path)) {
      throw Error({path}, "this is the input, which qcn never overwrites; choose another name");
    }
  }
}

NetworkOutput::NetworkOutput(const std::string& path, const std::string& format,
                             const std::vector<std::string>& inputs, Encodings encodings, Console& console)
    : format_(format.empty() ? format_of_extension(path) : format),
      encodings_(encodings),
      console_(&console),
      output_(checked_path(path, inputs)) {}

std::function<void()> NetworkOutput::prepare(const NetworkTask& task,
                                             const std::vector<std::uint32_t>* kept) {
  std::string format = format_.empty() ? task.format : format_;
  if (std::ranges::count(writable_formats(), format) == 0) format = "qcn";
  WrittenNetwork written;
  if (task.formula) {
    if (format != task.format) throw Error("a formula can only be written as " + task.format);
    Formula rest{{}, task.formula->has_groups};
    for (const std::uint32_t item : *kept) rest.clauses.push_back(task.formula->clauses[item]);
    written.text = to_dimacs(rest);
  } else {
    const std::optional<NetworkData> rest =
        kept != nullptr ? std::optional(with_only(task.network.data(), *kept)) : std::nullopt;
    const NetworkData& network = rest ? *rest : task.network.data();
    if (is_dimacs(format)) {
      Formula formula = as_formula(network, encodings_, task.stop);
      formula.has_groups = format == "gcnf";
      written = {to_dimacs(formula),
                 losses(network, format,
                        {.groups = formula.has_groups, .hard_marks = formula.has_groups, .calculus = true})};
    } else {
      written = write_network(network, format);
    }
  }
  return [this, format, written = std::move(written)] {
    if (written_++ > 0 && !written.may_follow_another)
      throw Error("a " + format + " file holds one network, and the input has more");
    if (!written.notice.empty()) console_->notice(written.notice);
    output_.write(written.text);
  };
}

void NetworkOutput::finish() {
  if (!abandoned_) output_.finish();
}

}  // namespace qcn::cli
