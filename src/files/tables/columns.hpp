#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "qcn/read.hpp"

namespace qcn {

enum class Role { document, from, relation, to, weight, group, hard, calculus };
constexpr std::array<std::string_view, 8> role_names{"document", "from",  "relation", "to",
                                                     "weight",   "group", "hard",     "calculus"};

// The usual names of the column of documents, folded.
constexpr std::string_view document_names = "document doc docid documentid docname file filename";

// What the columns of a table are for.
struct Columns {
  std::size_t width = 0;
  std::vector<std::string> header = {};  // empty if there is none
  std::array<std::optional<std::size_t>, role_names.size()> places = {};
  // The relation of every row, for a table that has no column for it, such as one with "younger" and "older".
  std::string implied_relation = {};

  [[nodiscard]] std::optional<std::size_t> operator[](Role role) const {
    return places[static_cast<std::size_t>(role)];
  }
  std::optional<std::size_t>& operator[](Role role) { return places[static_cast<std::size_t>(role)]; }
  [[nodiscard]] bool has_role(std::size_t place) const;
  // The role of each column, as ReadOptions::columns would give it.
  [[nodiscard]] std::vector<std::string> roles() const;
  [[nodiscard]] std::string listed() const;
};

// A header's cells, folded, without their quotes and without the # that makes a comment of the line.
std::vector<std::string> plain_names(const std::vector<std::string>& header);

// The places in `names` of the words of `wanted`, which are parted by spaces, in the order of `wanted`.
std::vector<std::size_t> places_of(const std::vector<std::string>& names, std::string_view wanted);

// Do the cells name the two variables and, unless `needs_relation` is false, the relation?
bool is_header(const std::vector<std::string>& cells, bool needs_relation = true);

// Finds the columns by the names in a header. Throws an Error, with no place, if the names leave a doubt.
Columns columns_named(const std::vector<std::string>& header, const ReadOptions& options);

// Takes the columns from ReadOptions::columns.
Columns columns_listed(const ReadOptions& options);

// The error for a table that needs ReadOptions::columns. The error has no place.
Error in_doubt(const std::string& doubt, const Columns& guess);

}  // namespace qcn
