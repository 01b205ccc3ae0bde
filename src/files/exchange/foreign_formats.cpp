#include "files/exchange/foreign_formats.hpp"

#include <fmt/format.h>

#include <array>

#include "base/text/text.hpp"

namespace qcn {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view save_as_csv = "save the sheet as CSV";
constexpr std::string_view unpack = "unpack it first";
constexpr std::string_view export_links =
    "export its links as a table with the columns from, relation and to";

struct Foreign {
  std::string_view mark;
  std::string_view name;
  std::string_view advice;
};

std::string message(const Foreign& format) {
  return fmt::format("this is {}, which qcn does not read; {}", format.name, format.advice);
}

}  // namespace

std::string about_foreign_bytes(std::string_view start) {
  if (start.starts_with("PK\x03\x04")) {
    const auto holds = [&](std::string_view part) { return start.find(part) != std::string_view::npos; };
    if (holds("word/") || holds("opendocument.text"))
      return message({"", "a word processor's document", "save it as plain text"});
    if (holds("xl/") || holds("[Content_Types]") || holds("opendocument"))
      return message({"", "a workbook", save_as_csv});
    return message({"", "a zip archive or a workbook", "unpack it, or save the sheet as CSV"});
  }
  constexpr std::array formats{
      Foreign{"\xD0\xCF\x11\xE0", "an Excel workbook or another Office file", save_as_csv},
      Foreign{"%PDF-", "a PDF", "copy its statements into a text file"},
      Foreign{"{\\rtf", "rich text", "save it as plain text"},
      Foreign{"BZh91AY&", "packed by bzip2", unpack},
      Foreign{"\xFD"
              "7zXZ",
              "packed by xz", unpack},
      Foreign{"\x28\xB5\x2F\xFD", "packed by zstd", unpack},
      Foreign{"7z\xBC\xAF", "a 7-Zip archive", unpack},
      Foreign{"\x1F\x8B", "packed by gzip twice", unpack},
      Foreign{"PAR1\x15", "a Parquet file", "export it as CSV"},
      Foreign{"SQLite format 3\0"sv, "an SQLite database", export_links},
      Foreign{"\x80\x04\x95", "a Python pickle", export_links},
      Foreign{"\x80\x05\x95", "a Python pickle", export_links}};
  for (const Foreign& format : formats) {
    if (start.starts_with(format.mark)) return message(format);
  }
  constexpr std::size_t tar_mark_at = 257;
  const bool is_tar = start.size() > tar_mark_at && start.substr(tar_mark_at).starts_with("ustar") &&
                      start.find('\0') < tar_mark_at;
  return is_tar ? message({"", "a tar archive", unpack}) : "";
}

std::string about_foreign_text(std::string_view line) {
  if (line.starts_with("#FORMAT=WebAnno")) return message({"", "WebAnno TSV", export_links});
  if (line.starts_with("# sent_id =") || line.starts_with("# newdoc"))
    return message({"", "CoNLL-U", export_links});
  if (line.starts_with("(set-logic") || line.starts_with("(set-option") || line.starts_with("(set-info"))
    return message({"", "SMT-LIB", "give it to a solver such as z3"});
  // A line of brat reads "T1<tab>Event 0 5<tab>words".
  const std::vector<std::string_view> words = split_words(line.substr(0, 200));
  const bool is_brat = words.size() >= 5 && words[0].starts_with('T') && parse_unsigned(words[0].substr(1)) &&
                       line[words[0].size()] == '\t' && parse_unsigned(words[2]) &&
                       words[2].data()[-1] == ' ' && is_digit(words[3].front());
  return is_brat ? message({"", "brat's standoff annotation", export_links}) : "";
}

std::string about_foreign_xml(std::string_view root) {
  constexpr std::array formats{Foreign{"rdf", "RDF/XML", "convert it to Turtle, as rapper and riot do"},
                               Foreign{"ontology", "OWL/XML", "save it as Turtle"},
                               Foreign{"data", "Anafora's XML", export_links},
                               Foreign{"xmi", "UIMA's XMI", export_links},
                               Foreign{"gatedocument", "GATE's XML", export_links},
                               Foreign{"graphml", "GraphML", export_links},
                               Foreign{"gexf", "GEXF", export_links},
                               Foreign{"workbook", "a workbook", save_as_csv},
                               Foreign{"html", "a web page", "if it came from a download, get the raw file"}};
  const std::string name = lower_case(root.substr(root.find(':') + 1));
  for (const Foreign& format : formats) {
    if (name == format.mark) return message(format);
  }
  return "this XML has no TimeML element and no TLINK";
}

}  // namespace qcn
