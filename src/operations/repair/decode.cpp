#include "operations/repair/decode.hpp"

#include <fmt/format.h>

#include <cmath>
#include <map>

#include "base/errors/error.hpp"
#include "base/errors/stopwatch.hpp"
#include "operations/repair/repair.hpp"
#include "operations/repair/whole_weights.hpp"

namespace qcn {
namespace {

// Decoding is a repair. Each way to label a pair becomes the constraint "not this way", which weighs what
// that way scores less than the pair's best. A minimal repair drops exactly one of them for each pair.
class Decoder {
 public:
  Decoder(const Scores& scores, const std::vector<Relation>& meanings, const DecodeOptions& options)
      : scores_(&scores), meanings_(&meanings), options_(&options), network_(scores.network.data()) {}

  Decoding decode(const Stop& stop) && {
    const Stopwatch stopwatch;
    // A pair may be scored in both directions, and then its two labels are chosen together.
    std::map<Edge, std::vector<Row>> rows;
    for (std::uint32_t index = 0; index < scores_->pairs.size(); ++index) {
      const ScoredPair& pair = scores_->pairs[index];
      require_valid(pair);
      const Edge edge{network_.variables.intern(pair.from), network_.variables.intern(pair.to)};
      rows[upwards(edge)].push_back({index, edge.from > edge.to});
    }
    for (const auto& [edge, on_edge] : rows) add_ways(edge, on_edge);
    const auto as_scores = [this](Progress& progress) {
      if (progress.best) progress.best = score_after(*progress.best);
      if (progress.bound) progress.bound = score_after(*progress.bound);
    };
    Decoding result = as_decoding(
        repair(SoftConstraints(network_, only_the_ways()), {}, stop.amended_by(as_scores)), rows.size());
    result.seconds = stopwatch.seconds();
    return result;
  }

 private:
  struct Row {
    std::uint32_t pair;
    bool is_backwards;
  };
  // The best score of each row of a pair, under some base relations.
  using Way = std::vector<std::pair<std::uint32_t, const Score*>>;

  [[nodiscard]] double value_of(const Score& score) const {
    return options_->logarithms ? std::log(score.value) : score.value;
  }
  [[nodiscard]] double score_after(double cost) const {
    return to_15_digits(static_cast<double>(best_sum_ - cost));
  }

  void require_valid(const ScoredPair& pair) const {
    const auto fail = [&](std::size_t line, const std::string& cause) {
      throw Error({network_.provenance.file, line},
                  fmt::format("{} to {}: {}", in_quotes(pair.from), in_quotes(pair.to), cause));
    };
    if (pair.from.empty() || pair.to.empty()) fail(0, "a variable needs a name");
    if (pair.scores.empty()) fail(0, "the pair has no score");
    for (const Score& score : pair.scores) {
      if (score.label >= meanings_->size())
        fail(score.line, fmt::format("there is no label {}", score.label));
      const auto cause = [&](const char* what) {
        return fmt::format("the score {} of {} {}", score.value, in_quotes(scores_->labels[score.label].name),
                           what);
      };
      if (!(std::abs(score.value) <= max_weight))
        fail(score.line, cause("is not a number from -1e15 to 1e15"));
      if (options_->logarithms && score.value < 0)
        fail(score.line, cause("is negative, so it has no logarithm"));
    }
    if (options_->logarithms &&
        std::ranges::all_of(pair.scores, [](const Score& score) { return score.value == 0; }))
      fail(pair.scores.front().line, "every score is 0, so none has a logarithm");
  }

  // Nothing if a row has no label that allows the base relation.
  [[nodiscard]] std::optional<Way> way_under(BaseRelation base, const std::vector<Row>& rows) const {
    Way way;
    for (const auto [pair, is_backwards] : rows) {
      const Score* best = nullptr;
      for (const Score& score : scores_->pairs[pair].scores) {
        if ((*meanings_)[score.label].contains(is_backwards ? network_.calculus->base(base).converse
                                                            : base) &&
            (best == nullptr || score.value > best->value))
          best = &score;
      }
      if (best == nullptr || std::isinf(value_of(*best))) return std::nullopt;
      way.emplace_back(pair, best);
    }
    return way;
  }

  [[nodiscard]] long double sum_of(const Way& way) const {
    long double sum = 0;
    for (const auto& [pair, score] : way) sum += value_of(*score);
    return sum;
  }

  void add_ways(Edge edge, const std::vector<Row>& rows) {
    std::map<Way, Relation> ways;
    Relation allowed;
    for (BaseRelation base = 0; base < network_.calculus->size(); ++base) {
      const std::optional<Way> way = edge.from != edge.to || base == network_.calculus->identity()
                                         ? way_under(base, rows)
                                         : std::nullopt;
      if (!way) continue;
      ways[*way].insert(base);
      allowed.insert(base);
    }
    network_.add({edge.from, edge.to}, allowed);
    if (ways.empty()) return;
    long double best = sum_of(ways.begin()->first);
    for (const auto& [way, relation] : ways) best = std::max(best, sum_of(way));
    best_sum_ += best;
    for (const auto& [way, relation] : ways) {
      ways_.emplace(network_.size(), way);
      network_.add({.from = edge.from, .to = edge.to, .weight = static_cast<double>(best - sum_of(way))},
                   allowed - relation);
    }
  }

  // Only the constraints that forbid a way may be dropped. Every other constraint is hard.
  [[nodiscard]] Membership only_the_ways() const {
    std::vector<std::uint32_t> member_of(network_.size(), Membership::hard);
    std::uint32_t count = 0;
    for (const auto& [index, way] : ways_) member_of[index] = count++;
    return Membership(std::move(member_of));
  }

  [[nodiscard]] Decoding as_decoding(const Repair& repaired, std::size_t pair_count) const {
    Decoding result;
    result.stopped_by = repaired.stopped_by;
    result.proven = repaired.proven;
    result.upper_bound = score_after(repaired.lower_bound);
    if (!repaired.removed && repaired.proven) result.verdict = Verdict::inconsistent;
    if (!repaired.removed || repaired.removed->size() != pair_count) return result;
    result.verdict = verdict_if_solved(*network_.calculus);
    result.labels.emplace(scores_->pairs.size());
    long double sum = 0;
    for (const ConstraintIndex dropped : indices_of(*repaired.removed)) {
      for (const auto& [pair, score] : ways_.at(dropped)) (*result.labels)[pair] = score->label;
      sum += sum_of(ways_.at(dropped));
    }
    result.score = to_15_digits(static_cast<double>(sum));
    result.upper_bound = result.proven ? result.score : std::max(result.upper_bound, result.score);
    return result;
  }

  const Scores* scores_;
  const std::vector<Relation>* meanings_;
  const DecodeOptions* options_;
  NetworkData network_;
  std::map<ConstraintIndex, Way> ways_;  // by the constraint that forbids it
  long double best_sum_ = 0;             // if the pairs were independent
};

}  // namespace

Decoding decode(const Scores& scores, const std::vector<Relation>& meanings, const DecodeOptions& options,
                const Stop& stop) {
  return Decoder(scores, meanings, options).decode(stop);
}

}  // namespace qcn
