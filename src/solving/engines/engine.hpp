#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/errors/stop.hpp"
#include "qcn/solve.hpp"
#include "solving/engines/solver.hpp"

namespace qcn {

constexpr double millisecond_of_work = 1e6;

struct DeclaredOption {
  EngineOption shown;
  // Gives the option's value when SolveOptions::engine_options has none.
  std::string (*usual)(const SolveOptions& options);
};

struct EngineDeclaration;

// The values of one engine's options.
struct OptionValues {
  const EngineDeclaration* engine;
  const SolveOptions* given;

  // `name` is one that the engine declares.
  [[nodiscard]] std::string operator[](std::string_view name) const;
};

// What a solver is made from. The problem and the options must outlive it; the hints need not.
struct EngineJob {
  const Problem* problem;
  OptionValues options;
  Stop stop = {};
  bool wants_proof = false;  // only of an engine that logs proofs, and for a problem with no guards
  bool wants_core = false;   // will core() or refuted_statements() be called?
  // A timeline that the caller has found already, by vertex. It may be empty.
  std::span<const Extent> timeline_hint = {};  // satisfies all the comparisons that the labels imply
};

// An engine's place in `auto`, for one problem.
struct PortfolioRole {
  double weight;  // its share of the work, beside the others', while no engine expects to finish soon
  // The engine starts only once this much work is due to it: the work of its set-up, which cannot be paused,
  // and more if others should go first.
  double entry_work;
  double head_start = 0;  // the other engines wait until it has done so much work
};

// What is done to a problem before an engine that was asked for by name sees it.
enum class Preparation {
  // The problem is searched whole, and no solution is built unless one is wanted, so that nodes count as in
  // the paper by Sioutis and Wolter.
  none,
  blocks,  // the problem is split into blocks
  all      // the linear pass comes first, and may leave nothing to search
};

// All that the rest of qcn knows of an engine. The command's options, its help and `--stats` are made from
// it.
struct EngineDeclaration {
  std::string_view name;
  // Does the engine take problems of this form? Null if it takes all.
  bool (*takes)(const ProblemForm& form) = nullptr;
  std::string_view is_for = {};  // what `takes` accepts, in words
  Preparation preparation = Preparation::all;
  bool can_refute = true;         // if not, `auto` takes over from it after a while
  bool logs_proofs = false;       // if not, an engine that logs them repeats each refutation
  bool divides = false;           // can several solvers share one search?
  bool refutes_by_cases = false;  // then it knows which statements a refutation needs
  bool learns = false;            // does one question make the next similar one easy?

  std::vector<DeclaredOption> options = {};
  std::vector<std::string_view> statistics;  // the names of Solver::counts()
  std::unique_ptr<Solver> (*start)(const EngineJob& job) = nullptr;
  // If this is null or gives nothing, the engine stays out of `auto`.
  std::optional<PortfolioRole> (*role)(const Problem& problem) = nullptr;
  // Throws an Error for a value that does not suit the calculus. May be null.
  void (*check_options)(const OptionValues& options, const CalculusData& calculus) = nullptr;
};

}  // namespace qcn
