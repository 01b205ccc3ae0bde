#include <utility>

#include "proof/certificate/writer.hpp"
#include "qcn/check.hpp"

namespace qcn {

std::string CertificateJoiner::add(std::string_view certificate) {
  const unsigned version = certificate::version_of(certificate);
  if (version == 0 || !certificate.ends_with(certificate::last_line))
    throw Error("this is not a whole certificate");
  if (version <= version_) certificate.remove_prefix(certificate::version_line(version).size());
  version_ = std::max(version_, version);
  certificate.remove_suffix(certificate::last_line.size());
  return std::string(certificate);
}

std::string CertificateJoiner::finish() {
  return (std::exchange(version_, 0) > 0 ? "" : certificate::version_line(1)).append(certificate::last_line);
}

}  // namespace qcn
