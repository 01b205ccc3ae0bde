#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "base/input/line_reader.hpp"
#include "model/calculus/calculus.hpp"

namespace qcn {

// Where each entry of the tables was read, so that a broken law can name it.
struct TableOrigins {
  std::string converse_file;
  std::vector<std::size_t> converse_lines;
  std::string composition_file;
  std::vector<std::size_t> composition_lines;  // indexed as the table is
};

// Reads GQR's table files into a definition. The converse file comes first, since it names the relations.
class TableReader {
 public:
  explicit TableReader(CalculusDefinition& definition) : definition_(&definition) {}

  void read_converses(LineReader& lines);
  void read_composition(LineReader& lines);
  void read_weights(LineReader& lines);
  [[nodiscard]] std::vector<Relation> read_class(LineReader& lines) const;

  [[nodiscard]] BaseRelation find(std::string_view symbol, const Location& where) const;
  [[nodiscard]] const TableOrigins& origins() const { return origins_; }

 private:
  [[nodiscard]] BaseRelation find(std::string_view symbol, const LineReader& lines) const;
  [[nodiscard]] Relation parse_relation(std::string_view text, const LineReader& lines) const;

  CalculusDefinition* definition_;
  TextMap<BaseRelation> by_symbol_;
  TableOrigins origins_;
};

}  // namespace qcn
