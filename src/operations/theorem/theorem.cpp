#include "operations/theorem/theorem.hpp"

#include <fmt/format.h>

#include "model/network/answering.hpp"
#include "operations/query/query.hpp"
#include "operations/solve/solve.hpp"
#include "proof/checker/checker.hpp"
#include "proof/coq/identifiers.hpp"
#include "proof/coq/packed_steps.hpp"
#include "proof/coq/stated_network.hpp"

namespace qcn::coq {
namespace {

// How coq/Spec.v and coq/Query.v speak of the networks of one kind.
struct Wording {
  const char* network;
  const char* unknowns;
  const char* is_solution;
  const char* satisfies;
  const char* denial;
  const char* entailed;
};

Wording wording_for(const NetworkData& network) {
  const Domain domain = network.calculus->domain();
  if (network.has_gaps())
    return {"Measured net",
            "place",
            "solves_measured net place",
            "satisfies place",
            "measured_denial net",
            "entailed_with_gaps net"};
  if (domain == Domain::intervals)
    return {"Intervals net", "place", "solves net place", "satisfies place", "denial net", "entailed net"};
  if (domain == Domain::points)
    return {"Points net",
            "place",
            "solves_points net place",
            "satisfies place",
            "point_denial net",
            "entailed_of_points net"};
  return {"Other tables net",
          "(domain : Type) (relation : domain -> domain -> int) place",
          "obeys tables relation /\\ Forall (respects relation place) net",
          "respects relation place",
          "other_denial tables net",
          "entailed_in_calculus tables net"};
}

std::string statement_of(const SolveResult& solved, const NetworkData& network) {
  const CalculusData& calculus = *network.calculus;
  const Wording wording = wording_for(network);
  const std::string exists = fmt::format("exists {}, {}", wording.unknowns, wording.is_solution);
  if (solved.verdict == Verdict::inconsistent) return "inconsistent : ~ " + exists;
  if (calculus.has_endpoints()) return "consistent : " + exists;
  if (method_of(solved.certificate, calculus) == "ByElimination")
    return "closed : exists label rank, eliminable_scenario tables net label rank";
  return fmt::format("closed : exists scenario, closed_scenario tables net scenario{}",
                     calculus.closure_decides() ? "" : " /\\ complete scenario");
}

class Prover {
 public:
  Prover(const NetworkData& network, const TheoremOptions& options, const Stop& stop)
      : network_(&network), options_(&options), stop_(&stop), wording_(wording_for(network)) {}

  void prove_verdict(Theorem& result) const {
    const SolveResult solved = certified(*network_);
    if (solved.verdict == Verdict::consistent && !network_->calculus->is_builtin())
      test_claimed_patchwork(solved);
    result.verdict = solved.verdict;
    result.text = module_of(StatedNetwork(*network_, {}), statement_of(solved, *network_),
                            reflection(wording_.network, solved));
  }

  void prove_query(Variable from, Variable to, Theorem& result) const {
    const CalculusData& calculus = *network_->calculus;
    const QueryResult found = unless_stopped(query(*network_, from, to, options_->engine, *stop_));
    if (found.verdict == Verdict::consistent && !calculus.is_builtin())
      test_claimed_patchwork(certified(*network_));
    result.verdict = found.verdict;
    Relation possible;
    for (const std::string& name : found.relations) possible.insert(calculus.find(name).value());
    NetworkData denial = *network_;
    denial.add({from, to}, calculus.universal() - possible);
    const SolveResult refuted = certified(denial);
    if (refuted.verdict != Verdict::inconsistent) throw_disagreement(calculus, "a query left out a relation");
    const StatedNetwork stated(*network_, {from, to});
    const std::string link = stated.link(from, possible, to);
    result.text =
        module_of(stated,
                  fmt::format("must_hold : forall {},\n  {} ->\n  {} {}", wording_.unknowns,
                              replaced(wording_.is_solution, "/\\", "->"), wording_.satisfies, link),
                  fmt::format("  apply ({} {}).\n", wording_.entailed, link) +
                      reflection(fmt::format("{} {}", wording_.denial, link), refuted));
    result.relations = found.relations;
  }

 private:
  [[nodiscard]] SolveResult certified(const NetworkData& network) const {
    return unless_stopped(solve(network, {.engine = options_->engine, .want_certificate = true}, *stop_));
  }

  // Coq would reject the file if the scenario shows that the calculus claims too much.
  void test_claimed_patchwork(const SolveResult& solved) const {
    LineReader lines(open_text("its certificate", solved.certificate));
    try {
      checker::Checker(lines, *stop_).check_next(*network_);
    } catch (const checker::Rejection& rejection) {
      throw Error(rejection.what());
    }
  }

  [[nodiscard]] std::string reflection(const std::string& network, const SolveResult& solved) const {
    const CalculusData& calculus = *network_->calculus;
    return fmt::format("  by_checker ({}) {}\n   {}.\n", network, method_of(solved.certificate, calculus),
                       packed_certificate(solved.certificate, *network_, *stop_));
  }

  [[nodiscard]] std::string module_of(const StatedNetwork& stated, const std::string& statement,
                                      const std::string& proof) const {
    return fmt::format(
        "{1}\n(* Written by qcn. Its scripts/coq installs the library, and its coq/Spec.v defines the terms. "
        "*)\n"
        "{5}From Qcn Require Import Theorems.\n\nModule Network{0}.\n\n{2}\nTheorem "
        "{3}.\nProof.\n{4}Qed.\n\nEnd Network{0}.\n\n",
        options_->number, comment(network_->name), stated.definitions(*stop_), statement, proof,
        network_->has_gaps() ? "From Coq Require Import QArith.\n" : "");
  }

  const NetworkData* network_;
  const TheoremOptions* options_;
  const Stop* stop_;
  Wording wording_;
};

}  // namespace

Theorem theorem(const NetworkData& network, const TheoremOptions& options, const Stop& stop) {
  const Prover prover(network, options, stop);
  Theorem result;
  answering(result, [&] {
    if (!options.query) return prover.prove_verdict(result);
    const Variable from = network.variables.require(options.query->first);
    prover.prove_query(from, network.variables.require(options.query->second), result);
  });
  return result;
}

}  // namespace qcn::coq
