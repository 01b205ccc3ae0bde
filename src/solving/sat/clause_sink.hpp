#pragma once

#include <initializer_list>
#include <span>
#include <vector>

namespace qcn::sat {

// Literals are as in DIMACS: a variable from 1, or its negative.
using Literal = int;
using Clause = std::vector<Literal>;

// Where an encoding puts its clauses: a solver, a file or a test.
class ClauseSink {
 public:
  ClauseSink() = default;
  ClauseSink(const ClauseSink&) = delete;
  ClauseSink& operator=(const ClauseSink&) = delete;
  virtual ~ClauseSink() = default;

  virtual Literal new_variable() = 0;
  virtual void add_clause(std::span<const Literal> clause) = 0;
  void add(std::initializer_list<Literal> clause) { add_clause({clause.begin(), clause.size()}); }
};

// A sink whose clauses hold only while `guard` is true.
class GuardedSink final : public ClauseSink {
 public:
  GuardedSink(ClauseSink& sink, Literal guard) : sink_(&sink), guard_(guard) {}

  Literal new_variable() override { return sink_->new_variable(); }
  void add_clause(std::span<const Literal> clause) override {
    guarded_.assign(clause.begin(), clause.end());
    guarded_.push_back(-guard_);
    sink_->add_clause(guarded_);
  }

 private:
  ClauseSink* sink_;
  Literal guard_;
  Clause guarded_;
};

}  // namespace qcn::sat
