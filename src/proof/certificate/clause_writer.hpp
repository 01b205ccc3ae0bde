#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/errors/stop.hpp"
#include "proof/certificate/refutation.hpp"

namespace qcn::certificate {

// Writes the steps that a refutation's last one needs, and reuses the slot of each clause after its last use.
// What the atoms and the lemmas mean is left to a subclass.
class ClauseWriter {
 public:
  explicit ClauseWriter(const Refutation& refutation) : refutation_(&refutation), slots_(refutation.size()) {}
  ClauseWriter(const ClauseWriter&) = delete;
  ClauseWriter& operator=(const ClauseWriter&) = delete;
  virtual ~ClauseWriter() = default;

  // Gives the section, whose first line is `text`.
  std::string write(std::string text, const Stop& stop);

 protected:
  // Appends the step that declares an atom of the refutation, without the line's end.
  virtual void declare(Literal atom, std::string& text) = 0;
  // Appends a lemma's step up to its literals.
  virtual void begin_lemma(StepId step, std::uint32_t slot, std::string& text) = 0;

 private:
  Literal number_of(Literal literal, std::string& text);
  void begin_resolvent(StepId step, const std::vector<StepId>& last_use, std::string& text);

  const Refutation* refutation_;
  std::vector<Literal> numbers_;  // in the certificate, by atom
  Literal atom_count_ = 0;
  std::vector<std::uint32_t> slots_;  // from 1
  std::vector<std::uint32_t> free_slots_;
  std::uint32_t slot_count_ = 0;
};

}  // namespace qcn::certificate
