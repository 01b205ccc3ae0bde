#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "qcn/control.hpp"
#include "qcn/error.hpp"
#include "qcn/network.hpp"

namespace qcn {

// A link, its converse and its repeats count once. One that allows any relation does not count.
struct LinkCounts {
  std::uint64_t links = 0;
  std::uint64_t verified = 0;      // by the other side, which implies them
  std::uint64_t inconsistent = 0;  // documents of this side
  std::uint64_t dropped = 0;       // by the repair, and so not among `links`
};

struct Agreement {
  double precision = 0;  // the verified share of the system's links
  double recall = 0;     // the same of the gold links
  double f1 = 0;
  LinkCounts gold = {};
  LinkCounts system = {};
};

struct UnverifiedLink {
  ConstraintId id = {};  // the first constraint that states it
  bool is_contradicted = false;
  // If it is contradicted: constraints of the other side that rule it out, and why, in steps.
  std::vector<ConstraintId> against = {};
  std::vector<std::string> reason = {};
};

struct DocumentAgreement : Agreement {
  std::string name;
  std::optional<std::size_t> gold_index;  // in the list that was given; nothing if that side lacks it
  std::optional<std::size_t> system_index;
  std::vector<UnverifiedLink> gold_errors;  // these two are empty unless they were asked for
  std::vector<UnverifiedLink> system_errors;
};

// The counts are sums over the documents.
struct Evaluation : Agreement {
  std::vector<DocumentAgreement> documents;
  // False if some link was left undecided, and so is not counted as verified: because the call was stopped,
  // or since closure does not decide the calculus.
  bool proven = true;
  std::optional<StopReason> stopped_by;
  double seconds = 0;
  bool has_errors = false;  // were they asked for?
};

struct EvaluateOptions {
  bool repair = false;  // first drop the cheapest links from each inconsistent document of the system
  bool want_errors = false;
  Notify notify = {};  // hears of documents and variables that only one side has
};

// Scores a system's links against gold ones. Documents are paired by name, and variables by name or id. A
// side verifies the links that hold in all its solutions, or if it is inconsistent, just those that it
// states.
Evaluation evaluate(const std::vector<Network>& gold, const std::vector<Network>& system,
                    const EvaluateOptions& options = {}, const Control& control = {});

}  // namespace qcn
