#include "base/system/output_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "base/text/text.hpp"
#include "base/text/unicode.hpp"
#include "qcn/write.hpp"

namespace qcn {

FileFormat file_format(const std::string& name) {
  const auto found = std::ranges::find(file_formats(), name, &FileFormat::name);
  return found == file_formats().end() ? FileFormat{name, {}} : *found;
}

std::string format_for_output(const std::string& path) {
  const std::string name = lower_case(std::filesystem::path(path).filename().string());
  const std::size_t dot = name.rfind('.');
  const std::string extension = dot == std::string::npos ? "" : name.substr(dot + 1);
  for (const FileFormat& format : file_formats()) {
    if (std::ranges::count(format.extensions, extension) > 0) return format.name;
  }
  if (extension == "htm") return "html";
  return is_among(extension, "html yaml yml rdf owl xls xlsx ods doc docx pdf svg png gz bz2 xz zip")
             ? extension
             : "";
}

void require_one_calculus(const std::string& format, const Calculus& first, const Calculus& other) {
  if (first.source() != other.source() && file_format(format).holds_one_calculus)
    throw Error(fmt::format("a {} file holds networks of one calculus, and these are of {} and {}", format,
                            printable(first.name()), printable(other.name())));
}

std::vector<std::string> writable_format_names() {
  std::vector<std::string> names;
  for (const WritableFormat& format : writable_formats()) names.push_back(format.name);
  return names;
}

std::string format_for(const std::string& path, const std::string& asked) {
  std::string promised = format_for_output(path);
  if (promised.empty() || promised == asked ||
      (file_format(promised).is_formula && file_format(asked).is_formula))
    return asked;
  if (file_format(promised).is_table && file_format(promised).read_as == asked) return promised;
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
