#pragma once

#include <string>
#include <vector>

#include "qcn/check.hpp"
#include "qcn/close.hpp"
#include "qcn/count.hpp"
#include "qcn/decode.hpp"
#include "qcn/evaluate.hpp"
#include "qcn/formula.hpp"
#include "qcn/query.hpp"
#include "qcn/reduce.hpp"
#include "qcn/show.hpp"
#include "qcn/solve.hpp"
#include "qcn/theorem.hpp"
#include "qcn/when.hpp"

namespace qcn {

// The object that the command prints for a result, without a line end. The result must be one for this
// network or formula.
std::string to_json(const Network& network,
                    const Answer& answer);  // just the fields that all the others start with
std::string to_json(const Network& network, const SolveResult& result);
std::string to_json(const Network& network, const ScenarioCount& result);
std::string to_json(const Network& network, const QueryResult& result);
std::string to_json(const Network& network, const CloseResult& result);
std::string to_json(const Network& network, const CheckResult& result);
std::string to_json(const Network& network, const Explanation& result);
std::string to_json(const Network& network, const Repair& result);
std::string to_json(const Network& network, const Reduction& result);
std::string to_json(const Network& network, const WhenResult& result);
std::string to_json(const Network& network, const Theorem& result);
std::string to_json(const Network& network, const Shown& result);
std::string to_json(const Scores& scores, const Decoding& result);
std::string to_json(const Formula& formula, const Explanation& result);
std::string to_json(const Formula& formula, const Repair& result);

// The two lists are those that were evaluated.
std::string to_json(const std::vector<Network>& gold, const std::vector<Network>& system,
                    const Evaluation& result);

// An object with `scenario` and, for intervals and points, `solution`.
std::string to_json(const Network& network, const Solution& solution);

}  // namespace qcn
