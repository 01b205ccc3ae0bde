#pragma once

#include <string>
#include <vector>

namespace qcn {

struct FileFormat {
  std::string name;
  std::vector<std::string> extensions;  // without their point
  std::string read_as = {};             // for ReadOptions::format; empty if it is not read
  bool is_written = false;          // can qcn write it from scratch? A FileEditor works on any that is read
  bool holds_many = false;          // can a file hold several networks?
  bool holds_one_calculus = false;  // must all the networks of a file have the same calculus?
  bool is_table = false;            // then its networks are told apart by a column of documents
  bool is_formula = false;
};

const std::vector<FileFormat>& file_formats();

}  // namespace qcn
