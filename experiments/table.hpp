#pragma once

#include <string>
#include <vector>

namespace qcn {

// A column may have parts, such as median, mean and maximum. They share a cell, except in CSV.
struct Table {
  struct Column {
    std::string name;
    std::vector<std::string> parts = {};
  };
  using Cell = std::vector<std::string>;  // one text for each part; empty if there is no value

  std::string title;
  std::vector<Column> columns;
  std::vector<std::vector<Cell>> rows = {};
};

// Each of these functions escapes the table's text.
std::string to_markdown(const Table& table);
std::string to_latex(const Table& table);
std::string to_csv(const Table& table);

std::string markdown_text(std::string_view text);

}  // namespace qcn
