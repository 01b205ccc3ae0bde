#include "qcn/read.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <system_error>

#include "base/text/network_name.hpp"
#include "files/dates/date_forms.hpp"
#include "files/formats/folder.hpp"
#include "files/formats/input_file.hpp"
#include "files/tables/columns.hpp"
#include "qcn/solve.hpp"
#include "qcn/when.hpp"

namespace qcn {
namespace {

constexpr const char* text_name = "<text>";

ByteSource source_of(std::string_view text, const Control& control) {
  return open_text(text_name, std::string(text), Stop(control));
}

// Only solving shows that a file's dates contradict it, so strict reading tests that here and not in a
// reader.
Network checked(NetworkData data, const InputFile& file, const Control& control) {
  Network network = published(std::move(data));
  if (file.is_strict() && contradicts_its_dates(network, control) &&
      solve(network, {}, control).verdict == Verdict::consistent)
    throw Error(advised(
        {network.file()},
        fmt::format("refused in strict reading: {} is consistent only because its dates are not counted; ",
                    in_quotes(network.name())),
        advice::count_the_dates));
  return network;
}

Network only_network(const std::string& path, ByteSource source, const ReadOptions& options,
                     const Control& control) {
  const std::string name = source.name;
  InputFile file(path, std::move(source), options);
  Network network = checked(file.next().value(), file, control);
  if (file.next()) throw Error({name}, "there is more than one network; a NetworkReader reads them all");
  return network;
}

}  // namespace

Network read_network(const std::string& path, const ReadOptions& options, const Control& control) {
  return only_network(path, open_file(path, Stop(control)), options, control);
}

Network parse_network(std::string_view text, const ReadOptions& options, const Control& control) {
  return only_network(text_name, source_of(text, control), options, control);
}

std::vector<Network> read_documents(const std::string& path, const ReadOptions& options,
                                    const Control& control) {
  const Stop stop(control);
  Notices notices(options);
  std::error_code absent;
  const bool is_folder = std::filesystem::is_directory(path, absent);
  std::vector<Network> networks;
  for (const std::string& file : is_folder ? network_files_in(path, notices) : std::vector{path}) {
    stop.check();
    InputFile input(file, open_file(file, stop), options);
    while (std::optional<NetworkData> network = input.next()) {
      // In a folder, a file's name is that of its document.
      if (is_folder && network->name == default_network_name(file))
        network->name = without_extensions(network->name);
      networks.push_back(published(std::move(*network)));
    }
  }
  return networks;
}

std::vector<Scores> read_scores(const std::string& path, const ReadOptions& options, const Control& control) {
  return InputFile(path, open_file(path, Stop(control)), options).scores();
}

std::vector<Network> parse_networks(std::string_view text, const ReadOptions& options,
                                    const Control& control) {
  InputFile file(text_name, source_of(text, control), options);
  std::vector<Network> networks;
  while (std::optional<NetworkData> network = file.next())
    networks.push_back(checked(std::move(*network), file, control));
  return networks;
}

std::vector<Scores> parse_scores(std::string_view text, const ReadOptions& options, const Control& control) {
  return InputFile(text_name, source_of(text, control), options).scores();
}

std::optional<Stretch> read_date(std::string_view text, const ReadOptions& options) {
  const bool is_marked = text.starts_with('@');
  if (is_marked && !calendar::is_marked_date(text)) return std::nullopt;
  Notices notices(options);
  const auto date = calendar::DateReader(options, notices).read(text.substr(is_marked ? 1 : 0), {});
  return date ? std::optional(date->stretch) : std::nullopt;
}

std::vector<std::string> column_roles(const std::vector<std::string>& header, const ReadOptions& options) {
  if (const std::optional<EventColumns> events = event_columns_named(header, options)) {
    std::vector<std::string> roles(header.size(), "-");
    roles[events->names.front()] = "name";
    if (const std::optional<std::size_t> place = events->places[EventColumns::document])
      roles[*place] = "document";
    return roles;
  }
  return columns_named(header, options).roles();
}

NetworkReader::NetworkReader(const std::string& path, const ReadOptions& options, const Control& control)
    : stop_(std::make_unique<Stop>(control)),
      file_(std::make_unique<InputFile>(path, open_file(path, Stop::following(*stop_)), options)) {}
NetworkReader::NetworkReader(NetworkReader&& other) noexcept = default;
NetworkReader& NetworkReader::operator=(NetworkReader&& other) noexcept = default;
NetworkReader::~NetworkReader() = default;

std::optional<Network> NetworkReader::next(const Control& control) {
  *stop_ = Stop(control);
  std::optional<NetworkData> network = file_->next();
  return network ? std::optional(checked(std::move(*network), *file_, control)) : std::nullopt;
}

const std::string& NetworkReader::format() const { return file_->format(); }

std::optional<Formula> NetworkReader::next_formula(const Control& control) {
  *stop_ = Stop(control);
  return file_->next_formula();
}

}  // namespace qcn
