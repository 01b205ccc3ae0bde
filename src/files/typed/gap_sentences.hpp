#pragma once

#include <optional>
#include <span>
#include <string>

#include "files/typed/sentences.hpp"
#include "model/network/gap.hpp"

namespace qcn {

// A line that gives a length or a gap, such as "b starts 2 days after a ends". docs/amounts.md has the
// grammar.
struct GapSentence {
  QcnToken subject;
  QcnToken object;  // for a length, the subject again
  GapData gap;
  bool is_from_the_subject = false;
  OpenGap open = {};
  bool is_plain = true;  // false if some word could as well have been meant as part of a name
};

// Gives nothing if the line is no such sentence. Throws an Error, with no place, if it is one that cannot be
// read.
std::optional<GapSentence> read_gap_sentence(std::span<const QcnToken> tokens, PredicateFinder& finder,
                                             const Variables& names);

// For a line that has no reading: what is wrong with its amount, if it seems meant as a length. Otherwise
// empty.
std::string about_unread_length(std::span<const QcnToken> tokens);

}  // namespace qcn
