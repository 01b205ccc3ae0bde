#include "files/exchange/sparq.hpp"

#include <memory>
#include <set>

#include "base/input/whole_text.hpp"
#include "base/text/unicode.hpp"

namespace qcn {
namespace {

constexpr std::string_view word_ends = " \t\n\f\v();";

class SparqParser {
 public:
  explicit SparqParser(const ParserInput& input) : input_(input), text_(*input.lines) {
    input.vocabulary->settle_capitals(Capitals::upper);
    input.vocabulary->infer_no_names();
    const std::string_view text = text_.text();
    if (const std::size_t at = text.find(sparq_calculus_mark); at != std::string_view::npos) {
      const std::string_view rest = text.substr(at + sparq_calculus_mark.size());
      input.vocabulary->declare_calculus(std::string(trimmed(rest.substr(0, rest.find('\n')))),
                                         text_.locate(at));
    }
  }

  std::optional<Draft> next() {
    if (peek() == '\0') return std::nullopt;
    Draft draft;
    spellings_.clear();
    const std::size_t start = open("expected '(' to start a network");
    while (!close(start)) parse_constraint(draft);
    return draft;
  }

 private:
  [[noreturn]] void fail(std::size_t offset, const std::string& message) const {
    throw Error(text_.locate(offset), message);
  }

  // The next character that is no space or comment; '\0' at the end.
  char peek() {
    const std::string& text = text_.text();
    for (; at_ < text.size() && (text[at_] == ';' || text[at_] == '\n' || is_space(text[at_])); ++at_) {
      if (text[at_] == ';') at_ = text.find('\n', at_);
    }
    return text[at_];
  }

  std::size_t open(const std::string& otherwise) {
    if (peek() != '(') fail(at_, otherwise);
    return at_++;
  }

  bool close(std::size_t opened_at) {
    if (peek() == '\0') fail(opened_at, "this bracket is not closed");
    if (peek() != ')') return false;
    ++at_;
    return true;
  }

  std::string_view word(const std::string& what) {
    if (peek() == '\0' || peek() == '(' || peek() == ')')
      fail(at_, "expected " + what + ": a constraint reads (a r b) or (a (r s) b)");
    const std::size_t start = std::exchange(at_, text_.text().find_first_of(word_ends, at_));
    return std::string_view(text_.text()).substr(start, at_ - start);
  }

  // Letter case does not matter, so a variable keeps the spelling of its first mention.
  const std::string& variable_name() {
    const std::string_view name = word("a variable");
    return spellings_.try_emplace(case_folded(name), name).first->second;
  }

  void parse_constraint(Draft& draft) {
    const std::size_t start = open("expected '(' to start a constraint: a network reads ((a r b) (b s c))");
    const std::string from = variable_name();
    const bool listed = peek() == '(';
    const std::size_t relation_at = listed ? at_++ : at_;
    std::string relation(listed ? "" : word("a relation"));
    while (listed && !close(relation_at))
      relation.append(relation.empty() ? "" : " ").append(word("a relation"));
    const std::string to = variable_name();
    if (!close(start)) fail(at_, "expected ')': several relations need brackets of their own");
    const ConstraintData constraint{draft.network.variables.intern(from), draft.network.variables.intern(to)};
    const Spelling spelling = input_.vocabulary->intern(
        relation, [&](std::string_view /*part*/) { return text_.locate(relation_at); });
    input_.add(draft, constraint, spelling,
               "(" + from + " " + (listed ? "(" + relation + ")" : relation) + " " + to + ")",
               text_.line_at(start), text_.span(start, at_));
  }

  ParserInput input_;
  WholeText text_;
  std::size_t at_ = 0;
  TextMap<std::string> spellings_;
};

}  // namespace

Parser sparq_parser(const ParserInput& input) { return parse_lazily<SparqParser>(input); }

}  // namespace qcn
