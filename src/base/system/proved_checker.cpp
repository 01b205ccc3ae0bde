#include "base/system/proved_checker.hpp"

#include <fcntl.h>
#include <poll.h>

#include <array>
#include <cstdlib>
#include <filesystem>
#include <ranges>

#include "base/errors/error.hpp"
#include "base/text/text.hpp"

namespace qcn {
namespace {

constexpr int patience_ms = 2;  // between looks at the replies and at the Stop
constexpr std::size_t piece_size = 1U << 18U;

// Looks for qcn-verified beside this program, and then on the PATH.
std::string find_program() {
  std::error_code absent;
  std::vector<std::filesystem::path> folders{
      std::filesystem::read_symlink("/proc/self/exe", absent).parent_path()};
  const char* path = std::getenv("PATH");
  for (const auto folder : std::string_view(path == nullptr ? "" : path) | std::views::split(':'))
    folders.emplace_back(std::string(folder.begin(), folder.end()));
  for (const std::filesystem::path& folder : folders) {
    if (!folder.empty() && access((folder / "qcn-verified").c_str(), X_OK) == 0)
      return folder / "qcn-verified";
  }
  throw Error(
      "the proved checker is not built: run scripts/coq in qcn's source. It makes build/qcn-verified, which "
      "must be beside qcn or on the PATH");
}

}  // namespace

ProvedChecker::ProvedChecker(const std::vector<Network>& networks, const std::string& certificate)
    : source_(open_file(certificate, Stop::following(stop_))) {
  const std::string program = find_program();
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw Error("cannot make a pipe: " + system_message(errno));
  const Descriptor for_child(ends[0]);
  pipe_.emplace(ends[1]);
  fcntl(ends[1], F_SETFD, FD_CLOEXEC);
  fcntl(ends[1], F_SETFL, O_NONBLOCK);
  fcntl(ends[1], F_SETPIPE_SZ, 4 * piece_size);
  process_.emplace(std::vector<std::string>{program, "-", "/dev/fd/" + std::to_string(ends[0])},
                   proved_checker_input(networks));
}

void ProvedChecker::read_lines() {
  try {
    if (!lines_) lines_.emplace(source_);
    for (; unsent_.size() < piece_size && !(is_all_read_ = !lines_->next()); ++lines_sent_)
      unsent_.append(lines_->line()).push_back('\n');
  } catch (const Error& error) {
    unreadable_ = error.what();
    unsent_ += "unreadable\n";  // qcn-verified rejects this word wherever it stands
    is_all_read_ = true;
  }
}

void ProvedChecker::feed() {
  if (pipe_ && unsent_.empty() && !is_all_read_) read_lines();
  if (unsent_.empty()) pipe_.reset();
  pollfd room{pipe_ ? pipe_->get() : -1, POLLOUT, 0};
  if (poll(&room, 1, patience_ms) <= 0) return;
  const ssize_t sent = write(room.fd, unsent_.data(), unsent_.size());
  if (sent > 0) unsent_.erase(0, static_cast<std::size_t>(sent));
  if (sent < 0 && errno == EPIPE) pipe_.reset();  // qcn-verified has rejected, and reads no more
}

std::string ProvedChecker::next_reply() {
  for (bool has_ended = false; replies_.find('\n', replies_taken_) == std::string::npos;) {
    stop_.check();
    if (has_ended)
      throw Error("qcn-verified gave no answer: " + printable(replaced(process_->wait().errors, "\n", " ")));
    feed();
    has_ended = process_->has_ended();
    replies_ += process_->output_so_far(replies_.size());
  }
  const std::size_t start = std::exchange(replies_taken_, replies_.find('\n', replies_taken_) + 1);
  return replies_.substr(start, replies_taken_ - start - 1);
}

CheckResult ProvedChecker::check_next(const Control& control) {
  stop_ = Stop(control);
  const Stopwatch stopwatch;
  const std::string reply = next_reply();
  CheckResult result;
  result.seconds = stopwatch.seconds();
  for (const Verdict verdict : {Verdict::consistent, Verdict::inconsistent, Verdict::closed}) {
    if (reply == name_of(verdict)) result.verdict = verdict;
  }
  result.accepted = result.verdict != Verdict::unknown;
  if (result.accepted) return result;
  // Any other reply reads "rejected LINE REASON".
  const std::vector<std::string_view> words = split_words(reply);
  const std::optional<std::uint64_t> line = words.size() > 2 ? parse_unsigned(words[1]) : std::nullopt;
  if (!line) throw Error("qcn-verified gave an answer that qcn does not know: " + in_quotes(reply));
  const std::string reason = reply.substr(static_cast<std::size_t>(words[2].data() - reply.data()));
  result.reason = !unreadable_.empty() && *line > lines_sent_
                      ? unreadable_
                      : located({source_.name, *line}, printable(reason));
  return result;
}

}  // namespace qcn
