#include "formats/input_file.hpp"

#include <algorithm>
#include <filesystem>
#include <utility>

#include "formats/csp.hpp"
#include "formats/detect_format.hpp"
#include "formats/dimacs.hpp"
#include "formats/json_network.hpp"
#include "formats/qcn_text.hpp"
#include "formats/sparq.hpp"
#include "formats/timeml.hpp"
#include "support/network_name.hpp"
#include "support/unicode.hpp"
#include "tables/csv.hpp"

namespace qcn {
namespace {

Parser parser_for(const std::string& format, LineReader& lines, Vocabulary& vocabulary,
                  const ReadOptions& options) {
  if (format == "csp") return csp_parser(lines, vocabulary);
  if (format == "csv") return csv_parser(lines, vocabulary);
  if (format == "json") return json_parser(lines, vocabulary);
  if (format == "sparq") return sparq_parser(lines, vocabulary);
  if (format == "timeml") return timeml_parser(lines, vocabulary, options);
  const std::vector<std::string> formats = readable_formats();
  if (std::ranges::count(formats, format) == 0) throw Error(no_such("format", format, formats));
  return qcn_parser(lines, vocabulary);
}

// A slip of case or spacing makes two variables of one, which can hide a conflict.
void warn_of_similar_names(const NetworkData& network, const std::string& file, const Notify& notify) {
  if (!notify) return;
  constexpr int most_warnings = 10;
  TextMap<Variable> by_plain_name;
  int warnings = 0;
  for (Variable variable = 0;
       !network.variables.are_numbered() && variable < network.variables.size() && warnings < most_warnings;
       ++variable) {
    std::string plain = replaced(case_folded(network.variables.name(variable)), "’", "'");
    std::erase_if(plain, [](char c) { return is_space(c) || c == '\n'; });
    const auto [first, is_new] = by_plain_name.try_emplace(plain, variable);
    if (is_new) continue;
    ++warnings;
    const auto use = std::ranges::find_if(network.constraints, [&](const ConstraintData& each) {
      return each.from == variable || each.to == variable;
    });
    tell(notify, located({file, use == network.constraints.end() ? 0 : use->line},
                         in_quotes(network.variables.name(variable)) + " and " +
                             in_quotes(network.variables.name(first->second)) +
                             " differ only in case or spacing, but are two variables"));
  }
}

}  // namespace

std::vector<std::string> readable_formats() {
  return {"qcn", "csp", "csv", "json", "sparq", "timeml", "cnf", "gcnf"};
}

InputFile::InputFile(std::string path, ByteSource source, const ReadOptions& options)
    : path_(std::move(path)),
      lines_(std::move(source), options.notify),
      vocabulary_(lines_.name(), options),
      format_(options.format.empty() ? detect_format(path_, lines_) : options.format),
      options_(options),
      parser_(parser_for(format_, lines_, vocabulary_, options)) {}

std::optional<Formula> InputFile::next_formula() {
  if (!holds_formula() || std::exchange(found_any_, true)) return std::nullopt;
  Formula formula = read_dimacs(lines_);
  formula.file = path_;
  return formula;
}

std::optional<NetworkData> InputFile::next() {
  // A parser that threw stands in the middle of a network.
  if (std::exchange(failed_, true)) return std::nullopt;
  std::optional<NetworkData> network = read_network();
  failed_ = false;
  return network;
}

std::optional<NetworkData> InputFile::read_network() {
  if (holds_formula())
    throw Error({lines_.name()}, "this is a DIMACS formula, which only explain and repair take");
  if (read_ahead_.empty()) {
    while (std::optional<Draft> draft = parser_()) {
      read_ahead_.push_back(std::move(*draft));
      if (format_ == "qcn" || (format_ == "csp" && vocabulary_.settled())) break;
    }
  }
  if (read_ahead_.empty()) {
    if (!found_any_) throw Error({lines_.name(), 1, 1}, "the file is empty: it holds no network");
    return std::nullopt;
  }
  found_any_ = true;
  NetworkData network = vocabulary_.resolve(std::move(read_ahead_.front()));
  read_ahead_.pop_front();
  if (format_ == "qcn")
    vocabulary_ = Vocabulary(lines_.name(), options_);  // each network has its own calculus
  network.file = path_;
  warn_of_similar_names(network, lines_.name(), options_.notify);
  if (network.name.empty()) network.name = default_network_name(path_);
  return network;
}

std::vector<NetworkData> InputFile::rest() {
  std::vector<NetworkData> networks;
  while (auto network = next()) networks.push_back(std::move(*network));
  return networks;
}

std::vector<NetworkData> read_networks(const std::string& path, const ReadOptions& options) {
  return InputFile(path, open_file(path), options).rest();
}

}  // namespace qcn
