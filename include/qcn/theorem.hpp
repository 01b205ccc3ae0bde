#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "qcn/answer.hpp"
#include "qcn/methods.hpp"

namespace qcn {

struct TheoremOptions {
  // In place of the verdict, state the relations of which one must hold between these two variables.
  std::optional<std::pair<std::string, std::string>> query = {};
  Engine engine = Engine::automatic;
  // The number in the module's name, as in Network1. Texts with different numbers can be joined into one
  // file.
  std::size_t number = 1;
};

struct Theorem : Answer {
  std::string text;                         // of a Coq file; empty if stopped
  std::vector<std::string> relations = {};  // for a query
};

// States the network and its verdict in Coq, with a proof that runs the proved checker on a certificate.
Theorem theorem(const Network& network, const TheoremOptions& options = {}, const Control& control = {});

}  // namespace qcn
