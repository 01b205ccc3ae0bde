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
  std::string reason;  // for a rejection, with the certificate's line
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

  // After the last network's section the certificate must end.
  // Once a section is not accepted, no later one is.
  CheckResult check_next(const Network& network, bool is_last, const Control& control = {});

 private:
  class State;
  friend CheckResult check(const Network& network, std::string_view certificate, const Control& control);

  std::unique_ptr<State> state_;
};

// The first argument of the program qcn-verified, the checker that is proved in Coq, for a file of these
// networks. Only the program of the same release reads it.
std::string proved_checker_input(const std::vector<Network>& networks);

// Makes the certificate of a file of networks from those of the networks, in order. Each call gives the
// file's next piece.
class CertificateJoiner {
 public:
  // Throws an Error unless it is the whole certificate of one network.
  std::string add(std::string_view certificate);
  std::string finish();

 private:
  unsigned version_ = 0;  // the highest so far
};

}  // namespace qcn
