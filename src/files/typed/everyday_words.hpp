#pragma once

#include <vector>

#include "base/errors/notices.hpp"
#include "files/typed/qcn_tokens.hpp"

namespace qcn {

// Tells of typed lines that qcn reads in just one way, but not the way that everyday writing would mean them.
class EverydayWords {
 public:
  // The lines and the notices must outlive this.
  EverydayWords(const LineReader& lines, Notices& notices) : lines_(&lines), notices_(&notices) {}

  // Call this for the current line if its `relation` is in no braces and stands between two whole variables.
  void look_at_relation(std::string_view relation, const QcnToken& last);
  void look_at_comment(const QcnToken& last) const;

  // Someone who writes sentences may not know that a word is one of Allen's terms.
  void note_sentence() { has_sentences_ = true; }

  void end_network();

 private:
  const LineReader* lines_;
  Notices* notices_;
  bool has_sentences_ = false;
  std::vector<std::size_t> lines_with_overlaps_;
  std::vector<std::size_t> lines_with_not_before_;
};

}  // namespace qcn
