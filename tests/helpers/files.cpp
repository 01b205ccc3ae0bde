#include "helpers/files.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace qcn::test {

std::string source_path(const std::string& relative) { return QCN_SOURCE_DIR "/" + relative; }

std::string read_text(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

Scratch::Scratch() {
  std::string pattern = std::filesystem::temp_directory_path() / "qcn-test-XXXXXX";
  folder_ = mkdtemp(pattern.data());
}

Scratch::~Scratch() { std::filesystem::remove_all(folder_); }

std::string Scratch::write(const std::string& name, const std::string& text) const {
  std::filesystem::create_directories((folder_ / name).parent_path());
  std::ofstream(path(name)) << text;
  return path(name);
}

std::string beside_command(const std::string& name) {
  return std::filesystem::path(QCN_COMMAND).replace_filename(name);
}

std::vector<std::string> qcn_command(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), QCN_COMMAND);
  return arguments;
}

ProcessResult run_qcn(std::vector<std::string> arguments, const std::string& input) {
  return Process(qcn_command(std::move(arguments)), input).wait();
}

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

std::vector<nlohmann::json> json_lines(const std::string& text) {
  std::vector<nlohmann::json> objects;
  for (const std::string& line : lines_of(text)) objects.push_back(nlohmann::json::parse(line));
  return objects;
}

}  // namespace qcn::test
