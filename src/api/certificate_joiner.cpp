#include <utility>

#include "certificate/writer.hpp"
#include "qcn/check.hpp"

namespace qcn {

std::string CertificateJoiner::add(std::string_view certificate) {
  if (!certificate.starts_with(certificate::first_line) || !certificate.ends_with(certificate::last_line))
    throw Error("this is not a whole certificate");
  if (std::exchange(has_begun_, true)) certificate.remove_prefix(certificate::first_line.size());
  certificate.remove_suffix(certificate::last_line.size());
  return std::string(certificate);
}

std::string CertificateJoiner::finish() {
  return std::string(std::exchange(has_begun_, false) ? "" : certificate::first_line)
      .append(certificate::last_line);
}

}  // namespace qcn
