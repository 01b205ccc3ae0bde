#include "base/input/gzip.hpp"

#include <zlib.h>

#include <array>
#include <memory>
#include <utility>

#include "base/errors/error.hpp"

namespace qcn {
namespace {

constexpr int gzip_window = 16 + MAX_WBITS;

Bytef* as_bytes(char* text) { return static_cast<Bytef*>(static_cast<void*>(text)); }

class Inflater {
 public:
  explicit Inflater(ByteSource source) : source_(std::move(source)) {
    if (inflateInit2(&stream_, gzip_window) != Z_OK) throw std::bad_alloc();
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&stream_); }

  bool append_more(std::string& bytes) {
    std::array<char, 65536> piece;
    stream_.next_out = as_bytes(piece.data());
    stream_.avail_out = piece.size();
    while (stream_.avail_out == piece.size()) {
      if (stream_.avail_in == 0 && !refill()) return false;
      // Gzip files that were joined end to end count as one file.
      if (std::exchange(at_end_, false)) inflateReset(&stream_);
      const int status = inflate(&stream_, Z_NO_FLUSH);
      if (status == Z_MEM_ERROR) throw std::bad_alloc();
      at_end_ = status == Z_STREAM_END;
      if (status != Z_OK && !at_end_) fail("the gzip data is damaged");
    }
    unpacked_ += piece.size() - stream_.avail_out;
    if (unpacked_ > std::max<std::uint64_t>(64U << 20U, 200 * (packed_ - stream_.avail_in)))
      fail(
          "the gzip data unpacks to more than the limit of 200 times its size; if that is right, unpack it "
          "first");
    bytes.append(piece.data(), piece.size() - stream_.avail_out);
    return true;
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { throw Error({source_.name}, cause); }

  bool refill() {
    input_.clear();
    const bool has_more = source_.append_more(input_);
    if (!has_more && !at_end_) fail("the gzip data is cut short");
    stream_.next_in = as_bytes(input_.data());
    stream_.avail_in = static_cast<uInt>(input_.size());
    packed_ += input_.size();
    return has_more;
  }

  ByteSource source_;
  std::string input_;
  z_stream stream_{};
  bool at_end_ = false;
  std::uint64_t packed_ = 0;
  std::uint64_t unpacked_ = 0;
};

}  // namespace

ByteSource with_gzip_undone(ByteSource source) {
  if (!peek_start(source, 2).starts_with("\x1F\x8B")) return source;
  ByteSource unpacked{source.name};
  if (source.again) unpacked.again = [again = source.again] { return with_gzip_undone(again()); };
  unpacked.append_more = [inflater = std::make_shared<Inflater>(std::move(source))](std::string& bytes) {
    return inflater->append_more(bytes);
  };
  return unpacked;
}

std::string gzipped(std::string_view bytes) {
  z_stream stream{};
  if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, gzip_window, 8, Z_DEFAULT_STRATEGY) != Z_OK)
    throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> guard(&stream, deflateEnd);
  std::string packed;
  std::array<char, 65536> input;
  std::array<char, 65536> output;
  for (int status = Z_OK; status != Z_STREAM_END;) {
    if (stream.avail_in == 0) {
      stream.next_in = as_bytes(input.data());
      stream.avail_in = static_cast<uInt>(bytes.copy(input.data(), input.size()));
      bytes.remove_prefix(stream.avail_in);
    }
    stream.next_out = as_bytes(output.data());
    stream.avail_out = output.size();
    status = deflate(&stream, bytes.empty() ? Z_FINISH : Z_NO_FLUSH);
    packed.append(output.data(), output.size() - stream.avail_out);
  }
  return packed;
}

}  // namespace qcn
