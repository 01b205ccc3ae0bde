#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "base/errors/stop.hpp"
#include "base/text/exact.hpp"
#include "proof/certificate/refutation.hpp"

namespace qcn::certificate {

// A refutation "by differences", as docs/certificates.md defines it.
struct DifferenceRefutation {
  // The time from one endpoint to another is at least `least`. Endpoint e of variable v is 2v + e.
  struct Atom {
    std::uint32_t from;
    std::uint32_t to;
    Exact least;
  };
  // Why a lemma holds: the letter of its step, and for an input the constraint's id, or 0.
  struct Ground {
    char kind = 'r';
    std::uint32_t constraint = 0;
  };

  StepId add_lemma(Ground ground, std::span<const Literal> literals) {
    grounds.resize(steps.size());
    grounds.push_back(ground);
    return steps.add_resolvent(literals, {});
  }

  Refutation steps;
  std::vector<Atom> atoms;      // by number; the first is unused
  std::vector<Ground> grounds;  // by step, up to the last lemma
};

// Each of these gives one network's section. `places` has a start and an end for each variable.
std::string write_differences(const DifferenceRefutation& refutation, const Stop& stop);
std::string write_places(std::span<const Exact> places);

}  // namespace qcn::certificate
