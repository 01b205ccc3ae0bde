#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// The parts of a figure that stands alone. It has no style sheet and no colours, so that any program draws it
// alike.
namespace qcn::svg {

constexpr double margin = 10;
constexpr double line_height = 16;

// A generous guess at the width of a text in letters of 12 pixels, since the reader's font is not known.
double width_of(std::string_view text);

// A text of more than that many characters loses its middle, since names often differ only at their ends.
std::string shortened(std::string text, std::size_t most);

// `words` are escaped, and `attributes` are not.
std::string text(double x, double y, std::string_view words, std::string_view attributes = "");

// Breaks the words into lines of that width, and moves `y` past them. Leading spaces become an indent, and a
// word that is longer than a line is shortened.
std::string paragraph(std::string_view words, double width, double& y, std::string_view attributes = "");

std::string document(double width, double height, std::string_view title, std::string_view body);

}  // namespace qcn::svg
