#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "proof/checker/small_checkers.hpp"
#include "proof/checker/step.hpp"

namespace qcn::checker {

// The clauses that a refutation has derived and still needs, whatever their atoms mean.
class ClauseSlots {
 public:
  void add_atom() {
    require(values_.size() < std::size_t{1} << 31U, "there are too many atoms");
    values_.push_back(0);
  }

  // Reads a step's slot, and stores there the clause that `check` then reads and accepts.
  template <class Check>
  void derive(Step& step, Check check) {
    const auto slot = static_cast<std::size_t>(
        step.integer(1, std::ssize(slots_) + 1, "the slot is neither in use nor the next one"));
    check();
    if (slot > slots_.size()) slots_.emplace_back();
    slots_[slot - 1] = clause_;
    is_refuted_ = is_refuted_ || clause_.empty();
  }

  const Clause& read_clause(Step& step) {
    clause_.clear();
    while (!step.at_end()) {
      const std::int64_t number = step.integer(-std::ssize(values_), std::ssize(values_), "no such atom");
      require(number != 0, "no such atom");
      clause_.push_back({static_cast<std::uint32_t>(std::abs(number) - 1), number > 0});
    }
    return clause_;
  }

  void take_resolution(Step& step) {
    std::vector<const Clause*> hints;
    while (const std::size_t slot = step.up_to(slots_.size(), "a hint names an empty slot"))
      hints.push_back(&slots_[slot - 1]);
    check_resolution(hints, read_clause(step), values_);
  }

  void conclude() const { require(is_refuted_, "the steps do not reach the empty clause"); }

 private:
  std::vector<Clause> slots_;  // writing to a slot deletes the clause that it held
  Clause clause_;
  std::vector<int> values_;  // by atom
  bool is_refuted_ = false;
};

}  // namespace qcn::checker
