#include "base/input/byte_source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <memory>
#include <utility>

#include "base/errors/error.hpp"
#include "base/input/descriptor.hpp"

namespace qcn {
namespace {

constexpr std::size_t piece_size = 65536;

bool append_from(int descriptor, const std::string& name, const Stop& stop, std::string& bytes) {
  constexpr int milliseconds_between_checks = 100;
  std::array<char, piece_size> piece;
  for (;;) {
    stop.check();
    pollfd request{descriptor, POLLIN, 0};
    if (poll(&request, 1, milliseconds_between_checks) <= 0) continue;
    const ssize_t count = read(descriptor, piece.data(), piece.size());
    if (count >= 0) {
      bytes.append(piece.data(), static_cast<std::size_t>(count));
      return count > 0;
    }
    if (errno != EINTR && errno != EAGAIN) throw Error({name}, "cannot read: " + system_message(errno));
  }
}

ByteSource regular_file_from(const std::shared_ptr<Descriptor>& file, off_t start, const std::string& name,
                             const Stop& stop) {
  const auto append_more = [=, at = start](std::string& bytes) mutable {
    stop.check();
    std::array<char, piece_size> piece;
    const ssize_t count = pread(file->get(), piece.data(), piece.size(), at);
    if (count < 0) throw Error({name}, "cannot read: " + system_message(errno));
    at += count;
    bytes.append(piece.data(), static_cast<std::size_t>(count));
    return count > 0;
  };
  return {name, append_more, [=] { return regular_file_from(file, start, name, stop); }};
}

ByteSource shared_text(const std::string& name, const std::shared_ptr<const std::string>& text,
                       const Stop& stop) {
  const auto append_more = [=, at = std::size_t{0}](std::string& bytes) mutable {
    stop.check();
    const std::size_t count = std::min(piece_size, text->size() - at);
    bytes.append(*text, std::exchange(at, at + count), count);
    return count > 0;
  };
  return {name, append_more, [=] { return shared_text(name, text, stop); }};
}

struct Recording {
  ByteSource source;
  std::string bytes = {};
  bool is_on = true;
};

ByteSource replayed(const std::shared_ptr<Recording>& recording) {
  const auto append_more = [recording, at = std::size_t{0}](std::string& bytes) mutable {
    std::string& kept = recording->bytes;
    if (at == kept.size() && !recording->is_on) return recording->source.append_more(bytes);
    if (at == kept.size() && !recording->source.append_more(kept)) return false;
    const std::size_t count = std::min(piece_size, kept.size() - at);
    bytes.append(kept, std::exchange(at, at + count), count);
    return true;
  };
  return {recording->source.name, append_more, [recording] { return replayed(recording); }};
}

}  // namespace

ByteSource open_file(const std::string& path, const Stop& stop) {
  const std::string name = path == "-" ? "<stdin>" : path;
  // Without O_NONBLOCK, opening a named pipe would wait beyond the reach of `stop`.
  const int opened = path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (opened < 0) throw Error({name}, "cannot open: " + system_message(errno));
  const auto file = std::make_shared<Descriptor>(opened);
  struct stat status {};
  if (fstat(opened, &status) == 0 && S_ISREG(status.st_mode))
    return regular_file_from(file, lseek(opened, 0, SEEK_CUR), name, stop);
  return {name, [=](std::string& bytes) { return append_from(file->get(), name, stop, bytes); }};
}

ByteSource open_text(const std::string& name, std::string bytes, const Stop& stop) {
  return shared_text(name, std::make_shared<const std::string>(std::move(bytes)), stop);
}

std::string peek_start(ByteSource& source, std::size_t count) {
  std::string start;
  bool has_more = true;
  while (start.size() < count && has_more) has_more = source.append_more(start);
  source.append_more = [pending = start, has_more,
                        rest = std::move(source.append_more)](std::string& bytes) mutable {
    bytes += pending;
    return !std::exchange(pending, {}).empty() || (has_more && rest(bytes));
  };
  return start;
}

std::string read_to_end(const ByteSource& source) {
  std::string bytes;
  while (source.append_more(bytes)) {
  }
  return bytes;
}

std::function<void()> make_rereadable(ByteSource& source) {
  if (source.again) return [] {};
  const auto recording = std::make_shared<Recording>(Recording{std::move(source)});
  source = replayed(recording);
  return [recording] { recording->is_on = false; };
}

}  // namespace qcn
