#include <algorithm>

#include "base/input/gzip.hpp"
#include "files/formats/fingerprint.hpp"
#include "files/formats/input_file.hpp"
#include "files/formats/write_back.hpp"
#include "files/typed/qcn_text.hpp"
#include "qcn/edit.hpp"

namespace qcn {
namespace {

struct Reading {
  std::uint64_t fingerprint = 0;
  std::size_t lone_variables = 0;
};

Naming naming_in(const SourceFile& source) { return format_named(source.options.format).naming; }

// Reads these bytes with the options that the source was read with.
Reading reading_of(const std::string& bytes, const SourceFile& source) {
  ReadOptions options = source.options;
  options.keep_source = false;
  Reading reading;
  try {
    InputFile file(source.path, open_text(source.name, bytes), options, source.side_events);
    while (const std::optional<NetworkData> network = file.next()) {
      reading.fingerprint += fingerprint(*network, std::vector<bool>(network->size()), naming_in(source));
      reading.lone_variables += count_lone_variables(*network);
    }
  } catch (const EmptyInput&) {
    return {};  // an empty file is right if every constraint was dropped
  } catch (const Error& error) {
    throw placed(error, {source.name}, "nothing is written, since what is left could not be read: ");
  }
  return reading;
}

}  // namespace

FileEditor::FileEditor(const Network& network) : source_(network.data().provenance.source) {
  if (!source_) throw Error("this network's file was not kept");
}

bool FileEditor::drop(const Network& network, const std::vector<ConstraintId>& constraints) {
  const NetworkData& data = network.data();
  if (data.provenance.source != source_ || data.provenance.first_unquoted() != data.size())
    throw Error("this network is not as it was read from the file");
  std::vector<bool> is_dropped(data.size());
  const std::uint64_t as_read = fingerprint(data, is_dropped, naming_in(*source_));
  for (const ConstraintId id : constraints) {
    const ConstraintIndex index = checked_index(id, data);
    const ByteRange cut = data.provenance.quotation(index).bytes;
    if (index < data.provenance.first_of_side_events && cut.begin == cut.end) return false;
    is_dropped[index] = true;
  }
  for (ConstraintIndex index = 0; index < data.size(); ++index) {
    if (!is_dropped[index]) continue;
    if (index < data.provenance.first_of_side_events) {
      const ByteRange cut = data.provenance.quotation(index).bytes;
      cuts_.emplace_back(cut.begin, cut.end);
    } else {
      cells_to_mend_.push_back(
          printable(data.provenance.place_of(index) + ": " + constraint_text(data, index)));
    }
  }
  fingerprint_as_read_ += as_read;
  fingerprint_of_rest_ += constraints.empty() ? as_read : fingerprint(data, is_dropped, naming_in(*source_));
  lone_variables_ += count_lone_variables(data);
  return true;
}

std::string FileEditor::bytes(bool gzip, const Notify& notify) const {
  std::vector<ByteRange> spans;
  for (const auto& [begin, end] : cuts_) spans.push_back({begin, end});
  std::string rest = without_spans(*source_, std::move(spans));
  if (!cuts_.empty()) {
    const Reading back = reading_of(rest, *source_);
    // The caller may have passed only some of the file's networks to drop(). The others must then read back
    // unchanged.
    const auto of_others = [&] {
      return reading_of(source_->bytes, *source_).fingerprint - fingerprint_as_read_;
    };
    if (back.lone_variables < lone_variables_ ||
        (back.fingerprint != fingerprint_of_rest_ && back.fingerprint != fingerprint_of_rest_ + of_others()))
      throw Error({source_->name},
                  "nothing is written, since what is left would be read otherwise: what is dropped may be "
                  "all that shows the calculus, the columns, the time zone or that a variable is an instant; "
                  "state that, or write another format, such as .qcn");
  }
  for (const std::string& cell : cells_to_mend_)
    tell(notify, "the table of events is not changed, so mend or clear this cell of it: " + cell);
  return gzip ? gzipped(rest) : rest;
}

std::vector<std::string> FileEditor::inputs() const {
  std::vector<std::string> paths{source_->path};
  if (!source_->options.events.empty()) paths.push_back(source_->options.events);
  if (source_->options.calculus) paths.push_back(source_->options.calculus->source());
  return paths;
}

}  // namespace qcn
