#include "formats/network_reader.hpp"

#include <filesystem>
#include <utility>

#include "formats/csp.hpp"
#include "formats/dimacs.hpp"
#include "formats/qcn_text.hpp"

namespace qcn {
namespace {

// Comments start with "c", as a constraint may, so it takes the header to tell.
std::string dimacs_format(LineReader& lines) {
  constexpr std::size_t far_enough = 65536;
  std::string start(lines.line());
  if (!is_dimacs_header(start) && !trimmed(start).starts_with('c')) return "";
  start.append("\n").append(lines.peek(far_enough).substr(0, far_enough));
  for (LineReader ahead(open_text(lines.name(), start)); ahead.next_content();) {
    if (is_dimacs_header(ahead.line())) return std::string(split_words(ahead.line())[1]);
    if (!trimmed(ahead.line()).starts_with('c')) break;
  }
  return "";
}

std::string detect_format(const std::string& path, LineReader& lines) {
  if (lines.next_content()) {
    lines.repeat();
    if (is_csp_header(lines.line())) return "csp";
    if (std::string format = dimacs_format(lines); !format.empty()) return format;
  }
  for (const std::string& format : readable_formats()) {
    if (lower_case(path).ends_with("." + format)) return format;
  }
  return "qcn";
}

std::vector<Network> read_all(NetworkReader& reader) {
  std::vector<Network> networks;
  while (auto network = reader.next()) networks.push_back(std::move(*network));
  return networks;
}

}  // namespace

std::vector<std::string> readable_formats() { return {"qcn", "csp", "cnf", "gcnf"}; }

NetworkReader::NetworkReader(const std::string& path, const ReadOptions& options)
    : NetworkReader(path, open_file(path, options.stop), options) {}

NetworkReader::NetworkReader(std::string path, ByteSource source, const ReadOptions& options)
    : path_(std::move(path)),
      lines_(std::move(source), options.notify),
      vocabulary_(lines_.name(), options),
      format_(options.format.empty() ? detect_format(path_, lines_) : options.format),
      parser_(format_ == "csp" ? csp_parser(lines_, vocabulary_) : qcn_parser(lines_, vocabulary_)) {}

std::optional<Formula> NetworkReader::next_formula() {
  return std::exchange(found_any_, true) ? std::nullopt : std::optional(read_dimacs(lines_));
}

std::optional<Network> NetworkReader::next() {
  if (holds_formula())
    throw Error({lines_.name()}, "this is a DIMACS formula, which only explain and repair take");
  if (read_ahead_.empty()) {
    while (std::optional<Draft> draft = parser_()) {
      read_ahead_.push_back(std::move(*draft));
      if (format_ == "csp" && vocabulary_.settled()) break;
    }
  }
  if (read_ahead_.empty()) {
    if (!found_any_) throw Error({lines_.name(), 1, 1}, "the file is empty: it holds no network");
    return std::nullopt;
  }
  found_any_ = true;
  Network network = vocabulary_.resolve(std::move(read_ahead_.front()));
  read_ahead_.pop_front();
  network.file = path_;
  if (network.name.empty()) network.name = std::filesystem::path(lines_.name()).filename();
  return network;
}

std::vector<Network> read_networks(const std::string& path, const ReadOptions& options) {
  NetworkReader reader(path, options);
  return read_all(reader);
}

std::vector<Network> parse_networks(const std::string& name, std::string text, const ReadOptions& options) {
  NetworkReader reader(name, open_text(name, std::move(text)), options);
  return read_all(reader);
}

}  // namespace qcn
