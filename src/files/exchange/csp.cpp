#include "files/exchange/csp.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "files/vocabulary/choose_calculus.hpp"
#include "files/vocabulary/label_texts.hpp"

namespace qcn {
namespace {

// This mark follows the "." that ends a network, where other solvers ignore it.
constexpr std::string_view calculus_mark = "# qcn calculus: ";

std::string_view before_comment(std::string_view text) { return trimmed(text.substr(0, text.find('#'))); }

bool is_terminator(std::string_view line) { return line.starts_with('.') && before_comment(line) == "."; }

class CspParser {
 public:
  explicit CspParser(const ParserInput& input)
      : input_(input),
        lines_(input.lines),
        locate_([lines = input.lines](std::string_view part) { return lines->locate(part); }) {
    input.vocabulary->infer_no_names();
  }

  std::optional<Draft> operator()() {
    do {
      if (!lines_->next_content()) return std::nullopt;
    } while (is_terminator(trimmed(lines_->line())));
    Draft draft = parse_header(trimmed(lines_->line()));
    while (lines_->next_content()) {
      const std::string_view line = trimmed(lines_->line());
      if (!is_terminator(line)) {
        parse_constraint(line, draft);
        continue;
      }
      if (const std::size_t at = line.find(calculus_mark); at != std::string_view::npos)
        input_.vocabulary->declare_calculus(std::string(line.substr(at + calculus_mark.size())),
                                            lines_->locate(line));
      return draft;
    }
    input_.notices->tell(
        NoticeKind::assumption, lines_->place(),
        "the last network does not end with '.'; if the file was cut short, so is the network");
    return draft;
  }

 private:
  [[nodiscard]] Draft parse_header(std::string_view line) const {
    if (!is_csp_header(line))
      lines_->fail(line, "expected a header with the largest index, such as '9 #name'");
    const auto largest = parse_unsigned(before_comment(line));
    if (!largest || *largest >= max_variables) {
      lines_->fail(line, fmt::format("more variables than the limit of {}", max_variables));
    }
    Draft draft;
    draft.network.variables = Variables::numbered(static_cast<Variable>(*largest) + 1);
    if (const std::size_t hash = line.find('#'); hash != std::string_view::npos)
      draft.network.name = trimmed(line.substr(hash + 1));
    return draft;
  }

  Variable take_index(std::string_view& rest, const NetworkData& network) const {
    Variable index = 0;
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), index);
    const std::string_view digits(rest.data(), end);
    if (digits.empty() || error != std::errc() || index >= network.variables.size())
      fail_index(rest, digits, network);
    rest = trimmed(rest.substr(digits.size()));
    return index;
  }

  [[noreturn]] void fail_index(std::string_view rest, std::string_view digits,
                               const NetworkData& network) const {
    if (is_csp_header(lines_->line())) {
      lines_->fail(trimmed(lines_->line()),
                   "expected a constraint, or the '.' that ends a network before the next header");
    }
    if (digits.empty()) lines_->fail(rest, "expected a variable's index: a constraint reads 'I J ( R ... )'");
    lines_->fail(rest, fmt::format("the index {} is out of range: the header gives {} as the largest",
                                   in_quotes(digits), network.variables.size() - 1));
  }

  void parse_constraint(std::string_view line, Draft& draft) const {
    std::string_view rest = line;
    ConstraintData constraint;
    constraint.from = take_index(rest, draft.network);
    constraint.to = take_index(rest, draft.network);
    if (!rest.starts_with('(')) lines_->fail(rest, "expected '(': a constraint reads 'I J ( R ... )'");
    const std::size_t close = rest.find(')');
    if (close == std::string_view::npos) lines_->fail(rest, "this bracket is not closed; add ')'");
    const std::string_view after = rest.substr(close + 1);
    if (!after.empty() && !before_comment(after).empty()) {
      lines_->fail(trimmed(after),
                   "unexpected text after ')'; write one constraint a line, and '#' before a comment");
    }
    const Spelling spelling = input_.vocabulary->intern(rest.substr(1, close - 1), locate_);
    input_.add(draft, constraint, spelling, line.substr(0, line.size() - after.size()), lines_->line_number(),
               lines_->span());
  }

  ParserInput input_;
  LineReader* lines_;
  Vocabulary::Locate locate_;
};

}  // namespace

bool is_csp_header(std::string_view line) {
  const std::string_view number = before_comment(line);
  return !number.empty() && std::ranges::all_of(number, is_digit);
}

Parser csp_parser(const ParserInput& input) { return CspParser(input); }

std::string to_csp(const NetworkData& network) {
  std::string text =
      fmt::format("{} #{}\n", std::max(network.variables.size(), 1U) - 1, printable(network.name));
  constexpr std::size_t usual_line = 20;
  text.reserve(usual_line * (std::size_t{network.size()} + 10));
  LabelTexts labels(network,
                    [&](const Relation& label) { return network.calculus->bracketed(label) + "\n"; });
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    std::array<char, 32> pair{};
    char* end = pair.data();
    for (const Variable variable : {network.constraint(index).from, network.constraint(index).to}) {
      end = std::to_chars(end, end + std::numeric_limits<Variable>::digits10 + 1, variable).ptr;
      *end++ = ' ';
    }
    text.append(pair.data(), static_cast<std::size_t>(end - pair.data())).append(labels.of(index));
  }
  text += names_show_calculus(*network.calculus, network.relations())
              ? ".\n"
              : fmt::format(". {}{}\n", calculus_mark, printable(network.calculus->definition().source));
  return text;
}

}  // namespace qcn
