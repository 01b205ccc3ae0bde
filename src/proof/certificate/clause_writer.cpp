#include "proof/certificate/clause_writer.hpp"

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <utility>

#include "proof/certificate/numbers.hpp"

namespace qcn::certificate {
namespace {

constexpr StepId unused = 0;  // no step is last used by step 0

// For each step that the last one needs, the last step that uses it.
std::vector<StepId> last_uses(const Refutation& refutation) {
  std::vector<StepId> last_use(refutation.size(), unused);
  last_use.back() = refutation.size();
  for (StepId step = refutation.size(); step-- > 0;) {
    if (last_use[step] == unused) continue;
    for (const StepId hint : refutation.hints(step)) last_use[hint] = std::max(last_use[hint], step);
  }
  return last_use;
}

}  // namespace

std::string ClauseWriter::write(std::string text, const Stop& stop) {
  if (refutation_->size() == 0 || !refutation_->literals(refutation_->size() - 1).empty())
    throw std::logic_error("a refutation does not end in the empty clause");
  const std::vector<StepId> last_use = last_uses(*refutation_);
  for (StepId step = 0; step < refutation_->size(); ++step) {
    stop.check_sometimes(step);
    if (last_use[step] == unused) continue;
    for (const Literal literal : refutation_->literals(step)) number_of(literal, text);
    if (free_slots_.empty()) free_slots_.push_back(++slot_count_);
    slots_[step] = free_slots_.back();
    free_slots_.pop_back();
    refutation_->hints(step).empty() ? begin_lemma(step, slots_[step], text)
                                     : begin_resolvent(step, last_use, text);
    for (const Literal literal : refutation_->literals(step)) append_number(text, number_of(literal, text));
    text += '\n';
  }
  return std::move(text += "done\n");
}

// Declares the atom first, if it is new.
Literal ClauseWriter::number_of(Literal literal, std::string& text) {
  const auto atom = static_cast<std::size_t>(std::abs(literal));
  if (atom >= numbers_.size()) numbers_.resize(atom + 1);
  if (numbers_[atom] == 0) {
    numbers_[atom] = ++atom_count_;
    declare(std::abs(literal), text);
    text += '\n';
  }
  return literal > 0 ? numbers_[atom] : -numbers_[atom];
}

void ClauseWriter::begin_resolvent(StepId step, const std::vector<StepId>& last_use, std::string& text) {
  append_number(text += 'r', slots_[step]);
  for (const StepId hint : refutation_->hints(step)) append_number(text, slots_[hint]);
  text += " 0";
  for (const StepId hint : refutation_->hints(step)) {
    if (last_use[hint] == step && slots_[hint] != 0) free_slots_.push_back(std::exchange(slots_[hint], 0));
  }
}

}  // namespace qcn::certificate
