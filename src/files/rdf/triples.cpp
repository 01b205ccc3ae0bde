#include "files/rdf/triples.hpp"

#include <serd/serd.h>

#include <algorithm>
#include <array>
#include <cstdarg>
#include <cstdio>
#include <memory>

#include "base/text/text.hpp"
#include "base/text/unicode.hpp"
#include "files/rdf/turtle_tokens.hpp"

namespace qcn {
namespace {

std::string text_of(const SerdNode& node) {
  return node.buf == nullptr ? "" : std::string(node.buf, node.buf + node.n_bytes);
}

class TripleReader {
 public:
  TripleReader(const WholeText& text, const std::function<void(const Triple&)>& visit)
      : text_(&text),
        visit_(&visit),
        tokens_(turtle_tokens(text)),
        prefixes_(serd_env_new(nullptr), serd_env_free) {}

  void read() {
    const std::unique_ptr<SerdReader, void (*)(SerdReader*)> reader(
        serd_reader_new(SERD_TURTLE, this, nullptr, on_base, on_prefix, on_statement, nullptr),
        serd_reader_free);
    // Serd must be strict, since in its lax mode it passes over what it cannot read.
    serd_reader_set_strict(reader.get(), true);
    serd_reader_set_error_sink(reader.get(), on_error, this);
    // Serd gets one byte at a time, so that the place of each statement is known.
    const SerdStatus status = serd_reader_read_source(
        reader.get(), give_byte, [](void* /*self*/) { return 0; }, this, nullptr, 1);
    if (failure_) std::rethrow_exception(failure_);
    if (status > SERD_FAILURE || given_ < text_->text().size()) throw Error(here(), "not valid Turtle");
  }

 private:
  static TripleReader& self(void* handle) { return *static_cast<TripleReader*>(handle); }

  // No exception may pass through Serd.
  template <class Action>
  SerdStatus guarded(Action action) {
    try {
      if (!failure_) action();
    } catch (...) {
      failure_ = std::current_exception();
    }
    return failure_ ? SERD_ERR_BAD_SYNTAX : SERD_SUCCESS;
  }

  static std::size_t give_byte(void* byte, std::size_t /*size*/, std::size_t /*count*/, void* handle) {
    TripleReader& reader = self(handle);
    if (reader.given_ == reader.text_->text().size() || reader.failure_) return 0;
    *static_cast<char*>(byte) = reader.text_->text()[reader.given_++];
    return 1;
  }
  static SerdStatus on_base(void* handle, const SerdNode* iri) {
    return serd_env_set_base_uri(self(handle).prefixes_.get(), iri);
  }
  static SerdStatus on_prefix(void* handle, const SerdNode* name, const SerdNode* iri) {
    return serd_env_set_prefix(self(handle).prefixes_.get(), name, iri);
  }
  static SerdStatus on_error(void* handle, const SerdError* error) {
    return self(handle).guarded([&] {
      std::array<char, 200> cause{};
      std::ignore = std::vsnprintf(cause.data(), cause.size(), error->fmt, *error->args);
      throw Error(self(handle).here(),
                  "not valid Turtle: " + printable(trimmed(replaced(cause.data(), "\n", " "))));
    });
  }
  static SerdStatus on_statement(void* handle, SerdStatementFlags /*flags*/, const SerdNode* /*graph*/,
                                 const SerdNode* subject, const SerdNode* predicate, const SerdNode* object,
                                 const SerdNode* /*datatype*/, const SerdNode* /*language*/) {
    return self(handle).guarded([&] { self(handle).take(*subject, *predicate, *object); });
  }

  // The offset of the last byte that Serd has used. It has always looked one byte further.
  [[nodiscard]] std::size_t offset() const { return std::max<std::size_t>(given_, 2) - 2; }
  [[nodiscard]] Location here() const { return text_->locate(offset()); }

  [[nodiscard]] RdfNode expanded(const SerdNode& node) const {
    RdfNode result{"", text_of(node)};
    if (node.type == SERD_LITERAL) return result;
    if (!is_utf8(result.written))
      throw Error(here(),
                  "not valid Turtle: " + in_quotes(result.written) + " has an escape for no character");
    if (node.type == SERD_BLANK) return {"_:" + result.written, "_:" + result.written};
    SerdNode full = serd_env_expand_node(prefixes_.get(), &node);
    const std::unique_ptr<SerdNode, void (*)(SerdNode*)> guard(&full, serd_node_free);
    if (full.buf == nullptr && node.type == SERD_CURIE)
      throw Error(here(), "the prefix of " + in_quotes(result.written) + " is not declared");
    result.iri = "<" + (full.buf == nullptr ? result.written : text_of(full)) + ">";
    return result;
  }

  void take(const SerdNode& subject, const SerdNode& predicate, const SerdNode& object) {
    Triple triple{expanded(subject), expanded(predicate), expanded(object), offset(), {}};
    auto token = std::ranges::upper_bound(tokens_, offset(), {}, &ByteRange::begin);
    for (int back = 0; back < 2 && token != tokens_.begin() && triple.object_token.end == 0; ++back) {
      --token;
      const std::string_view written =
          std::string_view(text_->text()).substr(token->begin, token->end - token->begin);
      const bool is_in_quotes = written.starts_with('"') || written.starts_with('\'');
      if (written == triple.object.written || (object.type == SERD_URI && written.starts_with('<')) ||
          (object.type == SERD_LITERAL && is_in_quotes))
        triple.object_token = *token;
    }
    (*visit_)(triple);
  }

  const WholeText* text_;
  const std::function<void(const Triple&)>* visit_;
  std::vector<ByteRange> tokens_;
  std::unique_ptr<SerdEnv, void (*)(SerdEnv*)> prefixes_;
  std::size_t given_ = 0;
  std::exception_ptr failure_;
};

}  // namespace

void for_each_triple(const WholeText& text, const std::function<void(const Triple&)>& visit) {
  TripleReader(text, visit).read();
}

}  // namespace qcn
