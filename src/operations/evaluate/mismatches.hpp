#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <vector>

#include "base/text/text.hpp"
#include "model/network/network.hpp"
#include "operations/evaluate/pairing.hpp"
#include "qcn/error.hpp"

namespace qcn::evaluation {

// Gathers what the two sides do not share, since a score says little if their ids differ.
class Mismatches {
 public:
  // The side is 0 for gold, and 1 for the system.
  void note_lone_document(std::size_t side, const std::string& name) {
    documents_[side].add(in_quotes(name));
  }
  void note_pair(const NetworkData& gold, const NetworkData& system, const Partners& partners);

  void tell(const Notify& notify) const;

 private:
  // A count, with its first few items.
  struct Sample {
    std::size_t count = 0;
    std::vector<std::string> first = {};

    void add(const std::string& item);
    [[nodiscard]] std::string text() const;
  };

  std::array<Sample, 2> documents_;
  std::array<Sample, 2> variables_;
  Sample reworded_;
  std::size_t shared_documents_ = 0;
  std::size_t shared_variables_ = 0;
};

}  // namespace qcn::evaluation
