#include "cli/each_network.hpp"

#include <cmath>
#include <filesystem>
#include <memory>

#include "calculus/builtin.hpp"
#include "cli/common_options.hpp"
#include "formats/input_file.hpp"
#include "support/ordered_jobs.hpp"
#include "support/stopwatch.hpp"

namespace qcn::cli {
namespace {

OrderedJobs::Delivery failure_delivery(Console& console, const std::string& subject) {
  return [&console, subject, failure = std::current_exception()] { console.report(failure, subject); };
}

OrderedJobs::Delivery reply_delivery(Console& console, Reply reply) {
  return [&console, reply = std::move(reply)] {
    console.print(reply.text);
    for (const std::string& notice : reply.notices) console.notice(notice);
    console.record(reply.outcome);
    if (reply.afterwards) reply.afterwards();
  };
}

class NetworkLoop {
 public:
  NetworkLoop(const Arguments& arguments, Console& console, std::function<Reply(const NetworkTask&)> answer,
              LoopOptions options)
      : console_(&console),
        takes_formulas_(options.takes_formulas),
        answer_(std::move(answer)),
        as_json_(arguments.has("json")),
        time_limit_(arguments.number("time-limit")),
        read_options_(read_options(arguments, console)),
        spare_threads_(job_count(arguments)),
        jobs_(options.one_at_a_time ? 1 : job_count(arguments)) {
    stop_ = console.stop().or_when(jobs_.abandoned());
    read_options_.stop = stop_.watched_by([this] { limit_reading(); });
  }

  void submit_file(const std::string& file) {
    std::optional<InputFile> reader;
    while (const std::shared_ptr<NetworkTask> task = read_next(file, reader)) {
      spare_threads_.add_work();
      jobs_.submit([this, task, spent = thread_cpu_seconds() - reading_began_] { return run(*task, spent); });
    }
  }

  void finish() {
    spare_threads_.close();
    jobs_.finish();
  }

 private:
  // Processor time, since waiting for a slow pipe is not the network's fault. The grace keeps a tiny limit
  // from losing the rest of a file.
  void limit_reading() const {
    constexpr double grace = 0.5;
    if (time_limit_ && thread_cpu_seconds() - reading_began_ > *time_limit_ + grace)
      throw Stopped("time limit");
  }

  std::shared_ptr<NetworkTask> read_next(const std::string& file, std::optional<InputFile>& reader) {
    OrderedJobs::Delivery failure;
    reading_began_ = thread_cpu_seconds();
    try {
      if (stop_.flagged()) return nullptr;
      if (!reader) reader.emplace(file, read_options_);
      if (takes_formulas_ && reader->holds_formula()) {
        std::optional<Formula> formula = reader->next_formula();
        return formula ? std::make_shared<NetworkTask>(NetworkTask{placeholder(file), reader->format(), stop_,
                                                                   &spare_threads_, std::move(formula)})
                       : nullptr;
      }
      std::optional<NetworkData> network = reader->next();
      if (!network) return nullptr;
      return std::make_shared<NetworkTask>(
          NetworkTask{std::move(*network), reader->format(), stop_, &spare_threads_});
    } catch (const Stopped& stopped) {
      failure = reply_delivery(*console_, unread_reply(file, stopped.what()));
    } catch (...) {
      failure = failure_delivery(*console_, "");
    }
    jobs_.submit([failure] { return failure; });
    return nullptr;
  }

  [[nodiscard]] NetworkData placeholder(const std::string& file) const {
    NetworkData network(file == "-" ? "<stdin>" : std::filesystem::path(file).filename().string(),
                        read_options_.calculus ? read_options_.calculus : builtin_calculus("allen"), {});
    network.file = file;
    return network;
  }

  [[nodiscard]] Reply unread_reply(const std::string& file, const std::string& reason) const {
    const NetworkTask unread{placeholder(file), "", stop_, nullptr};
    Reply reply{as_json_ ? begin_json_answer(unread, Verdict::unknown, 0).end_object().take_line()
                         : verdict_line(unread.network, Verdict::unknown)};
    reply.note_stop(unread.network, reason + ", with the rest of the file unread");
    return reply;
  }

  OrderedJobs::Delivery run(NetworkTask& task, double seconds_spent_reading) {
    OrderedJobs::Delivery delivery;
    try {
      if (time_limit_) task.stop = task.stop.or_after(*time_limit_ - seconds_spent_reading);
      delivery = reply_delivery(*console_, answer_(task));
    } catch (...) {
      delivery = failure_delivery(*console_, task.network.name);
    }
    spare_threads_.release();
    return delivery;
  }

  Console* console_;
  bool takes_formulas_;
  std::function<Reply(const NetworkTask&)> answer_;
  bool as_json_;
  std::optional<double> time_limit_;
  ReadOptions read_options_;
  Stop stop_;
  double reading_began_ = 0;
  SpareThreads spare_threads_;
  OrderedJobs jobs_;  // last, so that its threads end before anything that they use
};

}  // namespace

void Reply::note_stop(const NetworkData& network, const std::string& reason) {
  if (reason.empty()) return;
  notices.push_back(printable(network.name) + ": stopped (" + reason + "), so the answer is not proven");
  outcome = ExitCode::stopped;
}

void for_each_network(const std::vector<std::string>& files, const Arguments& arguments, Console& console,
                      const std::function<Reply(const NetworkTask&)>& answer, LoopOptions options) {
  if (files.empty()) throw Error("name a file, or - for standard input");
  NetworkLoop loop(arguments, console, answer, options);
  for (const std::string& file : files) {
    if (!console.stop().flagged()) loop.submit_file(file);
  }
  loop.finish();
  if (console.stop().flagged()) console.record(ExitCode::stopped);
}

std::string verdict_line(const NetworkData& network, Verdict verdict) {
  return printable(network.name).append(": ").append(name_of(verdict)).append("\n");
}

JsonWriter begin_json_answer(const NetworkTask& task, Verdict verdict, double seconds) {
  const NetworkData& network = task.network;
  JsonWriter json;
  json.begin_object().key("file").string(network.file).key("name").string(network.name);
  json.key("calculus")
      .string(task.formula ? task.format : network.calculus->name())
      .key("verdict")
      .string(name_of(verdict));
  json.key("seconds").real(std::round(seconds * 1e6) / 1e6);
  return json;
}

}  // namespace qcn::cli
