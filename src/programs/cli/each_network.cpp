#include "programs/cli/each_network.hpp"

#include <fmt/format.h>

#include <cmath>

#include "base/errors/stopwatch.hpp"
#include "base/system/ordered_jobs.hpp"
#include "base/system/output_names.hpp"
#include "base/text/network_name.hpp"
#include "base/text/qcn_spelling.hpp"
#include "base/text/text.hpp"
#include "library/results/json_answer.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/summary.hpp"
#include "qcn/when.hpp"

namespace qcn::cli {
namespace {

OrderedJobs::Delivery reply_delivery(Console& console, Summary& summary, Reply reply) {
  return [&console, &summary, reply = std::move(reply)] {
    console.print(reply.text);
    for (const std::string& notice : reply.notices) console.notice(notice);
    console.record(reply.outcome);
    if (reply.verdict) summary.add(reply.name, *reply.verdict);
    if (reply.afterwards) reply.afterwards();
  };
}

void show_progress(const std::string& name, const Progress& progress, Console& console) {
  if (progress.seconds < 1) return;
  std::string line = fmt::format("{}: {:.0f} s", in_quotes(name), progress.seconds);
  if (!progress.bound) line += fmt::format(", {} steps", progress.steps);
  if (progress.best) line += fmt::format(", best so far {:.10g}", *progress.best);
  if (progress.bound) line += fmt::format(", bound {:.10g}", *progress.bound);
  console.show_progress(line);
}

// Testing the dates takes a second search, whose failure must not lose the answer of the first.
void tell_of_uncounted_dates(const NetworkTask& task, Reply& reply) {
  const std::string name = printable(task.name());
  const std::string untested = name + " was not tested against its dates, which are not counted: ";
  try {
    if (contradicts_its_dates(task.network, task.remaining_control()))
      reply.notices.push_back(
          name +
          " is consistent only because its dates are not counted; you can make them count, with --dates");
  } catch (const Error& error) {
    reply.notices.push_back(untested + error.message());
  } catch (const std::bad_alloc&) {
    reply.notices.push_back(untested + "out of memory");
  }
}

class NetworkLoop {
 public:
  NetworkLoop(const Arguments& arguments, Console& console, std::function<Reply(const NetworkTask&)> answer,
              LoopOptions options)
      : console_(&console),
        options_(std::move(options)),
        answer_(std::move(answer)),
        as_json_(arguments.has("json")),
        time_limit_(arguments.number("time-limit")),
        read_options_(read_options(arguments, console)),
        threads_(job_count(arguments)),
        jobs_(options_.one_at_a_time ? 1 : threads_) {
    read_options_.keep_source = options_.keeps_sources;
  }

  void submit_file(const std::string& file) {
    const auto is_whole = std::make_shared<std::atomic<bool>>(true);
    Reading reading;
    while (const std::shared_ptr<NetworkTask> task = read_next(file, reading, *is_whole)) {
      --spare_threads_;
      if (submitted_ == 0) first_format_ = task->format;
      task->first_format = first_format_;
      task->index = submitted_++;
      jobs_.submit([this, task, is_whole, spent = thread_cpu_seconds() - reading_began_] {
        return run(*task, spent, *is_whole);
      });
    }
    jobs_.submit([this, file, is_whole]() -> OrderedJobs::Delivery {
      return [this, file, is_whole] {
        left_one_out_ = left_one_out_ || !*is_whole;
        if (options_.after_file) options_.after_file(file, *is_whole && !is_cancelled());
      };
    });
  }

  // Did every network get an answer?
  bool finish() {
    spare_threads_ += static_cast<int>(threads_);  // only now, since more networks would have first claim
    jobs_.finish();
    if (summary_.size() > 1) console_->notice(summary_.text());
    return !left_one_out_;
  }

 private:
  // Once the file is open, one of the two fields is set.
  struct Reading {
    std::optional<NetworkReader> networks;
    std::optional<std::vector<Scores>> scores;  // reversed, so the next is at the back
  };

  [[nodiscard]] bool is_cancelled() const { return console_->stop().flagged() || jobs_.abandoned(); }

  // Reading is limited by processor time, since waiting for a slow pipe is not the network's fault. The grace
  // keeps a tiny limit from losing the rest of a file.
  [[nodiscard]] Control reading_control() const {
    return {.cancelled = [this] {
      constexpr double grace = 0.5;
      if (time_limit_ && thread_cpu_seconds() - reading_began_ > *time_limit_ + grace)
        throw Stopped(StopReason::time_limit);
      return is_cancelled();
    }};
  }

  std::optional<NetworkTask> read_scores_task(const std::string& file,
                                              std::optional<std::vector<Scores>>& left) const {
    if (!left) std::ranges::reverse(left.emplace(read_scores(file, read_options_, reading_control())));
    if (left->empty()) return std::nullopt;
    NetworkTask task{left->back().network, "csv", {}, std::move(left->back())};
    left->pop_back();
    return task;
  }

  std::optional<NetworkTask> read_task(const std::string& file, Reading& reading) const {
    if (options_.reads_scores) return read_scores_task(file, reading.scores);
    NetworkReader& reader = reading.networks
                                ? *reading.networks
                                : reading.networks.emplace(file, read_options_, reading_control());
    if (options_.takes_formulas && file_format(reader.format()).is_formula) {
      std::optional<Formula> formula = reader.next_formula(reading_control());
      if (!formula) return std::nullopt;
      return NetworkTask{Network(), reader.format(), std::move(formula)};
    }
    std::optional<Network> network = reader.next(reading_control());
    if (!network) return std::nullopt;
    return NetworkTask{std::move(*network), reader.format()};
  }

  std::shared_ptr<NetworkTask> read_next(const std::string& file, Reading& reading,
                                         std::atomic<bool>& is_whole) {
    OrderedJobs::Delivery failure;
    reading_began_ = thread_cpu_seconds();
    try {
      if (is_cancelled()) return nullptr;
      std::optional<NetworkTask> task = read_task(file, reading);
      return task ? std::make_shared<NetworkTask>(std::move(*task)) : nullptr;
    } catch (const Stopped& stopped) {
      failure = reply_delivery(*console_, summary_, unread_reply(file, stopped.reason()));
    } catch (...) {
      reading = {};  // if memory ran out, dropping the reader frees it
      failure = failure_delivery(default_network_name(file));
    }
    is_whole = false;
    // The failure is moved, not copied, since ThreadSanitizer cannot see the reference count of an exception
    // that two threads share.
    jobs_.submit([failure = std::move(failure)]() mutable { return std::move(failure); });
    return nullptr;
  }

  [[nodiscard]] Reply unread_reply(const std::string& file, StopReason reason) const {
    const JsonHeading unread{file, default_network_name(file),
                             (read_options_.calculus ? *read_options_.calculus : Calculus()).name()};
    Reply reply{.outcome = ExitCode::stopped};
    if (options_.prints_verdicts)
      reply.text = as_json_ ? begin_json_answer(unread, {}).end_object().take_line()
                            : verdict_line(unread.name, Verdict::unknown);
    reply.notices.push_back(fmt::format("{}: stopped ({}), with the rest of the file unread",
                                        printable(unread.name), name_of(reason)));
    return reply;
  }

  [[nodiscard]] OrderedJobs::Delivery failure_delivery(const std::string& subject) const {
    return [console = console_, subject, failure = std::current_exception()] {
      console->report(failure, subject);
    };
  }

  OrderedJobs::Delivery run(NetworkTask& task, double seconds_spent_reading, std::atomic<bool>& is_whole) {
    OrderedJobs::Delivery delivery;
    try {
      if (time_limit_) task.control.time_limit = *time_limit_ - seconds_spent_reading;
      task.control.cancelled = [this] { return is_cancelled(); };
      if (console_->shows_progress())
        task.control.on_progress = [&](const Progress& progress) {
          show_progress(task.name(), progress, *console_);
        };
      task.stopwatch = {};
      task.spare_threads = &spare_threads_;
      Reply reply = answer_(task);
      if (reply.verdict == Verdict::consistent) tell_of_uncounted_dates(task, reply);
      delivery = reply_delivery(*console_, summary_, std::move(reply));
    } catch (...) {
      is_whole = false;
      delivery = failure_delivery(task.name());
    }
    ++spare_threads_;
    return delivery;
  }

  Console* console_;
  LoopOptions options_;
  std::function<Reply(const NetworkTask&)> answer_;
  bool as_json_;
  std::optional<double> time_limit_;
  ReadOptions read_options_;
  double reading_began_ = 0;
  std::uint64_t submitted_ = 0;
  std::string first_format_;
  bool left_one_out_ = false;
  Summary summary_;
  unsigned threads_;
  std::atomic<int> spare_threads_ = 0;  // each network, running or waiting, holds one
  OrderedJobs jobs_;                    // last, so that its threads end before anything that they use
};

}  // namespace

std::string NetworkTask::name() const {
  return formula ? default_network_name(formula->file) : network.name();
}

std::string NetworkTask::full_name(const std::string& given) const {
  const bool may_be_id = format != "csp" && !network.has_variable(given);
  for (Variable variable = 0; may_be_id && variable < network.variable_count(); ++variable) {
    if (network.variable_name(variable).ends_with(" (" + given + ")")) return network.variable_name(variable);
  }
  return given;
}

std::optional<Network> NetworkTask::with_dates(const std::vector<std::string>& names) const {
  std::optional<Network> dated;
  for (const std::string& each : names) {
    if (!each.starts_with('@') || network.has_variable(each) || (!has_date_mark(each) && !read_date(each)))
      continue;
    if (!dated) dated = network;
    dated->add_date(each);
  }
  return dated;
}

Control NetworkTask::remaining_control() const {
  Control rest = control;
  if (rest.time_limit) *rest.time_limit -= stopwatch.seconds();
  return rest;
}

void Reply::note_answer(const std::string& network_name, const Answer& answer) {
  name = network_name;
  verdict = answer.verdict;
  if (!answer.stopped_by) return;
  notices.push_back(fmt::format("{}: stopped ({}), so the answer is not proven", printable(name),
                                name_of(*answer.stopped_by)));
  outcome = ExitCode::stopped;
}

bool for_each_network(const std::vector<std::string>& files, const Arguments& arguments, Console& console,
                      const std::function<Reply(const NetworkTask&)>& answer, LoopOptions options) {
  if (files.empty() && arguments.has("events"))
    return for_each_network({*arguments.text("events")}, arguments, console, answer, std::move(options));
  if (files.empty()) throw Error("name a file, or - for standard input");
  NetworkLoop loop(arguments, console, answer, std::move(options));
  for (const std::string& file : files) loop.submit_file(file);
  const bool answered_all = loop.finish();
  if (!console.stop().flagged()) return answered_all;
  console.record(ExitCode::stopped);
  return false;
}

std::string verdict_line(const std::string& name, Verdict verdict) {
  return printable(name).append(": ").append(name_of(verdict)).append("\n");
}

std::string about_inconsistent(const std::string& name, const std::string& consequence) {
  return fmt::format("{} is inconsistent, so {}; 'qcn explain' says why, and 'qcn repair' what to drop",
                     printable(name), consequence);
}

}  // namespace qcn::cli
