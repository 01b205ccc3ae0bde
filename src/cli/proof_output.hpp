#pragma once

#include <optional>
#include <string>

#include "cli/each_network.hpp"
#include "support/output.hpp"

namespace qcn::cli {

Option proof_option();

// The file of --proof, if that is given. It appears only if every network got its section.
class ProofOutput {
 public:
  ProofOutput(const Arguments& arguments, Console& console);

  [[nodiscard]] bool is_wanted() const { return output_.has_value(); }
  // Has `reply` write the section in its turn. An empty one stands for a network that got none.
  void attach(std::string section, Reply& reply);
  void finish();

 private:
  Console* console_;
  std::optional<Output> output_;
  bool whole_ = true;
};

}  // namespace qcn::cli
