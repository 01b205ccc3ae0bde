#include "helpers/certificates.hpp"

#include "operations/solve/solve.hpp"
#include "proof/checker/checker.hpp"

namespace qcn::test {

std::string certificate_of(const NetworkData& network, Engine engine) {
  return solve(network, {.engine = engine, .want_certificate = true}).certificate;
}

std::string checked(const NetworkData& network, const std::string& text) {
  LineReader lines(open_text("proof", text));
  checker::Checker checker(lines);
  try {
    const Verdict verdict = checker.check_next(network);
    checker.finish();
    return std::string(name_of(verdict));
  } catch (const checker::Rejection& rejection) {
    return rejection.what();
  }
}

}  // namespace qcn::test
