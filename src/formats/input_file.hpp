#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "formats/parser.hpp"
#include "formats/read_options.hpp"
#include "network/formula.hpp"

namespace qcn {

std::vector<std::string> readable_formats();

// The networks of one file, in order. It reads ahead only until the relation names settle the calculus.
class InputFile {
 public:
  // "-" is standard input.
  InputFile(const std::string& path, const ReadOptions& options);
  InputFile(std::string path, ByteSource source, const ReadOptions& options);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile() = default;

  // Throws an Error for bad input, and for a file with no network.
  std::optional<NetworkData> next();
  [[nodiscard]] bool holds_formula() const { return format_ == "cnf" || format_ == "gcnf"; }
  std::optional<Formula> next_formula();
  [[nodiscard]] const std::string& format() const { return format_; }

 private:
  std::string path_;
  LineReader lines_;
  Vocabulary vocabulary_;
  std::string format_;
  Notify notify_;
  Parser parser_;
  std::deque<Draft> read_ahead_;
  bool found_any_ = false;
};

std::vector<NetworkData> read_networks(const std::string& path, const ReadOptions& options = {});
std::vector<NetworkData> parse_networks(const std::string& name, std::string text,
                                        const ReadOptions& options = {});

}  // namespace qcn
