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
  bool lone_variables = true;  // variables that no constraint mentions
  bool repeated_pairs = true;  // several constraints on one pair, and self-links
  bool kinds = false;          // instants and dates
  bool gaps = false;           // a network with any is refused by the other formats
};

// How much of a file must be read before the meaning of a network's relation names is settled.
enum class NamesSettled {
  by_the_parser,    // the parser has seen all the names before it gives a network
  in_each_network,  // just that network, since each has its own calculus
  when_enough,      // as many further networks as it takes
  at_the_end        // the whole file
};

// Who chose the variables' names.
enum class Naming {
  typed,   // a person, who may have meant a date or an amount
  cells,   // the same, in a table that a spreadsheet may have saved
  given,   // a person or a program, in a form that leaves no doubt
  derived  // the reader, from the first mention
};

// All that qcn knows of one format. Other code should ask this entry, and not compare the names of formats.
struct Format {
  FileFormat shown;

  Parser (*parser)(const ParserInput&) = nullptr;  // null for a formula, or if it is read as another format
  OpenRows rows = nullptr;  // set if the format can hold a table, which may be read twice
  NamesSettled names_settled = NamesSettled::by_the_parser;
  Naming naming = Naming::given;

  // This is null for the formats of formulas, since writing those takes an engine.
  std::string (*write)(const NetworkData&, const WriteOptions&) = nullptr;
  FormatHolds holds = {};
  bool (*holds_these_names)(const NetworkData&) = nullptr;  // null if `holds.names` alone decides

  // For writing back: given the sorted byte ranges of the dropped constraints, this gives all that must be
  // cut with them. It is null if the ranges alone will do.
  std::vector<ByteRange> (*cuts)(const WholeText&, const std::vector<ByteRange>&) = nullptr;
};

std::span<const Format> formats();

// A format of this name must exist.
const Format& format_named(std::string_view name);

}  // namespace qcn
