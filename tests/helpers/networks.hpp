#pragma once

#include <functional>
#include <string>

#include "base/utility/random.hpp"
#include "model/network/answer.hpp"
#include "qcn/read.hpp"

namespace qcn::test {

// One .qcn network, with ';' for line ends.
NetworkData story(std::string text, const ReadOptions& options = {});

// Dense enough to be consistent about half of the time, with repeated pairs, converses and self-links.
NetworkData random_network(const std::string& calculus, Variable size, Random& random);

NetworkData generated(const std::string& model, Variable size, double density, std::uint64_t index,
                      const std::string& calculus = "allen");

// The same constraints in another order, on renumbered variables, some of them turned round.
NetworkData scrambled(const NetworkData& network, Random& random);

// Checked by the names of the relations, with no code of the reasoner.
bool timeline_satisfies(const NetworkData& network, const std::vector<Extent>& timeline);

// The message of the Error that `action` throws, or "no error".
std::string error_of(const std::function<void()>& action);

}  // namespace qcn::test
