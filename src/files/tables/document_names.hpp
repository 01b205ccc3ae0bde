#pragma once

#include <unordered_set>

#include "base/errors/error.hpp"
#include "base/errors/notices.hpp"

namespace qcn {

// A slip in a document's name takes its row out of that document, which can hide a conflict.
class DocumentNames {
 public:
  // For each name at its first row. Tells of one that differs from an earlier only in case, spacing or a last
  // point.
  void note(const std::string& name, const Location& where, Notices& notices);

 private:
  std::unordered_set<std::size_t> hashes_;
};

}  // namespace qcn
