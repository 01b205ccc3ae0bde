#include "base/system/output.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <climits>
#include <filesystem>

#include "base/errors/error.hpp"
#include "base/text/text.hpp"
#include "base/utility/random.hpp"

namespace qcn {
namespace {

[[noreturn]] void fail_to_write(const std::string& name) {
  throw Error({name}, "cannot write: " + system_message(errno));
}

std::string path_in_proc(const Descriptor& file) { return "/proc/self/fd/" + std::to_string(file.get()); }

// The open descriptor that a path such as /dev/stdout names. Opening the path anew would lose the appending
// that the shell's >> asked for.
std::optional<int> descriptor_named(std::string_view path) {
  if (path == "-" || path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
    const auto number = path.starts_with(folder) ? parse_unsigned(path.substr(folder.size())) : std::nullopt;
    if (number && *number <= INT_MAX) return static_cast<int>(*number);
  }
  return std::nullopt;
}

// Follows symbolic links, even to a file that is yet to be made, so that writing replaces the target and not
// the link.
std::filesystem::path followed(std::filesystem::path path) {
  constexpr int most_links = 40;
  std::error_code absent;
  for (int links = 0; links < most_links && std::filesystem::is_symlink(path, absent); ++links)
    path = path.parent_path() / std::filesystem::read_symlink(path);
  return path;
}

}  // namespace

void write_all(int descriptor, std::string_view bytes, const std::string& name) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    pollfd room{descriptor, POLLOUT, 0};
    if (written < 0 && errno == EAGAIN) {
      poll(&room, 1, -1);  // another program left the pipe non-blocking
    } else if (written < 0 && errno != EINTR) {
      fail_to_write(name);
    }
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

Output::Output(const std::string& path) : name_(path == "-" ? "<stdout>" : path) {
  struct stat existing {};
  const bool exists = path != "-" && stat(path.c_str(), &existing) == 0;
  if (const auto descriptor = descriptor_named(path)) {
    file_ = std::make_unique<Descriptor>(dup(*descriptor));
  } else if (exists && !S_ISREG(existing.st_mode)) {
    file_ = std::make_unique<Descriptor>(open(path.c_str(), O_WRONLY | O_CLOEXEC));
  } else {
    if (exists && access(path.c_str(), W_OK) != 0) fail_to_write(name_);
    final_path_ = followed(path);
    open_draft(exists ? existing.st_mode & 0777U : 0666U);
    if (exists && file_->get() >= 0) fchmod(file_->get(), existing.st_mode & 0777U);  // whatever the umask
  }
  if (file_->get() < 0) fail_to_write(name_);
}

// Prefers a file with no name, which leaves nothing behind however the process ends. Not every file system
// has such files.
void Output::open_draft(mode_t mode) {
  // The draft's name does not contain the final name, which may already be as long as a name can be.
  static std::atomic<unsigned> drafts = 0;
  const std::filesystem::path folder = std::filesystem::absolute(final_path_).parent_path();
  draft_path_ = folder / fmt::format("qcn-{:x}-{}-{}.part", stable_hash(final_path_), getpid(), ++drafts);
  unlink(draft_path_.c_str());  // left by a killed run that had the same process id
  file_ = std::make_unique<Descriptor>(open(folder.c_str(), O_WRONLY | O_TMPFILE | O_CLOEXEC, mode));
  is_unnamed_ = file_->get() >= 0 && access(path_in_proc(*file_).c_str(), F_OK) == 0;
  if (!is_unnamed_)
    file_ = std::make_unique<Descriptor>(
        open(draft_path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode));
}

Output::~Output() {
  if (!draft_path_.empty()) unlink(draft_path_.c_str());
}

void Output::write(std::string_view text) {
  constexpr std::size_t capacity = 65536;
  if (buffer_.size() + text.size() > capacity) flush();
  if (text.size() > capacity) return write_all(file_->get(), text, name_);
  buffer_ += text;
}

void Output::flush() {
  write_all(file_->get(), buffer_, name_);
  buffer_.clear();
}

void Output::finish() {
  flush();
  if (draft_path_.empty()) return;
  if (fsync(file_->get()) != 0) fail_to_write(name_);
  if (is_unnamed_ &&
      linkat(AT_FDCWD, path_in_proc(*file_).c_str(), AT_FDCWD, draft_path_.c_str(), AT_SYMLINK_FOLLOW) != 0)
    fail_to_write(name_);
  if (rename(draft_path_.c_str(), final_path_.c_str()) != 0) fail_to_write(name_);
  draft_path_.clear();
}

void write_file(const std::string& path, std::string_view text) {
  Output output(path);
  output.write(text);
  output.finish();
}

}  // namespace qcn
