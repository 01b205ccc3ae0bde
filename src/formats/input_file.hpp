#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "qcn/formula.hpp"
#include "qcn/read.hpp"
#include "vocabulary/parser.hpp"

namespace qcn {

// The networks of one file, in order, or its formula.
// It reads ahead only until the relation names settle the calculus.
class InputFile {
 public:
  InputFile(std::string path, ByteSource source, const ReadOptions& options);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;

  // Throws an Error for bad input, and for a file with no network. After that it gives nothing.
  std::optional<NetworkData> next();
  std::vector<NetworkData> rest();
  [[nodiscard]] bool holds_formula() const { return format_ == "cnf" || format_ == "gcnf"; }
  std::optional<Formula> next_formula();
  [[nodiscard]] const std::string& format() const { return format_; }

 private:
  std::optional<NetworkData> read_network();

  std::string path_;
  LineReader lines_;
  Vocabulary vocabulary_;
  std::string format_;
  ReadOptions options_;
  Parser parser_;
  std::deque<Draft> read_ahead_;
  bool found_any_ = false;
  bool failed_ = false;
};

std::vector<NetworkData> read_networks(const std::string& path, const ReadOptions& options = {});

}  // namespace qcn
