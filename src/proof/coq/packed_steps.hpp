#pragma once

#include <string>
#include <string_view>

#include "base/errors/stop.hpp"
#include "model/calculus/calculus.hpp"
#include "model/network/network.hpp"

namespace qcn::coq {

// The steps of one network's certificate, as a term that coq/Packed.v unpacks.
std::string packed_certificate(std::string_view certificate, const NetworkData& network, const Stop& stop);

// The name that coq/Checker.v has for the certificate's method.
std::string method_of(std::string_view certificate, const CalculusData& calculus);

}  // namespace qcn::coq
