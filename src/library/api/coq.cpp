#include "operations/theorem/theorem.hpp"
#include "proof/coq/checker_input.hpp"
#include "qcn/check.hpp"

namespace qcn {

Theorem theorem(const Network& network, const TheoremOptions& options, const Control& control) {
  return coq::theorem(network.data(), options, Stop(control));
}

std::string proved_checker_input(const std::vector<Network>& networks) {
  std::string text;
  const CalculusData* described = nullptr;
  for (const Network& network : networks) {
    const CalculusData* calculus = network.data().calculus.get();
    if (std::exchange(described, calculus) != calculus) text += coq::calculus_description(*calculus);
    text += coq::network_description(network.data());
  }
  return text;
}

}  // namespace qcn
