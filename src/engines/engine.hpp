#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engines/solver.hpp"
#include "qcn/solve.hpp"
#include "support/stop.hpp"

namespace qcn {

struct DeclaredOption {
  EngineOption shown;
  // Its value when SolveOptions::engine_options has none.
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
  // Work that the caller has done already. Each is by vertex, or empty.
  std::span<const Extent> timeline_hint = {};  // satisfies all the comparisons that the labels imply
  std::span<const Vertex> position_hint = {};  // in a maximum cardinality search
};

// All that the rest of qcn knows of an engine. The command's options, its help and `--stats` are made from
// it.
struct EngineDeclaration {
  std::string_view name;
  bool needs_endpoints = false;  // is it for intervals and points only?
  bool can_refute = true;        // if not, `auto` takes over from it after a while
  bool logs_proofs = false;      // if not, an engine that does repeats its refutations
  std::vector<DeclaredOption> options = {};
  std::vector<std::string_view> statistics;  // the names of Solver::counts()
  std::unique_ptr<Solver> (*start)(const EngineJob& job) = nullptr;
  // Throws an Error for a value that does not suit the calculus. May be null.
  void (*check_options)(const OptionValues& options, const CalculusData& calculus) = nullptr;
};

}  // namespace qcn
