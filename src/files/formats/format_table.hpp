#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/input/whole_text.hpp"
#include "files/tables/rows.hpp"
#include "files/vocabulary/parser.hpp"
#include "qcn/formats.hpp"
#include "qcn/write.hpp"

namespace qcn {

// What a format holds besides the constraints.
struct FormatHolds {
  bool names = false;
  bool weights = false;
  bool groups = false;
  bool hard_marks = false;
  bool lone_variables = true;  // those that no constraint mentions
  bool repeated_pairs = true;  // and self-links
  bool kinds = false;          // instants and dates
};

// Which relation names decide what those of a network mean.
enum class NamesSettled {
  by_the_parser,    // it has seen them all before it gives a network
  in_each_network,  // its own, since each has its own calculus
  when_enough,      // those of as many further networks as it takes
  at_the_end        // all those of the file
};

// Who chose the variables' names.
enum class Naming {
  typed,   // a person, who may have meant a date or an amount
  cells,   // the same, in a table that a spreadsheet may have saved
  given,   // a person or a program, in a form that leaves no doubt
  derived  // the reader, from the first mention
};

// All that qcn knows of one format. The rest of the code asks this, and compares no names.
struct Format {
  FileFormat shown;

  Parser (*parser)(const ParserInput&) = nullptr;  // null for a formula, and if it is read as another format
  OpenRows rows = nullptr;                         // if it can hold a table, which may be read twice
  NamesSettled names_settled = NamesSettled::by_the_parser;
  Naming naming = Naming::given;

  // Null for a formula, which takes an engine to write.
  std::string (*write)(const NetworkData&, const WriteOptions&) = nullptr;
  FormatHolds holds = {};
  bool (*holds_these_names)(const NetworkData&) = nullptr;  // null if it holds any

  // For writing back: all that must go with the constraints at these sorted spans. Null if nothing must.
  std::vector<ByteRange> (*cuts)(const WholeText&, const std::vector<ByteRange>&) = nullptr;
};

std::span<const Format> formats();

// There must be one of this name.
const Format& format_named(std::string_view name);

}  // namespace qcn
