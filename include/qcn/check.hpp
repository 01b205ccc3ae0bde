#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "qcn/answer.hpp"

namespace qcn {

// The verdict is the one that the certificate proves: `unknown` unless it is accepted.
struct CheckResult : Answer {
  bool accepted = false;
  std::string reason;  // why it was rejected, with the certificate's line
};

// Does the text of a certificate prove its verdict for this network? No engine takes part.
CheckResult check(const Network& network, std::string_view certificate, const Control& control = {});

// Checks a certificate file, which has a section for each network of a file of networks.
class CertificateReader {
 public:
  // Throws an Error if the file cannot be opened. "-" is standard input.
  explicit CertificateReader(const std::string& path);
  CertificateReader(CertificateReader&& other) noexcept;
  CertificateReader& operator=(CertificateReader&& other) noexcept;
  ~CertificateReader();

  // Checks the next section against this network. With `is_last`, the certificate must end there. Once a
  // section is not accepted, no later one is.
  CheckResult check_next(const Network& network, bool is_last, const Control& control = {});

 private:
  class State;
  friend CheckResult check(const Network& network, std::string_view certificate, const Control& control);

  std::unique_ptr<State> state_;
};

// Describes these networks for qcn-verified, the checker that is proved in Coq. The text goes in the file
// that is its first argument, and only the qcn-verified of the same release can read it.
std::string proved_checker_input(const std::vector<Network>& networks);

// Joins the certificates of single networks, in order, into the certificate of their file. Each call returns
// the next piece of the joined text.
class CertificateJoiner {
 public:
  // Throws an Error unless `certificate` is the whole certificate of one network.
  std::string add(std::string_view certificate);
  std::string finish();

 private:
  unsigned version_ = 0;  // the highest so far
};

}  // namespace qcn
