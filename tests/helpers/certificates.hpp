#pragma once

#include <string>

#include "model/network/network.hpp"
#include "qcn/methods.hpp"

namespace qcn::test {

std::string certificate_of(const NetworkData& network, Engine engine = Engine::automatic);

// The proven verdict, or the reason for the rejection.
std::string checked(const NetworkData& network, const std::string& text);

}  // namespace qcn::test
