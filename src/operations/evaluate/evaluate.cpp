#include "operations/evaluate/evaluate.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/errors/advice.hpp"
#include "base/errors/error.hpp"
#include "base/errors/stopwatch.hpp"
#include "base/text/text.hpp"
#include "operations/evaluate/mismatches.hpp"
#include "operations/evaluate/verifier.hpp"

namespace qcn {
namespace evaluation {
namespace {

// With no links on either side there is nothing to disagree on.
void work_out_shares(Agreement& agreement) {
  const auto share = [&](const LinkCounts& counts) {
    if (counts.links == 0) return agreement.gold.links + agreement.system.links == 0 ? 1.0 : 0.0;
    return static_cast<double>(counts.verified) / static_cast<double>(counts.links);
  };
  agreement.precision = share(agreement.system);
  agreement.recall = share(agreement.gold);
  const double sum = agreement.precision + agreement.recall;
  agreement.f1 = sum == 0 ? 0 : 2 * agreement.precision * agreement.recall / sum;
}

void add_counts(LinkCounts& total, const LinkCounts& more) {
  total = {total.links + more.links, total.verified + more.verified, total.inconsistent + more.inconsistent,
           total.dropped + more.dropped};
}

class Evaluator {
 public:
  Evaluator(const std::vector<Network>& gold, const std::vector<Network>& system,
            const EvaluateOptions& options, const Stop& stop)
      : gold_(&gold),
        system_(&system),
        options_(&options),
        stop_(stop.described_by([this](Progress& progress) { progress.steps = result_.documents.size(); })) {}

  Evaluation run() && {
    const Stopwatch stopwatch;
    const Partners partners = pair_documents(*gold_, *system_);
    for (std::size_t index = 0; index < partners.size(); ++index) add_document(index, partners[index]);
    const Partners back = inverse(partners, system_->size());
    for (std::size_t index = 0; index < back.size(); ++index) {
      if (!back[index]) add_document(std::nullopt, index);
    }
    work_out_shares(result_);
    mismatches_.tell(options_->notify);
    if (!result_.proven && options_->notify)
      options_->notify(
          "closure does not decide this calculus, so a link that is not verified may still be implied");
    result_.proven = result_.proven && !result_.stopped_by;
    result_.seconds = stopwatch.seconds();
    result_.has_errors = options_->want_errors;
    return std::move(result_);
  }

 private:
  static void require_comparable(const NetworkData& gold, const NetworkData& system) {
    for (const NetworkData* network : {&gold, &system}) {
      refuse_gaps(*network, "an evaluation");
      require_listable(*network);
    }
    if (gold.size() > 0 && system.size() > 0 &&
        gold.calculus->definition().source != system.calculus->definition().source)
      throw Error(advised({system.provenance.file},
                          fmt::format("the gold side of {} is in the calculus {}, and the system's in {}; ",
                                      in_quotes(gold.name), printable(gold.calculus->name()),
                                      printable(system.calculus->name())),
                          advice::name_the_calculus));
  }

  [[nodiscard]] std::vector<ConstraintIndex> dropped_from(const NetworkData& system) {
    try {
      return dropped_by_repair(system, stop_);
    } catch (const Stopped& stopped) {
      result_.stopped_by = stopped.reason();
      return {};
    }
  }

  void take(Verification found, LinkCounts& claimant, LinkCounts& witness,
            std::vector<UnverifiedLink>& errors) {
    claimant.verified = found.verified;
    witness.inconsistent = found.verdict == Verdict::inconsistent ? 1 : 0;
    errors = std::move(found.errors);
    if (found.stopped_by) result_.stopped_by = found.stopped_by;
    if (found.verdict == Verdict::closed && claimant.verified < claimant.links) result_.proven = false;
  }

  void add_document(std::optional<std::size_t> gold_index, std::optional<std::size_t> system_index) {
    const NetworkData& gold = (gold_index ? (*gold_)[*gold_index] : absent_).data();
    const NetworkData& system = (system_index ? (*system_)[*system_index] : absent_).data();
    require_comparable(gold, system);
    DocumentAgreement document{{}, gold_index ? gold.name : system.name, gold_index, system_index, {}, {}};
    const Partners partners = pair_variables(gold, system);
    gold_index&& system_index ? mismatches_.note_pair(gold, system, partners)
                              : mismatches_.note_lone_document(gold_index ? 0 : 1, document.name);

    const Side gold_side{"gold", &gold, distinct_links(gold)};
    Side system_side{"system", &system, distinct_links(system)};
    if (options_->repair) {
      const std::size_t stated = system_side.links.size();
      system_side.links = distinct_links(system, dropped_from(system));
      document.system.dropped = stated - system_side.links.size();
    }
    document.gold.links = gold_side.links.size();
    document.system.links = system_side.links.size();
    take(verify_links(gold_side, system_side, partners, options_->want_errors, stop_), document.gold,
         document.system, document.gold_errors);
    take(verify_links(system_side, gold_side, inverse(partners, system.variables.size()),
                      options_->want_errors, stop_),
         document.system, document.gold, document.system_errors);
    work_out_shares(document);
    add_counts(result_.gold, document.gold);
    add_counts(result_.system, document.system);
    result_.documents.push_back(std::move(document));
  }

  const std::vector<Network>* gold_;
  const std::vector<Network>* system_;
  const EvaluateOptions* options_;
  Stop stop_;
  Network absent_;  // stands in for a document that a side lacks
  Mismatches mismatches_;
  Evaluation result_;
};

}  // namespace
}  // namespace evaluation

Evaluation evaluate_documents(const std::vector<Network>& gold, const std::vector<Network>& system,
                              const EvaluateOptions& options, const Stop& stop) {
  return evaluation::Evaluator(gold, system, options, stop).run();
}

}  // namespace qcn
