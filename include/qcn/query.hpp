#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "qcn/answer.hpp"
#include "qcn/methods.hpp"

namespace qcn {

struct QueryOptions {
  Engine engine = Engine::automatic;
};

struct QueryResult : Answer {
  std::vector<std::string> relations;  // each holds in some solution
  std::vector<std::string> undecided;  // empty unless stopped
};

// Which relations can hold between two variables?
QueryResult query(const Network& network, std::string_view from, std::string_view to,
                  const QueryOptions& options = {}, const Control& control = {});

}  // namespace qcn
