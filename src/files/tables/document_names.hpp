#pragma once

#include <unordered_set>

#include "base/errors/error.hpp"
#include "base/errors/notices.hpp"

namespace qcn {

// A slip in a document's name takes its row out of that document, which can hide a conflict.
class DocumentNames {
 public:
  // Call this at each document's first row. It tells of a name that differs from an earlier one only in case,
  // spacing or a final point.
  void note(const std::string& name, const Location& where, Notices& notices);

 private:
  std::unordered_set<std::size_t> hashes_;
};

}  // namespace qcn
