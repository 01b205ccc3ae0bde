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
  // by itself, as one edge of DOT's "a -> b -> c". A date from a table of events beside the file stays in
  // that table, and bytes() tells which cells to mend.
  [[nodiscard]] bool drop(const Network& network, const std::vector<ConstraintId>& constraints);

  // The result is read again. Throws an Error unless it then gives just the constraints that stay: the
  // dropped rows may have been those that showed the calculus.
  [[nodiscard]] std::string bytes(bool gzip = false, const Notify& notify = {}) const;

  // The paths of the files that were read, which the result should not replace.
  [[nodiscard]] std::vector<std::string> inputs() const;

 private:
  std::shared_ptr<const SourceFile> source_;
  std::vector<std::pair<std::size_t, std::size_t>> cuts_;
  // Of the networks given so far: the sums of their fingerprints, and how many variables are in no
  // constraint.
  std::uint64_t fingerprint_as_read_ = 0;
  std::uint64_t fingerprint_of_rest_ = 0;
  std::size_t lone_variables_ = 0;
  std::vector<std::string> cells_to_mend_;
};

}  // namespace qcn
