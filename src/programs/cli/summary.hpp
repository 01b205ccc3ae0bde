#pragma once

#include <array>
#include <string>
#include <vector>

#include "qcn/answer.hpp"

namespace qcn::cli {

// How the networks of a run came out.
class Summary {
 public:
  void add(const std::string& name, Verdict verdict);

  [[nodiscard]] std::size_t size() const { return size_; }
  // How many have each verdict, and which are not consistent.
  [[nodiscard]] std::string text() const;

 private:
  struct Tally {
    std::size_t count = 0;
    std::vector<std::string> names;  // of the first few networks with this verdict
  };

  std::size_t size_ = 0;
  std::array<Tally, 4> by_verdict_;
};

}  // namespace qcn::cli
