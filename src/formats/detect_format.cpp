#include "formats/detect_format.hpp"

#include <filesystem>
#include <map>

#include "formats/csp.hpp"
#include "formats/dimacs.hpp"
#include "tables/csv.hpp"

namespace qcn {
namespace {

std::string format_of_extension(const std::string& path) {
  const std::map<std::string, std::string> formats{
      {".csp", "csp"},   {".csv", "csv"},    {".tsv", "csv"},    {".json", "json"},   {".cnf", "cnf"},
      {".gcnf", "gcnf"}, {".tml", "timeml"}, {".xml", "timeml"}, {".sparq", "sparq"}, {".lisp", "sparq"}};
  const auto found = formats.find(lower_case(std::filesystem::path(path).extension().string()));
  return found == formats.end() ? "" : found->second;
}

// A CSV may have a title, and comments in DIMACS and SparQ could be lines of other formats,
// so it takes a look ahead.
std::string format_of_start(LineReader& lines) {
  constexpr std::size_t far_enough = 65536;
  std::string start(lines.line());
  const std::string_view next = lines.peek(far_enough).substr(0, far_enough);
  start.append("\n").append(next.substr(0, next.find('\0')));
  bool only_dimacs_comments = true;
  bool only_lisp_comments = true;
  for (LineReader ahead(open_text(lines.name(), start)); ahead.next_content();) {
    const std::string_view line = trimmed(ahead.line());
    if (only_dimacs_comments && is_dimacs_header(line)) return std::string(split_words(line)[1]);
    if (only_lisp_comments && line.starts_with('(')) return "sparq";
    const bool may_be_title = lines.line_number() + ahead.line_number() <= most_csv_title_lines + 1;
    if (may_be_title && is_csv_header(line)) return "csv";
    if (!may_be_title && !only_dimacs_comments && !only_lisp_comments) break;
    only_dimacs_comments = only_dimacs_comments && line.starts_with('c');
    only_lisp_comments = only_lisp_comments && line.starts_with(';');
  }
  return "";
}

}  // namespace

std::string detect_format(const std::string& path, LineReader& lines) {
  std::string by_extension = format_of_extension(path);
  if (by_extension != "csv" && lines.next_content()) {
    lines.repeat();
    const std::string first = lower_case(trimmed(lines.line()).substr(0, 16));
    if (is_csp_header(lines.line())) return "csp";
    if (first.starts_with('{')) return "json";
    if (first.starts_with("<?xml") || first.starts_with("<timeml") || first.starts_with("<!"))
      return "timeml";
    if (std::string format = format_of_start(lines); !format.empty()) return format;
  }
  return by_extension.empty() ? "qcn" : by_extension;
}

}  // namespace qcn
