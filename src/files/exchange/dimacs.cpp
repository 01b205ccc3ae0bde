#include "files/exchange/dimacs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "model/network/network.hpp"

namespace qcn {
namespace {

constexpr std::uint32_t limit = 1'000'000'000;

class DimacsParser {
 public:
  DimacsParser(LineReader& lines, Notices& notices, bool has_weights) : lines_(&lines), notices_(&notices) {
    formula_.has_weights = has_weights;
  }

  Formula parse() {
    while (lines_->next_content()) {
      const std::string_view line = trimmed(lines_->line());
      if (line.starts_with('c')) continue;
      if (line.starts_with('%')) break;  // SATLIB's files end with such a line
      // Since 2022, WCNF has no header.
      if (!has_header_ && formula_.clauses.empty() && (!formula_.has_weights || line.starts_with('p'))) {
        parse_header(line);
        continue;
      }
      for (const std::string_view word : split_words(line)) parse_word(word);
    }
    if (!has_header_ && lines_->line_number() == 0) throw Error({lines_->name(), 1, 1}, "the file is empty");
    if (!has_header_ && !formula_.has_weights)
      throw Error({lines_->name(), 1, 1}, "the file is empty, or lacks its line 'p cnf VARIABLES CLAUSES'");
    if (in_clause_)
      throw Error({lines_->name(), formula_.clauses.back().line, 1}, "the last clause does not end with 0");
    if (has_header_ && formula_.clauses.size() != clause_count_) {
      notices_->tell(NoticeKind::assumption, lines_->place(),
                     "the header promises {} clauses, but there are {}", clause_count_,
                     formula_.clauses.size());
    }
    return std::move(formula_);
  }

 private:
  [[nodiscard]] std::uint32_t number(std::string_view word, std::uint64_t most,
                                     const std::string& what) const {
    const auto value = parse_unsigned(word);
    if (!value || *value > most)
      lines_->fail(word, fmt::format("expected {} up to {}, not {}", what, most, in_quotes(word)));
    return static_cast<std::uint32_t>(*value);
  }

  void parse_header(std::string_view line) {
    const std::vector<std::string_view> words = split_words(line);
    formula_.has_groups = words.size() > 1 && words[1] == "gcnf";
    formula_.has_weights = words.size() > 1 && words[1] == "wcnf";
    const bool has_top = formula_.has_weights && words.size() == 5;
    if (!is_dimacs_header(line) || words.size() != (formula_.has_groups || has_top ? 5U : 4U))
      lines_->fail(line,
                   "expected 'p cnf VARIABLES CLAUSES', 'p gcnf VARIABLES CLAUSES GROUPS' or 'p wcnf "
                   "VARIABLES CLAUSES TOP'");
    if (has_top) top_ = parse_unsigned(words[4]);
    if (has_top && !top_)
      lines_->fail(words[4], "expected the weight of hard clauses, not " + in_quotes(words[4]));
    variable_count_ = number(words[2], limit, "a count");
    clause_count_ = number(words[3], limit, "a count");
    if (formula_.has_groups) group_count_ = number(words[4], limit, "a count");
    has_header_ = true;
  }

  void parse_weight(std::string_view word, Formula::Clause& clause) const {
    clause.hard = word == "h" || (top_ && parse_unsigned(word) >= top_);
    if (!clause.hard) clause.weight = checked_weight(parse_number(word), lines_->locate(word));
  }

  void parse_word(std::string_view word) {
    if (!in_clause_) {
      in_clause_ = true;
      formula_.clauses.push_back({{},
                                  static_cast<std::uint32_t>(formula_.clauses.size() + 1),
                                  static_cast<std::uint32_t>(lines_->line_number())});
      if (formula_.has_weights) return parse_weight(word, formula_.clauses.back());
      if (formula_.has_groups) {
        if (!word.starts_with('{') || !word.ends_with('}'))
          lines_->fail(word, "expected a group such as {1} before the clause");
        formula_.clauses.back().group = number(word.substr(1, word.size() - 2), group_count_, "a group");
        return;
      }
    }
    const bool negative = word.starts_with('-');
    const auto variable =
        static_cast<int>(number(word.substr(negative ? 1 : 0), variable_count_, "a variable"));
    in_clause_ = variable != 0;
    if (in_clause_) formula_.clauses.back().literals.push_back(negative ? -variable : variable);
  }

  LineReader* lines_;
  Notices* notices_;
  Formula formula_;
  bool has_header_ = false;
  bool in_clause_ = false;
  std::uint32_t variable_count_ = limit;
  std::uint32_t clause_count_ = 0;
  std::uint32_t group_count_ = 0;
  std::optional<std::uint64_t> top_;
};

}  // namespace

bool is_dimacs_header(std::string_view line) {
  const std::vector<std::string_view> words = split_words(line);
  return words.size() >= 2 && words[0] == "p" && is_among(words[1], "cnf gcnf wcnf");
}

Formula read_dimacs(LineReader& lines, Notices& notices, bool has_weights) {
  return DimacsParser(lines, notices, has_weights).parse();
}

void require_literals(const Formula& formula) {
  if (formula.has_groups && formula.has_weights) throw Error("a formula cannot have both groups and weights");
  for (const Formula::Clause& clause : formula.clauses) {
    if (formula.has_weights) checked_weight(clause.weight);
    for (const int literal : clause.literals) {
      if (literal == 0 || literal == std::numeric_limits<int>::min())
        throw Error(fmt::format("{} is no literal", literal));
    }
  }
}

std::string to_dimacs(const Formula& formula) {
  require_literals(formula);
  int variable_count = 0;
  std::uint32_t group_count = 0;
  std::string body;
  for (const Formula::Clause& clause : formula.clauses) {
    group_count = std::max(group_count, clause.group);
    if (formula.has_groups) body += fmt::format("{{{}}} ", clause.group);
    if (formula.has_weights) body += clause.hard ? "h " : fmt::format("{} ", clause.weight);
    for (const int literal : clause.literals) {
      variable_count = std::max(variable_count, std::abs(literal));
      body.append(std::to_string(literal)).append(" ");
    }
    body += "0\n";
  }
  // WCNF is written with no header, unless it is empty: an empty file would not be recognised as a formula.
  if (formula.has_weights) return body.empty() ? "p wcnf 0 0\n" : body;
  if (formula.has_groups)
    return fmt::format("p gcnf {} {} {}\n", variable_count, formula.clauses.size(), group_count) + body;
  return fmt::format("p cnf {} {}\n", variable_count, formula.clauses.size()) + body;
}

}  // namespace qcn
