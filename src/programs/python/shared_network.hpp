#pragma once

#include <memory>

#include "qcn/network.hpp"

namespace qcn::python {

// A network that is copied on write. A call holds its own handle while the GIL is released, so another thread
// or a callback may change the network meanwhile. Handles are made and dropped only under the GIL.
class SharedNetwork {
 public:
  explicit SharedNetwork(Network network) : network_(std::make_shared<Network>(std::move(network))) {}

  const Network& operator*() const { return *network_; }
  const Network* operator->() const { return network_.get(); }

  Network& for_change() {
    if (network_.use_count() > 1) network_ = std::make_shared<Network>(*network_);
    return *network_;
  }

 private:
  std::shared_ptr<Network> network_;
};

}  // namespace qcn::python
