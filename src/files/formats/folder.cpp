#include "files/formats/folder.hpp"

#include <algorithm>
#include <filesystem>
#include <system_error>

#include "base/errors/error.hpp"
#include "base/text/text.hpp"
#include "qcn/formats.hpp"

namespace qcn {
namespace {

std::string last_extension(const std::string& name) {
  const std::size_t dot = name.rfind('.');
  return dot == std::string::npos ? "" : lower_case(name.substr(dot + 1));
}

bool is_format_extension(const std::string& extension) {
  return std::ranges::any_of(file_formats(), [&](const FileFormat& format) {
    return std::ranges::count(format.extensions, extension) > 0;
  });
}

bool is_named_like_a_format(const std::string& path) {
  const std::string extension = last_extension(path);
  return is_format_extension(extension == "gz" ? last_extension(path.substr(0, path.size() - 3)) : extension);
}

}  // namespace

std::vector<std::string> network_files_in(const std::string& folder, Notices& notices) {
  std::vector<std::string> paths;
  std::error_code failure;
  for (std::filesystem::recursive_directory_iterator entry(folder, failure), end; !failure && entry != end;
       entry.increment(failure)) {
    std::error_code dangling;
    if (entry->path().filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (!entry->is_directory(dangling)) {
      paths.push_back(entry->path());
    }
  }
  if (failure) throw Error({folder}, "cannot read the folder: " + failure.message());
  if (paths.empty()) throw Error({folder}, "the folder has no files");
  std::ranges::sort(paths);
  const auto others = std::ranges::stable_partition(paths, is_named_like_a_format);
  if (others.empty() || others.size() == paths.size()) return paths;
  notices.tell(NoticeKind::passed_over, {folder},
               "files whose names end like no format's are passed over: {}, such as {}", others.size(),
               in_quotes(std::filesystem::path(others.front()).filename().string()));
  paths.resize(paths.size() - others.size());
  return paths;
}

std::string without_extensions(std::string name) {
  for (std::string extension = last_extension(name);
       is_among(extension, "gz txt te3input") || is_format_extension(extension);
       extension = last_extension(name))
    name.erase(name.rfind('.'));
  return name;
}

}  // namespace qcn
