#include "system/output_names.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <map>

#include "qcn/write.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace qcn {

std::string format_of_extension(const std::string& path) {
  const std::string name = lower_case(std::filesystem::path(path).filename().string());
  const std::size_t dot = name.rfind('.');
  std::string extension = dot == std::string::npos ? "" : name.substr(dot + 1);
  const std::map<std::string, std::string> other_spellings{{"lisp", "sparq"}, {"gv", "dot"},
                                                           {"smt", "smt2"},   {"tml", "timeml"},
                                                           {"htm", "html"},   {"ndjson", "jsonl"}};
  if (other_spellings.contains(extension)) return other_spellings.at(extension);
  std::vector<std::string> known = writable_format_names();
  for (const std::string_view foreign : split_words("html xml timeml jsonl yaml yml ttl nt rdf owl wcnf xls "
                                                    "xlsx ods doc docx pdf svg png gz bz2 xz zip"))
    known.emplace_back(foreign);
  return std::ranges::count(known, extension) > 0 ? extension : "";
}

std::vector<std::string> writable_format_names() {
  std::vector<std::string> names;
  for (const WritableFormat& format : writable_formats()) names.push_back(format.name);
  return names;
}

std::string format_for(const std::string& path, const std::string& asked) {
  std::string promised = format_of_extension(path);
  if (promised.empty() || promised == asked || (promised.ends_with("cnf") && asked.ends_with("cnf")))
    return asked;
  if (promised == "tsv" && asked == "csv") return promised;
  if (!asked.empty())
    throw Error({path},
                fmt::format("the name says {}, but the output is {}; choose another name", promised, asked));
  const std::vector<std::string> writable = writable_format_names();
  if (std::ranges::count(writable, promised) > 0) return promised;
  throw Error({path}, fmt::format("the name says {}, which qcn cannot write; end it in one of .{}", promised,
                                  joined(writable, ", .")));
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

std::string distinct_document(const std::string& name, std::set<std::string>& taken) {
  const std::string plain = composed(printable(trimmed(with_plain_spaces(name))));
  std::string distinct = plain;
  while (distinct.empty() || !taken.insert(distinct).second)
    distinct = fmt::format("{} ({})", distinct.empty() ? "network" : distinct, taken.size() + 1);
  return distinct;
}

}  // namespace qcn
