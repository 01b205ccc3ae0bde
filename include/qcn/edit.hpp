#pragma once

#include <memory>
#include <string>
#include <vector>

#include "qcn/network.hpp"

namespace qcn {

struct SourceFile;

// Gives people their own file back, less some constraints. All else stays byte for byte: other columns,
// comments, text, line ends and the encoding.
class FileEditor {
 public:
  // For the file that this network was read from, with ReadOptions::keep_source. Throws an Error for any
  // other.
  explicit FileEditor(const Network& network);

  // Call it once for each network of the file. False, with nothing dropped, if a constraint cannot be cut out
  // by itself, as one edge of DOT's "a -> b -> c".
  [[nodiscard]] bool drop(const Network& network, const std::vector<ConstraintId>& constraints);

  // The result is read again, and `notify` is told if it would now be understood otherwise: the dropped rows
  // may have been those that showed the calculus.
  [[nodiscard]] std::string bytes(bool gzip = false, const Notify& notify = {}) const;

 private:
  std::shared_ptr<const SourceFile> source_;
  std::vector<std::pair<std::size_t, std::size_t>> cuts_;
  std::uint64_t digest_ = 0;  // of the constraints that stay
};

}  // namespace qcn
