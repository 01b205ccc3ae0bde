#include "files/formats/detect_format.hpp"

#include <filesystem>

#include "base/input/json_tree.hpp"
#include "files/exchange/csp.hpp"
#include "files/exchange/dimacs.hpp"
#include "files/exchange/foreign_formats.hpp"
#include "files/json/maven.hpp"
#include "files/tables/layout.hpp"
#include "qcn/formats.hpp"

namespace qcn {
namespace {

std::string format_of_extension(const std::string& path) {
  const std::filesystem::path name = lower_case(path);
  const std::string extension = (name.extension() == ".gz" ? name.stem() : name).extension();
  for (const FileFormat& format : file_formats()) {
    if (!extension.empty() && std::ranges::count(format.extensions, extension.substr(1)) > 0)
      return format.read_as;
  }
  return "";
}

// Is the line a whole JSON object that is a table's row? A whole network may be on one line too, and does not
// count.
bool is_json_row(std::string_view line) {
  if (!line.ends_with('}') || std::ranges::count(line, '[') + std::ranges::count(line, '{') > 100)
    return false;
  JsonTree tree;
  try {
    tree.parse(std::string(line));
  } catch (const nlohmann::json::exception&) {
    return false;
  } catch (const JsonTree::RepeatedKey&) {
    return false;
  }
  const nlohmann::json& object = tree.value();
  if (!object.is_object() || object.contains("constraints") || object.contains("edges")) return false;
  std::vector<std::string> keys;
  for (const auto& [key, value] : object.items()) keys.push_back(key);
  return is_header(keys, false);
}

bool starts_turtle(std::string_view line, const std::vector<std::string_view>& words) {
  const std::string first = lower_case(words[0]);
  if (first == "@prefix" || first == "@base") return true;
  if (first == "prefix" || first == "base")
    return words.back().starts_with('<') && line.ends_with('>') &&
           (words.size() == 2 || words[1].ends_with(':'));
  // A subject may stand on a line of its own. It is known by its IRI, since no XML tag has such a name.
  if (words.size() == 1 && first.starts_with('<') && first.ends_with('>') &&
      (first.find("://") != std::string::npos || first.starts_with("<urn:")))
    return first.find('>') + 1 == first.size();
  return words.size() >= 3 &&
         (words[1].starts_with("<http") || (words[1] == "a" && words[2].starts_with("<http"))) &&
         (line.ends_with('.') || line.ends_with(';'));
}

// Does the line start as Turtle's "[] <p> <o> ." or "[ <p> <o> ] ." does?
bool starts_blank_node(std::string_view line) {
  const std::size_t next = line.find_first_not_of("[] \t");
  return next != std::string_view::npos && (line[next] == '<' || line.substr(next).starts_with("a <"));
}

bool starts_dot(std::string_view line, const std::vector<std::string_view>& words) {
  const std::string keyword = lower_case(words[words.size() > 1 && lower_case(words[0]) == "strict" ? 1 : 0]);
  const auto holds = [&](std::string_view part) { return line.find(part) != std::string_view::npos; };
  if (!is_among(keyword.substr(0, keyword.find('{')), "digraph graph")) return false;
  return holds("{") ? !holds("}") || holds("->") || holds("--") : words.size() <= 2;
}

std::string format_of_line(std::string_view line) {
  const std::vector<std::string_view> words = split_words(line.substr(0, 4096));
  const std::string first = lower_case(line.substr(0, 16));
  if (is_csp_header(line)) return "csp";
  if (first.starts_with('{')) return is_maven_document(line) || is_json_row(line) ? "jsonl" : "json";
  if (first.starts_with('[')) return starts_blank_node(line) ? "turtle" : "json";
  if (first.starts_with("<?xml") || first.starts_with("<timeml") || first.starts_with("<!") ||
      first.starts_with("<rdf:rdf") ||
      (first.starts_with('<') && line.find(" xmlns") != std::string_view::npos))
    return "timeml";
  if (starts_turtle(line, words)) return "turtle";
  // A typed statement can have names in angle brackets too, but only XML has a lone tag, an attribute or a
  // closing tag.
  if (first.starts_with('<') && line.ends_with('>') &&
      (words.size() == 1 || line.find("=\"") != std::string_view::npos ||
       line.find("</") != std::string_view::npos))
    return "timeml";
  return starts_dot(line, words) ? "dot" : "";
}

// Comments in DIMACS, SparQ and DOT could be lines of other formats, so this looks at what follows them.
std::string format_past_comments(LineReader ahead) {
  std::string marks = "c;/";  // the comment marks that have started every line so far
  while (!marks.empty() && ahead.next_content()) {
    const std::string_view line = trimmed(ahead.line());
    const std::vector<std::string_view> words = split_words(line.substr(0, 4096));
    if (marks.starts_with('c') && is_dimacs_header(line)) return std::string(words[1]);
    if (marks.starts_with('c') && words.size() > 1 && words[0] == "h" && words.back() == "0" &&
        parse_number(words[1]))
      return "wcnf";
    if (marks.find(';') != std::string::npos && line.starts_with('(')) {
      if (const std::string foreign = about_foreign_text(line); !foreign.empty()) ahead.fail(line, foreign);
      return "sparq";
    }
    if (marks.ends_with('/') && starts_dot(line, words)) return "dot";
    std::erase_if(marks, [&](char mark) { return mark != line.front(); });
  }
  return "";
}

}  // namespace

std::string detect_format(const std::string& path, const ParserInput& input) {
  const std::string by_extension = format_of_extension(path);
  LineReader& lines = *input.lines;
  if (lines.next()) {
    if (const std::string foreign = about_foreign_text(lines.line()); !foreign.empty())
      lines.fail(lines.line(), foreign);
    lines.repeat();
  }
  if (by_extension == "csv" || (!input.options->columns.empty() && by_extension.empty())) return "csv";
  if (!lines.next_content()) return by_extension.empty() ? "qcn" : by_extension;
  lines.repeat();
  std::string format = by_extension == "jsonl" ? by_extension : format_of_line(trimmed(lines.line()));
  // Turtle may start with [ or <, which otherwise show JSON and XML. So here the extension decides.
  if (by_extension == "turtle" && is_among(format, "json timeml") && !lines.line().starts_with("<?xml") &&
      lower_case(lines.line()).find("<rdf:rdf") == std::string::npos &&
      !trimmed(lines.line()).starts_with('{'))
    format = by_extension;
  if (format.empty()) format = format_past_comments(lines.ahead());
  if (format.empty() && looks_like_table(lines.ahead(), *input.vocabulary, by_extension.empty()))
    format = "csv";
  if (format.empty()) format = by_extension;
  return format.empty() ? "qcn" : format;
}

}  // namespace qcn
