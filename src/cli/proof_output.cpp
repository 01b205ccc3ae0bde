#include "cli/proof_output.hpp"

#include "certificate/writer.hpp"
#include "cli/network_output.hpp"

namespace qcn::cli {

Option proof_option() { return {"proof", "FILE", "write a certificate, for qcn check"}; }

ProofOutput::ProofOutput(const Arguments& arguments, Console& console) : console_(&console) {
  const std::optional<std::string> path = arguments.text("proof");
  if (!path) return;
  if (arguments.operands().size() > 1) throw Error("a certificate is for one file; run qcn once for each");
  if (*path == "-") throw Error("--proof needs a file: standard output has the answers");
  require_other_file(*path, arguments.operands());
  output_.emplace(*path).write(certificate::first_line);
}

void ProofOutput::attach(std::string section, Reply& reply) {
  if (!output_) return;
  reply.afterwards = [this, section = std::move(section)] {
    whole_ = whole_ && !section.empty();
    if (whole_) output_->write(section);
  };
}

void ProofOutput::finish() {
  if (!output_) return;
  if (!whole_ || console_->has_failed() || console_->stop().flagged())
    return console_->notice("no certificate was written");
  output_->write(certificate::last_line);
  output_->finish();
}

}  // namespace qcn::cli
