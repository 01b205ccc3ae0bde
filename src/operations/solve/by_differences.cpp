#include "operations/solve/by_differences.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <unordered_set>
#include <utility>

#include "base/utility/sorted_set.hpp"
#include "model/network/answering.hpp"
#include "model/network/time_kinds.hpp"
#include "operations/solve/solve.hpp"
#include "proof/certificate/writer.hpp"
#include "solving/differences/settle.hpp"
#include "solving/differences/shortest.hpp"

namespace qcn {
namespace {

// The labels by themselves, on intervals and instants. Each gap becomes a self-link that always holds, so
// that the constraints keep their numbers.
NetworkData labels_alone(const NetworkData& network) {
  NetworkData labels(network.name, network.calculus, Variables::numbered(network.variables.size()));
  for (Variable variable = 0; variable < network.variables.size(); ++variable) {
    if (network.variables.is_instant(variable)) labels.variables.set_kind(variable, TimeKind::instant);
  }
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& each = network.constraint(index);
    labels.add({each.from, network.gap(index) != nullptr ? each.from : each.to}, network.relation(index));
  }
  return labels;
}

Solution solution_at(const differences::Places& places, const NetworkData& network) {
  const std::vector<Exact> sorted = sorted_set(places);
  const auto rank = [&](Exact place) { return static_cast<std::int32_t>(index_in(sorted, place)); };
  Solution solution;
  for (std::size_t start = 0; start < places.size(); start += 2)
    solution.timeline.push_back({rank(places[start]), rank(places[start + 1])});
  const PlainLabels labels(network);
  std::unordered_set<std::uint64_t> listed;
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const Variable from = network.constraint(index).from;
    const Variable to = network.constraint(index).to;
    if ((from != to || network.gap(index) == nullptr) &&
        listed.insert(std::uint64_t{std::min(from, to)} << 32U | std::max(from, to)).second)
      solution.scenario.push_back(
          {from, to, labels.relate(from, solution.timeline[from], to, solution.timeline[to])});
  }
  return solution;
}

class AmountSolver {
 public:
  AmountSolver(const NetworkData& network, const SolveOptions& options, const Stop& stop,
               std::vector<ConstraintIndex>* core)
      : network_(&network),
        options_(&options),
        stop_(stop.described_by([this](Progress& progress) { describe(progress); })),
        core_(core) {}

  SolveResult solve() && {
    answering(result_, [this] {
      system_.emplace(*network_, network_->all(), stop_);
      if (options_->want_shortest) system_->add_source_and_sink();
      if (has_solution())
        return options_->want_shortest
                   ? shorten()
                   : take(differences::places_of(*system_, system_->arcs_chosen_by(times_), {}, stop_));
      result_.verdict = Verdict::inconsistent;
    });
    if (shortest_) take_shortest();
    if (search_) result_.engine = Engine::learning;
    result_.nodes = conflicts();
    if (options_->want_statistics && system_)
      result_.statistics.push_back({"differences",
                                    {},
                                    {{"arcs", system_->arcs.size()},
                                     {"choices", system_->choices.size()},
                                     {"conflicts", conflicts()},
                                     {"decisions", search_ ? search_->decisions() : 0}}});
    return std::move(result_);
  }

 private:
  [[nodiscard]] std::uint64_t conflicts() const { return search_ ? search_->conflicts() : 0; }
  [[nodiscard]] std::uint64_t most_conflicts() const { return options_->node_limit.value_or(unlimited); }
  [[nodiscard]] bool wants_certificate() const { return options_->want_certificate && network_->has_gaps(); }

  void describe(Progress& progress) const {
    progress.steps = conflicts();
    if (!shortest_) return;
    progress.best = approximately(in_seconds(system_->scale.amount(shortest_->upper_bound().amount)));
    progress.bound = approximately(in_seconds(system_->scale.amount(shortest_->lower_bound().amount)));
  }

  void certify(std::string section) {
    certificate::enclose(section, *network_);
    result_.certificate = std::move(section);
  }

  bool has_solution() {
    times_ = system_->first_times();
    const std::vector<std::uint32_t> cycle = differences::settle(system_->arcs, times_, stop_);
    if (!cycle.empty()) {
      refute_by(cycle);
      return false;
    }
    settled_ = times_;
    if (system_->is_met_by(times_)) return true;
    if (core_ != nullptr) *core_ = network_->all();
    return search();
  }

  void refute_by(std::vector<std::uint32_t> cycle) {
    if (core_ != nullptr) *core_ = system_->statements_of(cycle);
    if (!wants_certificate()) return;
    const differences::Encoding encoding(*system_, nullptr);
    for (std::uint32_t& arc : cycle) ++arc;  // the encoding's first arc is the probe's
    differences::DifferenceProof(encoding, system_->units, log_).by_cycle(cycle);
    certify(certificate::write_differences(log_, stop_));
  }

  // Where the labels by themselves are hard, the other engines are far quicker to refute them. So they get
  // turns too, until they have decided the labels.
  bool search() {
    constexpr std::uint64_t nodes_for_a_conflict = 16;  // which take about as long
    search_.emplace(*system_, nullptr, times_, stop_, wants_certificate() ? &log_ : nullptr);
    bool asks_labels = options_->engine == Engine::automatic;
    for (std::uint64_t budget = 2000;; budget *= 2) {
      const Outcome outcome =
          search_->solve({}, {}, std::min(asks_labels ? budget : unlimited, most_conflicts() - conflicts()));
      if (outcome == Outcome::satisfiable) times_ = search_->times();
      if (outcome == Outcome::unsatisfiable && wants_certificate())
        certify(certificate::write_differences(log_, stop_));
      if (outcome != Outcome::out_of_budget) return outcome == Outcome::satisfiable;
      if (conflicts() >= most_conflicts()) throw Stopped(StopReason::node_limit);
      const Verdict of_labels = decide_labels(nodes_for_a_conflict * budget);
      if (of_labels == Verdict::inconsistent) return false;
      asks_labels = of_labels == Verdict::unknown;
    }
  }

  Verdict decide_labels(std::uint64_t budget) {
    const SolveResult labels = qcn::solve(labels_alone(*network_),
                                          {.node_limit = budget,
                                           .want_solution = true,
                                           .want_certificate = wants_certificate(),
                                           .spare_threads = options_->spare_threads,
                                           .threads = options_->threads},
                                          stop_);
    if (labels.stopped_by && labels.stopped_by != StopReason::node_limit) throw Stopped(*labels.stopped_by);
    if (labels.verdict == Verdict::inconsistent && wants_certificate()) {
      const std::size_t start = labels.certificate.find('\n') + 1;
      certify(labels.certificate.substr(start,
                                        labels.certificate.size() - start - certificate::last_line.size()));
    }
    if (labels.solution) {
      differences::Times order;
      for (const Extent extent : labels.solution->timeline)
        order.insert(order.end(), {extent.start, extent.end});
      search_->start_from(order);
    }
    return labels.verdict;
  }

  void shorten() {
    shortest_.emplace(*system_, times_, stop_);
    if (shortest_->is_proven()) return;
    // A search that logs a proof takes no probes.
    if (!search_ || wants_certificate()) search_.emplace(*system_, nullptr, settled_, stop_);
    shortest_->narrow(*search_, most_conflicts());
    if (!shortest_->is_proven()) throw Stopped(StopReason::node_limit);
  }

  void take_shortest() {
    const differences::Places places = shortest_->best_places();
    take(places);
    std::vector<Exact> own;
    for (std::size_t point = 0; point < places.size(); ++point) {
      if (!network_->variables.is_date(static_cast<Variable>(point / 2))) own.push_back(places[point]);
    }
    const auto [least, is_strict] = shortest_->lower_bound();
    const Exact first = own.empty() ? 0 : std::ranges::min(own);
    const Exact length = own.empty() ? 0 : std::ranges::max(own) - first;
    const TimeScale& scale = system_->scale;
    const Exact real_length = scale.without_padding(length, first);
    // A proven bound is this timeline less its steps, which have no more padding than all of it.
    const Exact bound = shortest_->is_proven() && scale.may_count_padding(least)
                            ? std::max(real_length - (length - least), scale.least_without_padding(least))
                            : scale.least_without_padding(least);
    result_.shortest = {scale.amount(real_length), {scale.amount(bound), is_strict}, shortest_->is_proven()};
  }

  void take(const differences::Places& places) {
    const TimeScale& scale = system_->scale;
    differences::verify_places(places, *network_, scale);
    if (wants_certificate()) certify(certificate::write_places(places));
    if (options_->want_solution || options_->want_shortest) {
      result_.solution = solution_at(places, *network_);
      result_.are_times_moments = system_->anchor.has_value();
      const auto time_of = [&](Exact place) {
        return system_->anchor ? scale.moment(place) : scale.amount(place);
      };
      for (std::size_t start = 0; start < places.size(); start += 2)
        result_.times.push_back({time_of(places[start]), time_of(places[start + 1])});
    }
    result_.verdict = Verdict::consistent;
  }

  const NetworkData* network_;
  const SolveOptions* options_;
  Stop stop_;
  std::vector<ConstraintIndex>* core_;
  std::optional<differences::System> system_;
  differences::Times settled_;  // a solution of the arcs alone
  differences::Times times_;
  certificate::DifferenceRefutation log_;
  std::optional<differences::Search> search_;
  std::optional<differences::ShortestSearch> shortest_;
  SolveResult result_;
};

}  // namespace

SolveResult solve_by_differences(const NetworkData& network, const SolveOptions& options, const Stop& stop,
                                 std::vector<ConstraintIndex>* core) {
  if (network.calculus->domain() != Domain::intervals)
    throw Error("a shortest timeline is for Allen's algebra, not for " + printable(network.calculus->name()));
  SolveResult result = AmountSolver(network, options, stop, core).solve();
  if (options.want_certificate && !network.has_gaps() && result.verdict != Verdict::unknown) {
    // Without gaps, the certificate keeps its older version.
    const SolveResult certified = solve(network, {.want_certificate = true}, stop);
    result.certificate = certified.certificate;
    if (certified.stopped_by) result.stopped_by = certified.stopped_by;
  }
  return result;
}

}  // namespace qcn
