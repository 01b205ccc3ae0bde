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
class NetworkReader {
 public:
  // "-" is standard input.
  NetworkReader(const std::string& path, const ReadOptions& options);
  NetworkReader(std::string path, ByteSource source, const ReadOptions& options);
  NetworkReader(const NetworkReader&) = delete;
  NetworkReader& operator=(const NetworkReader&) = delete;
  ~NetworkReader() = default;

  // Throws an Error for bad input, and for a file with no network.
  std::optional<Network> next();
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

std::vector<Network> read_networks(const std::string& path, const ReadOptions& options = {});
std::vector<Network> parse_networks(const std::string& name, std::string text,
                                    const ReadOptions& options = {});

}  // namespace qcn
