#include "base/system/process.hpp"

#include <spawn.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include <array>
#include <cerrno>
#include <csignal>

#include "base/errors/error.hpp"
#include "base/system/output.hpp"
#include "base/text/text.hpp"

namespace qcn {
namespace {

int memory_file() { return memfd_create("qcn", MFD_CLOEXEC); }

std::string contents(const Descriptor& file, std::size_t skipped = 0) {
  std::string text;
  std::array<char, 65536> piece{};
  for (ssize_t count = 0; (count = pread(file.get(), piece.data(), piece.size(),
                                         static_cast<off_t>(skipped + text.size()))) > 0;) {
    text.append(piece.data(), static_cast<std::size_t>(count));
  }
  return text;
}

}  // namespace

Process::Process(const std::vector<std::string>& command, std::string_view input, const std::string& folder)
    : output_(memory_file()), errors_(memory_file()) {
  const Descriptor input_file(memory_file());
  write_all(input_file.get(), input, command.front());
  lseek(input_file.get(), 0, SEEK_SET);
  std::vector<std::string> words = command;
  std::vector<char*> pointers(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) pointers[i] = words[i].data();

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input_file.get(), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output_.get(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors_.get(), STDERR_FILENO);
  if (!folder.empty()) posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
  stopwatch_ = Stopwatch();
  const int error = posix_spawnp(&id_, pointers.front(), &actions, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw Error("cannot run " + in_quotes(command.front()) + ": " + system_message(error));
}

Process::~Process() {
  if (id_ == 0) return;
  send_signal(SIGKILL);
  waitpid(id_, nullptr, 0);
}

void Process::send_signal(int number) const {
  if (id_ != 0) kill(id_, number);
}

std::string Process::output_so_far(std::size_t skipped) const { return contents(output_, skipped); }

bool Process::has_ended() const {
  siginfo_t found{};
  return waitid(P_PID, static_cast<id_t>(id_), &found, WEXITED | WNOHANG | WNOWAIT) != 0 || found.si_pid != 0;
}

ProcessResult Process::wait() {
  int status = 0;
  rusage usage{};
  while (wait4(id_, &status, 0, &usage) < 0 && errno == EINTR) {
  }
  id_ = 0;
  const double seconds = stopwatch_.seconds();
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), contents(output_),
          contents(errors_), seconds, static_cast<double>(usage.ru_maxrss) / 1024};
}

}  // namespace qcn
