#include "programs/cli/proof_output.hpp"

#include "base/system/output_names.hpp"

namespace qcn::cli {

Option proof_option() { return {"proof", "FILE", "write a certificate, for qcn check"}; }

ProofOutput::ProofOutput(const Arguments& arguments, Console& console) : console_(&console) {
  const std::optional<std::string> path = arguments.text("proof");
  if (!path) return;
  if (arguments.operands().size() > 1) throw Error("a certificate is for one file; run qcn once for each");
  if (*path == "-") throw Error("--proof needs a file: standard output has the answers");
  require_other_file(*path, arguments.operands());
  output_.emplace(*path);
}

void ProofOutput::attach(std::string certificate, Reply& reply) {
  if (!output_) return;
  reply.afterwards = [this, text = std::move(certificate)] {
    whole_ = whole_ && !text.empty();
    if (whole_) output_->write(joiner_.add(text));
  };
}

void ProofOutput::finish(bool answered_all) {
  if (!output_) return;
  if (!whole_ || !answered_all) return console_->notice("no certificate was written");
  output_->write(joiner_.finish());
  output_->finish();
}

}  // namespace qcn::cli
