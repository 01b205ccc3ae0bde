#pragma once

#include <cstdint>
#include <memory>

#include "cores/oracle.hpp"

namespace qcn::cores {

// Adds each check of another oracle to a count.
class CountingOracle final : public Oracle {
 public:
  CountingOracle(std::unique_ptr<Oracle> oracle, std::uint64_t& calls)
      : oracle_(std::move(oracle)), calls_(&calls) {}

  bool check(const Groups& groups) override {
    ++*calls_;
    return oracle_->check(groups);
  }
  Groups core() override { return oracle_->core(); }
  Groups correction() override { return oracle_->correction(); }

 private:
  std::unique_ptr<Oracle> oracle_;
  std::uint64_t* calls_;
};

}  // namespace qcn::cores
