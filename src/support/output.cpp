#include "support/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>

#include "support/error.hpp"

namespace qcn {
namespace {

[[noreturn]] void fail_to_write(const std::string& name) {
  throw Error({name}, "cannot write: " + system_message(errno));
}

}  // namespace

void write_all(int descriptor, std::string_view bytes, const std::string& name) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail_to_write(name);
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

Output::Output(const std::string& path) : name_(path == "-" ? "<stdout>" : path) {
  struct stat existing {};
  const bool exists = path != "-" && stat(path.c_str(), &existing) == 0;
  if (path == "-" || path == "/dev/stdout") {
    file_ = std::make_unique<Descriptor>(dup(STDOUT_FILENO));
  } else if (exists && !S_ISREG(existing.st_mode)) {
    file_ = std::make_unique<Descriptor>(open(path.c_str(), O_WRONLY | O_CLOEXEC));
  } else {
    if (exists && access(path.c_str(), W_OK) != 0) fail_to_write(name_);
    final_path_ = exists ? std::filesystem::canonical(path).string() : path;  // a link stays a link
    draft_path_ = final_path_ + ".part" + std::to_string(getpid());
    unlink(draft_path_.c_str());  // left by a killed run that had the same process id
    const mode_t mode = exists ? existing.st_mode & 0777U : 0666U;
    file_ = std::make_unique<Descriptor>(
        open(draft_path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode));
  }
  if (file_->get() < 0) fail_to_write(name_);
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
  if (fsync(file_->get()) != 0 || rename(draft_path_.c_str(), final_path_.c_str()) != 0) fail_to_write(name_);
  draft_path_.clear();
}

void write_file(const std::string& path, std::string_view text) {
  Output output(path);
  output.write(text);
  output.finish();
}

}  // namespace qcn
