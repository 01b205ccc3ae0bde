#include "support/byte_source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <memory>
#include <utility>

#include "support/descriptor.hpp"
#include "support/error.hpp"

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

}  // namespace

ByteSource open_file(const std::string& path, const Stop& stop) {
  const std::string name = path == "-" ? "<stdin>" : path;
  // Without O_NONBLOCK, opening a named pipe would wait beyond the reach of `stop`.
  const int opened = path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (opened < 0) throw Error({name}, "cannot open: " + system_message(errno));
  return {name, [file = std::make_shared<Descriptor>(opened), name, stop](std::string& bytes) {
            return append_from(file->get(), name, stop, bytes);
          }};
}

ByteSource open_text(std::string name, std::string bytes, const Stop& stop) {
  return {std::move(name), [text = std::make_shared<const std::string>(std::move(bytes)), at = std::size_t{0},
                            stop](std::string& out) mutable {
            stop.check();
            const std::size_t count = std::min(piece_size, text->size() - at);
            out.append(*text, std::exchange(at, at + count), count);
            return count > 0;
          }};
}

}  // namespace qcn
