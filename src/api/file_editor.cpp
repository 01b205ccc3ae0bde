#include "formats/write_back.hpp"
#include "qcn/edit.hpp"
#include "support/gzip.hpp"
#include "support/random.hpp"

namespace qcn {
namespace {

// Without the variables' names, which can depend on the constraint that first mentions them.
std::uint64_t digest_of(const NetworkData& network, ConstraintIndex index) {
  return stable_hash(network.calculus->bracketed(network.relations.get(index)),
                     stable_hash(network.calculus->name()));
}

bool reads_as(std::uint64_t digest, const std::string& bytes, const SourceFile& source) {
  ReadOptions options = source.options;
  options.keep_source = false;
  try {
    InputFile file(source.name, open_text(source.name, bytes), options);
    while (const std::optional<NetworkData> network = file.next()) {
      for (ConstraintIndex index = 0; index < network->size(); ++index) digest -= digest_of(*network, index);
    }
  } catch (const Error&) {
    return false;
  }
  return digest == 0;
}

}  // namespace

FileEditor::FileEditor(const Network& network) : source_(network.data().source) {
  if (!source_) throw Error("this network's file was not kept");
}

bool FileEditor::drop(const Network& network, const std::vector<ConstraintId>& constraints) {
  const NetworkData& data = network.data();
  if (data.source != source_ || data.spans.size() != data.size())
    throw Error("this network is not as it was read from the file");
  std::vector<bool> is_dropped(data.size());
  for (const ConstraintId id : constraints) {
    const ConstraintIndex index = checked_index(id, data);
    if (data.spans[index].begin == data.spans[index].end) return false;
    is_dropped[index] = true;
  }
  for (ConstraintIndex index = 0; index < data.size(); ++index) {
    if (is_dropped[index]) {
      cuts_.emplace_back(data.spans[index].begin, data.spans[index].end);
    } else {
      digest_ += digest_of(data, index);
    }
  }
  return true;
}

std::string FileEditor::bytes(bool gzip, const Notify& notify) const {
  std::vector<Span> spans;
  for (const auto& [begin, end] : cuts_) spans.push_back({begin, end});
  std::string rest = without_spans(*source_, std::move(spans));
  if (notify && !cuts_.empty() && !reads_as(digest_, rest, *source_)) {
    notify(located(
        {source_->name},
        "what is left no longer shows by itself how it is to be read; when you read it, name its calculus, "
        "its relation names or its columns"));
  }
  return gzip ? gzipped(rest) : rest;
}

}  // namespace qcn
