#pragma once

#include <optional>
#include <string>

#include "base/system/output.hpp"
#include "programs/cli/each_network.hpp"
#include "qcn/check.hpp"

namespace qcn::cli {

Option proof_option();

// The file of --proof, if that is given. It appears only if every network got its section.
class ProofOutput {
 public:
  ProofOutput(const Arguments& arguments, Console& console);

  // Has `reply` add one network's certificate in its turn. An empty certificate means that the network got
  // none.
  void attach(std::string certificate, Reply& reply);
  void finish(bool answered_all);

 private:
  Console* console_;
  std::optional<Output> output_;
  CertificateJoiner joiner_;
  bool whole_ = true;
};

}  // namespace qcn::cli
