#include "model/calculus/combination_file.hpp"

#include <fmt/format.h>

#include "base/text/text.hpp"

namespace qcn {
namespace {

using Words = CombinationFile::Words;

class CombinationReader {
 public:
  explicit CombinationReader(LineReader& lines) : lines_(&lines) {}

  CombinationFile read() && {
    if (!next_line() || take() != "combine" || words_.size() < 3)
      fail("expected 'combine' and two or more calculi");
    while (!at_end()) file_.parts.push_back({take(), place()});
    while (next_line()) read_base_rules();
    while (next_line()) read_declaration();
    while (next_line()) read_composition_rule();
    if (lines_->next_content()) {
      const std::vector<std::string_view> words = split_words(lines_->line());
      if (words.size() != 2 || words[0] != "calculus_size") fail("expected 'calculus_size N'");
      file_.size = {std::string(words[1]), place()};
    }
    return std::move(file_);
  }

 private:
  [[nodiscard]] Location place() const { return {lines_->name(), lines_->line_number()}; }
  [[noreturn]] void fail(const std::string& cause) const { throw Error(place(), cause); }

  // Reads the words of the next line. Returns false at the "." that ends a section.
  bool next_line() {
    if (!lines_->next_content()) fail("the file ends early; each of its three sections ends with a line '.'");
    const std::string spaced = replaced(replaced(lines_->line(), "(", " ( "), ")", " ) ");
    const std::vector<std::string_view> words = split_words(spaced);
    words_.assign(words.begin(), words.end());
    at_ = 0;
    return words_ != Words{"."};
  }

  [[nodiscard]] bool at_end() const { return at_ == words_.size(); }
  bool skip(std::string_view word) { return !at_end() && words_[at_] == word && ++at_ > 0; }
  void expect(std::string_view word) {
    if (!skip(word)) fail("expected " + in_quotes(word));
  }
  void expect_end() const {
    if (!at_end()) fail("unexpected " + in_quotes(words_[at_]));
  }
  const std::string& take() {
    if (at_end()) fail("the line ends early");
    return words_[at_++];
  }

  Words take_until(std::string_view end) {
    Words words;
    while (!skip(end)) words.push_back(take());
    return words;
  }

  CombinationFile::List take_list() {
    expect("(");
    if (!skip("not")) return {take_until(")")};
    expect("(");
    CombinationFile::List list{take_until(")"), true};
    expect(")");
    return list;
  }

  void read_base_rules() {
    expect("refine");
    std::vector<std::size_t> parts;
    while (!at_end()) {
      parts.push_back(parse_unsigned(take()).value_or(file_.parts.size()));
      if (parts.back() >= file_.parts.size())
        fail(fmt::format("expected the number of a calculus, from 0 to {}", file_.parts.size() - 1));
    }
    if (parts.size() < 2) fail("expected the numbers of two or more calculi");
    while (next_line()) {
      const Words given = take_until("::");
      if (given.size() + 1 != parts.size())
        fail(fmt::format("expected {} relations before '::'", parts.size() - 1));
      file_.base_rules.push_back(
          {{parts.begin(), parts.end() - 1}, parts.back(), given, take_list(), place()});
      expect_end();
    }
  }

  void read_declaration() {
    const std::string name = take();
    expect("::");
    expect("(");
    if (name == "variables") file_.variables = take_until(")");
    for (auto& tuples = file_.predicates[name]; name != "variables" && !skip(")");)
      tuples.push_back(take_list().members);
    expect_end();
  }

  void read_composition_rule() {
    CombinationFile::CompositionRule rule{take_until(":"), take_until("::"), {}, {}, place()};
    const std::size_t count = file_.parts.size();
    if (rule.left.size() != count || rule.right.size() != count)
      fail(fmt::format("expected {} relations or variables on each side of ':'", count));
    while (rule.allowed.size() < count) rule.allowed.push_back(take_list());
    if (at_ + 1 < words_.size() && words_[at_ + 1] == "and") {
      for (at_ += 2; !skip(")");) rule.conditions.push_back(take_list());
    } else if (CombinationFile::List condition = take_list(); !condition.members.empty()) {
      rule.conditions.push_back(std::move(condition));
    }
    expect_end();
    file_.composition_rules.push_back(std::move(rule));
  }

  LineReader* lines_;
  Words words_;
  std::size_t at_ = 0;
  CombinationFile file_;
};

}  // namespace

CombinationFile read_combination_file(LineReader& lines) { return CombinationReader(lines).read(); }

}  // namespace qcn
