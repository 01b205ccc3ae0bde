#include "qcn/read.hpp"

#include "formats/input_file.hpp"

namespace qcn {
namespace {

Network only_network(const std::string& path, ByteSource source, const ReadOptions& options) {
  const std::string name = source.name;
  InputFile file(path, std::move(source), options);
  Network network = published(file.next().value());
  if (file.next()) throw Error({name}, "there is more than one network; a NetworkReader reads them all");
  return network;
}

}  // namespace

Network read_network(const std::string& path, const ReadOptions& options, const Control& control) {
  return only_network(path, open_file(path, Stop(control)), options);
}

Network parse_network(std::string_view text, const ReadOptions& options, const Control& control) {
  const std::string name = "<text>";
  return only_network(name, open_text(name, std::string(text), Stop(control)), options);
}

std::vector<Scores> read_scores(const std::string& path, const ReadOptions& options, const Control& control) {
  return InputFile(path, open_file(path, Stop(control)), options).scores();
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
  return network ? std::optional(published(std::move(*network))) : std::nullopt;
}

const std::string& NetworkReader::format() const { return file_->format(); }

std::optional<Formula> NetworkReader::next_formula(const Control& control) {
  *stop_ = Stop(control);
  return file_->next_formula();
}

}  // namespace qcn
