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
  // Edits the file that this network was read from. Throws an Error unless the network was read with
  // ReadOptions::keep_source.
  explicit FileEditor(const Network& network);

  // Call this once for each network of the file. It returns false, and drops nothing, if a constraint cannot
  // be cut out by itself, such as one edge of DOT's "a -> b -> c". A date from a table of events beside the
  // file stays in that table, and bytes() tells which cells to mend.
  [[nodiscard]] bool drop(const Network& network, const std::vector<ConstraintId>& constraints);

  // The file without the dropped constraints. The result is read back as a check, and an Error is thrown
  // unless it gives just the constraints that stay: the dropped rows may have been all that showed the
  // calculus.
  [[nodiscard]] std::string bytes(bool gzip = false, const Notify& notify = {}) const;

  // The paths of the files that were read, which the result should not replace.
  [[nodiscard]] std::vector<std::string> inputs() const;

 private:
  std::shared_ptr<const SourceFile> source_;
  std::vector<std::pair<std::size_t, std::size_t>> cuts_;
  // These are summed over the networks given so far, for the check in bytes(). A lone variable is one that is
  // in no constraint.
  std::uint64_t fingerprint_as_read_ = 0;
  std::uint64_t fingerprint_of_rest_ = 0;
  std::size_t lone_variables_ = 0;
  std::vector<std::string> cells_to_mend_;
};

}  // namespace qcn
