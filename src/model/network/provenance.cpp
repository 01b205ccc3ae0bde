#include "model/network/provenance.hpp"

#include <fmt/format.h>

namespace qcn {

Quotation Provenance::quotation(ConstraintIndex index) const {
  if (index >= text_ends_.size()) return {};
  const std::size_t start = index == 0 ? 0 : text_ends_[index - 1];
  return {std::string_view(texts_).substr(start, text_ends_[index] - start),
          index < bytes_.size() ? bytes_[index] : ByteRange()};
}

std::string Provenance::place_of(ConstraintIndex index) const {
  const auto [line, is_from_events] = origin(index);
  if (is_from_events) return fmt::format("{} line {}", events_file, line);
  return line != 0 ? "line " + std::to_string(line) : "constraint " + std::to_string(index + 1);
}

void Provenance::note(ConstraintIndex index, Origin origin) {
  if (origin.line == 0 && !origin.is_from_events) return;
  lines_.resize(index);
  lines_.push_back(origin.line);
  if (!origin.is_from_events) return;
  from_events_.resize(index);
  from_events_.push_back(true);
}

void Provenance::note(ConstraintIndex index, const Quotation& quotation) {
  text_ends_.resize(index, texts_.size());
  text_ends_.push_back(texts_.append(quotation.text).size());
  if (quotation.bytes == ByteRange()) return;
  bytes_.resize(index);
  bytes_.push_back(quotation.bytes);
}

}  // namespace qcn
