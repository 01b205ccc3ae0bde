#pragma once

#include <map>

#include "model/network/network.hpp"

namespace qcn::coq {

// A network as Coq definitions that its author can read. They end with `net`, and in other calculi `tables`.
class StatedNetwork {
 public:
  // `others` get identifiers too, though no constraint may mention them. The network must outlive this.
  StatedNetwork(const NetworkData& network, const std::vector<Variable>& others);

  [[nodiscard]] std::string definitions(const Stop& stop) const;
  // "(a', [before; meets], b')"
  [[nodiscard]] std::string link(Variable from, const Relation& relation, Variable to) const;

 private:
  [[nodiscard]] std::string list_of(const Relation& relation) const;
  [[nodiscard]] std::string tables() const;
  [[nodiscard]] std::string links(const Stop& stop) const;
  [[nodiscard]] std::string timeline(const Stop& stop) const;

  const NetworkData* network_;
  std::map<Variable, std::string> variables_;
  std::vector<std::string> relations_;
};

}  // namespace qcn::coq
