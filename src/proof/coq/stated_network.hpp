#pragma once

#include <map>
#include <string>

#include "model/network/network.hpp"

namespace qcn::coq {

// A network as Coq definitions that its author can read. They define `net`, and for a calculus without
// endpoints also `tables`.
class StatedNetwork {
 public:
  // The variables in `others` get identifiers too, even if no constraint mentions them. The network must
  // outlive this.
  StatedNetwork(const NetworkData& network, const std::vector<Variable>& others);

  [[nodiscard]] std::string definitions(const Stop& stop) const;
  // One constraint as a term, such as "(a', [before; meets], b')".
  [[nodiscard]] std::string link(Variable from, const Relation& relation, Variable to) const;

 private:
  [[nodiscard]] std::string list_of(const Relation& relation) const;
  [[nodiscard]] std::string tables() const;
  [[nodiscard]] std::string links(const Stop& stop) const;
  [[nodiscard]] std::string timeline(const Stop& stop) const;
  [[nodiscard]] std::string instants() const;
  [[nodiscard]] std::string measured(const Stop& stop) const;

  const NetworkData* network_;
  std::map<Variable, std::string> variables_;
  std::vector<std::string> relations_;
};

}  // namespace qcn::coq
