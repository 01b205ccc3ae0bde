#pragma once

#include <vector>

#include "base/input/whole_text.hpp"

namespace qcn {

// The terms and punctuation of Turtle, without comments, as byte ranges of the text. Serd does the parsing,
// but tells no places and sets no limit on depth. This throws an Error if the text is nested too deeply.
std::vector<ByteRange> turtle_tokens(const WholeText& whole);

// What to cut so that the statements with these objects go, and the rest is still Turtle. Each object is one
// token.
std::vector<ByteRange> turtle_cuts(const WholeText& text, const std::vector<ByteRange>& objects);

}  // namespace qcn
