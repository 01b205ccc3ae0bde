#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solving/engines/learning/assignment.hpp"

namespace qcn::learning {

// The learned clauses, each watched by two of its literals.
class ClauseStore {
 public:
  // The glue of a clause that was not learned, and so is never deleted.
  static constexpr std::uint32_t given = 0;

  explicit ClauseStore(Assignment& assignment)
      : assignment_(&assignment), list_of_(std::size_t{2} * assignment.atom_count()), lists_(1) {}

  // The first two literals are watched. `glue` is the number of decision levels in the clause, or `given`,
  // and `tag` is a number that the store keeps for the caller.
  Reason add(std::span<const Literal> literals, std::uint32_t glue, std::uint32_t tag);

  [[nodiscard]] std::span<const Literal> literals(Reason clause) const {
    return {&at(clause, header_size), at(clause, size_field).code};
  }
  [[nodiscard]] std::uint32_t tag(Reason clause) const { return at(clause, tag_field).code; }
  [[nodiscard]] std::size_t size() const { return size_; }
  // The clauses of one literal, which nothing watches.
  [[nodiscard]] const std::vector<Reason>& units() const { return units_; }

  // Asserts what the clauses imply now that `literal` is true. False if one has become false.
  bool propagate(Literal literal) {
    std::vector<Watch>& watches = lists_[list_of_[(~literal).code]];
    return watches.empty() || visit_watches(~literal, watches);
  }
  [[nodiscard]] Reason falsified_clause() const { return falsified_clause_; }

  void note_use(Reason clause, std::uint32_t conflict_number) {
    at(clause, last_use_field).code = conflict_number;
  }

  // Deletes the less useful half of the learned clauses.
  void reduce(std::uint32_t conflict_number);
  // Deletes the clauses that have this atom, which must be open.
  void forget(Atom atom);

 private:
  struct Watch {
    Literal blocker;  // while it is true, the clause need not be read
    Reason clause;
  };
  // A clause is these fields and then its literals, in one array, so that a visit costs one cache miss.
  enum Field : unsigned { size_field, glue_field, last_use_field, tag_field, header_size };

  [[nodiscard]] Literal& at(Reason clause, unsigned field) {
    return arena_[static_cast<std::size_t>(clause) + field];
  }
  [[nodiscard]] const Literal& at(Reason clause, unsigned field) const {
    return arena_[static_cast<std::size_t>(clause) + field];
  }

  bool visit_watches(Literal falsified, std::vector<Watch>& watches);
  [[nodiscard]] bool is_reason(Reason clause) const;
  void watch(Reason clause);
  [[nodiscard]] std::vector<Reason> all() const;
  void keep_only(const std::vector<Reason>& clauses);

  Assignment* assignment_;
  std::vector<Literal> arena_;
  std::size_t size_ = 0;
  std::vector<Reason> units_;
  Reason falsified_clause_{};
  // Most literals of a large network are in no clause, and share the empty list 0.
  std::vector<std::uint32_t> list_of_;
  std::vector<std::vector<Watch>> lists_;
};

}  // namespace qcn::learning
