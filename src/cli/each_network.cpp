#include "cli/each_network.hpp"

#include <cmath>
#include <memory>

#include "cli/common_options.hpp"
#include "formats/network_reader.hpp"
#include "support/ordered_jobs.hpp"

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
  };
}

}  // namespace

void Reply::note_stop(const Network& network, const std::string& reason) {
  if (reason.empty()) return;
  notices.push_back(printable(network.name) + ": stopped (" + reason + "), so the answer is not proven");
  outcome = ExitCode::stopped;
}

void for_each_network(const std::vector<std::string>& files, const Arguments& arguments, Console& console,
                      const std::function<Reply(const NetworkTask&)>& answer) {
  if (files.empty()) throw Error("name a file, or - for standard input");
  const std::optional<double> time_limit = arguments.number("time-limit");
  ReadOptions options = read_options(arguments, console);
  OrderedJobs jobs(job_count(arguments));
  options.stop = options.stop.or_when(jobs.abandoned());

  for (const std::string& file : files) {
    std::optional<NetworkReader> reader;
    for (;;) {
      std::shared_ptr<NetworkTask> task;
      try {
        options.stop.check();
        if (!reader) reader.emplace(file, options);
        std::optional<Network> network = reader->next();
        if (!network) break;
        task =
            std::make_shared<NetworkTask>(NetworkTask{std::move(*network), reader->format(), options.stop});
      } catch (...) {
        jobs.submit([delivery = failure_delivery(console, "")] { return delivery; });
        break;
      }
      jobs.submit([task, time_limit, &console, &answer] {
        try {
          task->stop = task->stop.or_after(time_limit);
          return reply_delivery(console, answer(*task));
        } catch (...) {
          return failure_delivery(console, task->network.name);
        }
      });
    }
    if (options.stop.flagged()) break;
  }
  jobs.finish();
  if (console.stop().flagged()) console.record(ExitCode::stopped);
}

std::string verdict_line(const Network& network, Verdict verdict) {
  return printable(network.name).append(": ").append(name_of(verdict)).append("\n");
}

JsonWriter begin_json_answer(const Network& network, Verdict verdict, double seconds) {
  JsonWriter json;
  json.begin_object().key("file").string(network.file).key("name").string(network.name);
  json.key("calculus").string(network.calculus->name()).key("verdict").string(name_of(verdict));
  json.key("seconds").real(std::round(seconds * 1e6) / 1e6);
  return json;
}

}  // namespace qcn::cli
