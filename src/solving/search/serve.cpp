#include "solving/search/serve.hpp"

#include <thread>

#include "solving/search/attempt.hpp"
#include "solving/search/messages.hpp"
#include "solving/search/registry.hpp"

namespace qcn {
namespace {

// What a helping process holds: one problem, and the subproblem that it is searching.
class Service {
 public:
  explicit Service(messages::Job job)
      : job_(std::move(job)),
        problem_(job_.pairs),
        attempt_(engine_that(&EngineDeclaration::divides, problem_.form()).value(),
                 {.problem = &problem_, .options = {nullptr, &options_}, .wants_proof = job_.wants_proof}) {}

  void take(messages::Assignment assignment) {
    attempt_.take(std::move(assignment.subproblem));
    assignment_ = std::move(assignment);
  }
  [[nodiscard]] bool is_busy() const { return assignment_.has_value(); }

  // Searches briefly, so that a dismissal is soon heard.
  std::optional<messages::Report> work(const Stop& stop) {
    const Outcome outcome =
        attempt_.run({.work = static_cast<std::uint64_t>(millisecond_of_work)}, stop, effort_);
    Solver& solver = attempt_.solver();
    messages::Report report{assignment_->id, outcome, solver.progress().value_or(0),
                            solver.work() - reported_work_};
    if (outcome == Outcome::out_of_budget) {
      std::optional<Subproblem> cut =
          report.work < assignment_->work_between_cuts ? std::nullopt : solver.cut_off();
      if (!cut) return std::nullopt;
      report.cut_off = std::move(*cut);
    } else {
      assignment_.reset();
    }
    if (outcome == Outcome::unsatisfiable) report.steps = solver.take_refutation().cases;
    if (outcome == Outcome::satisfiable && job_.wants_model) report.model = attempt_.model(stop);
    report.counts = std::exchange(effort_.counts[attempt_.engine()], {});
    reported_work_ = solver.work();
    return report;
  }

 private:
  messages::Job job_;
  Problem problem_;
  SolveOptions options_;
  Attempt attempt_;
  Effort effort_;
  std::optional<messages::Assignment> assignment_;
  std::uint64_t reported_work_ = 0;
};

void obey(messages::Message message, std::optional<Service>& service) {
  if (auto* job = std::get_if<messages::Job>(&message.body)) service.emplace(std::move(*job));
  if (auto* assignment = std::get_if<messages::Assignment>(&message.body); assignment != nullptr && service)
    service->take(std::move(*assignment));
  if (std::holds_alternative<messages::Dismissal>(message.body)) service.reset();
}

}  // namespace

void serve_subproblems(Channel& channel, const Stop& stop) {
  std::optional<Service> service;
  std::uint64_t job = 0;
  for (;; stop.check()) {
    if (const std::optional<Channel::Message> received = channel.receive()) {
      messages::Message message = messages::decoded(received->bytes);
      job = message.job;
      obey(std::move(message), service);
      continue;
    }
    if (!service || !service->is_busy()) {
      std::this_thread::sleep_for(std::chrono::microseconds(service ? 20 : 500));
      continue;
    }
    std::optional<messages::Message> reply;
    try {
      if (auto report = service->work(stop)) reply = {job, std::move(*report)};
    } catch (const Stopped&) {
      throw;
    } catch (const std::exception& error) {
      service.reset();
      reply = {job, messages::Failure{error.what()}};
    }
    if (reply) channel.send({0, messages::encoded(std::move(*reply))});
  }
}

}  // namespace qcn
