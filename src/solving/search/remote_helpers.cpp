#include "solving/search/remote_helpers.hpp"

#include <fmt/format.h>

#include <atomic>

#include "base/errors/error.hpp"

namespace qcn {
namespace {

std::uint64_t new_job_number() {
  static std::atomic<std::uint64_t> last = 0;
  return ++last;
}

}  // namespace

RemoteHelpers::RemoteHelpers(Channel& channel, const Problem& problem, bool wants_proof, bool wants_model)
    : channel_(&channel),
      problem_(&problem),
      wants_proof_(wants_proof),
      wants_model_(wants_model),
      job_(new_job_number()) {}

RemoteHelpers::~RemoteHelpers() {
  try {
    for (unsigned peer = 0; peer < briefed_; ++peer)
      channel_->send({peer, messages::encoded({job_, messages::Dismissal()})});
  } catch (const std::exception&) {
    // A destructor must not throw, and the channel's next user will meet the fault too.
  }
}

void RemoteHelpers::exchange(Race& race, Effort& effort) {
  while (!race.finish()) {
    while (race.division().waiting() > 0 && (!idle_.empty() || briefed_ < count())) assign(race.division());
    const std::optional<Channel::Message> received = channel_->receive();
    if (!received) return;
    messages::Message message = messages::decoded(received->bytes);
    if (message.job != job_) continue;
    if (const auto* failure = std::get_if<messages::Failure>(&message.body))
      throw Error(fmt::format("helping process {} failed: {}", received->peer + 1, failure->what));
    take(received->peer, std::get<messages::Report>(std::move(message.body)), race, effort);
  }
}

void RemoteHelpers::take(unsigned peer, messages::Report report, Race& race, Effort& effort) {
  effort.steps += report.counts[0];
  effort.add_counts(race.dividing_engine(), report.counts);
  race.note_subproblem(report.id, report.work, report.progress);
  if (report.outcome == Outcome::out_of_budget)
    return race.division().add(report.id, std::move(report.cut_off));
  idle_.push_back(peer);
  if (report.outcome == Outcome::unsatisfiable) return race.note_refuted(report.id, std::move(report.steps));
  if (!report.model.scenario.graph.edges.empty()) report.model.scenario.calculus = &problem_->calculus();
  race.note_solved(std::move(report.model));
}

void RemoteHelpers::assign(Division& division) {
  if (idle_.empty()) {
    // The calculus outlives the message, so the pointer need not own it.
    const std::shared_ptr<const CalculusData> calculus(std::shared_ptr<void>(), &problem_->calculus());
    channel_->send({briefed_, messages::encoded({job_, messages::Job{calculus, problem_->pairs(),
                                                                     wants_proof_, wants_model_}})});
    idle_.push_back(briefed_++);
  }
  // While subproblems are scarce, each is cut again at once. When there are plenty, that would only make
  // messages.
  constexpr double work_while_plentiful = 50 * millisecond_of_work;
  const double work_between_cuts = division.waiting() < count() ? millisecond_of_work : work_while_plentiful;
  auto [id, subproblem] = division.take();
  channel_->send(
      {idle_.back(),
       messages::encoded({job_, messages::Assignment{id, static_cast<std::uint64_t>(work_between_cuts),
                                                     std::move(subproblem)}})});
  idle_.pop_back();
}

}  // namespace qcn
