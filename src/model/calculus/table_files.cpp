#include "model/calculus/table_files.hpp"

#include <fmt/format.h>

#include <utility>

namespace qcn {
namespace {

std::string_view without_comment(std::string_view line) {
  for (std::size_t i = 1; i < line.size(); ++i) {
    if (line[i] == '#' && (is_space(line[i - 1]) || line[i - 1] == ')')) return trimmed(line.substr(0, i));
  }
  return trimmed(line);
}

// The trimmed texts before and after `separator`.
std::pair<std::string_view, std::string_view> split_at(std::string_view text, std::string_view separator,
                                                       const LineReader& lines, const std::string& form) {
  const std::size_t at = text.find(separator);
  if (at == std::string_view::npos) lines.fail(text, "expected " + form);
  return {trimmed(text.substr(0, at)), trimmed(text.substr(at + separator.size()))};
}

}  // namespace

BaseRelation TableReader::find(std::string_view symbol, const Location& where) const {
  if (const auto found = by_symbol_.find(symbol); found != by_symbol_.end()) return found->second;
  std::vector<std::string> symbols;
  for (const BaseRelationInfo& info : definition_->bases) symbols.push_back(info.symbol);
  throw Error(where, fmt::format("{} has no line for the relation {}{}", printable(origins_.converse_file),
                                 in_quotes(symbol), did_you_mean(symbol, symbols)));
}

BaseRelation TableReader::find(std::string_view symbol, const LineReader& lines) const {
  const auto found = by_symbol_.find(symbol);
  return found != by_symbol_.end() ? found->second : find(symbol, lines.locate(symbol));
}

Relation TableReader::parse_relation(std::string_view text, const LineReader& lines) const {
  if (!text.starts_with('(')) lines.fail(text, "expected a relation in brackets, such as ( a b )");
  const std::size_t close = text.rfind(')');
  if (close == std::string_view::npos) lines.fail(text, "this bracket is not closed");
  if (close + 1 < text.size())
    lines.fail(trimmed(text.substr(close + 1)), "unexpected text after ')'; put '#' before a comment");
  Relation relation;
  for (const std::string_view symbol : split_words(text.substr(1, text.size() - 2))) {
    relation.insert(find(symbol, lines));
  }
  return relation;
}

void TableReader::read_converses(LineReader& lines) {
  origins_.converse_file = lines.name();
  std::vector<std::pair<std::string, Location>> converses;
  while (lines.next_content()) {
    const std::string form = "RELATION :: CONVERSE";
    const auto [symbol, converse] = split_at(without_comment(lines.line()), "::", lines, form);
    if (split_words(symbol).size() != 1 || split_words(converse).size() != 1)
      lines.fail(symbol, "expected " + form);
    if (const auto earlier = by_symbol_.find(symbol); earlier != by_symbol_.end()) {
      if (converses[earlier->second].first == converse) continue;
      lines.fail(symbol, fmt::format("{} has another converse on line {}", in_quotes(symbol),
                                     origins_.converse_lines[earlier->second]));
    }
    if (converses.size() == max_base_relations) {
      lines.fail(symbol, fmt::format("more base relations than the limit of {}", max_base_relations));
    }
    by_symbol_.emplace(symbol, static_cast<BaseRelation>(converses.size()));
    definition_->bases.push_back({std::string(symbol), std::string(symbol), {}});
    converses.emplace_back(converse, lines.locate(converse));
    origins_.converse_lines.push_back(lines.line_number());
  }
  if (converses.empty()) throw Error({lines.name()}, "the file lists no relations");
  for (std::size_t i = 0; i < converses.size(); ++i) {
    definition_->bases[i].converse = find(converses[i].first, converses[i].second);
  }
}

void TableReader::read_composition(LineReader& lines) {
  const std::size_t size = definition_->bases.size();
  origins_.composition_file = lines.name();
  origins_.composition_lines.assign(size * size, 0);
  // Results are stored as they are read, since a short list of relations may promise a huge table that the
  // file never fills.
  RelationList results(static_cast<unsigned>(size));
  std::vector<std::uint32_t> result_of(size * size);
  const std::string form = "RELATION : RELATION :: ( RELATION ... )";
  while (lines.next_content()) {
    const auto [operands, result] = split_at(without_comment(lines.line()), "::", lines, form);
    const auto [left, right] = split_at(operands, ":", lines, form);
    const std::size_t row = find(left, lines);
    const std::size_t entry = row * size + find(right, lines);
    const Relation relation = parse_relation(result, lines);
    const std::size_t earlier = std::exchange(origins_.composition_lines[entry], lines.line_number());
    if (earlier != 0 && relation != results.get(result_of[entry])) {
      lines.fail(left, fmt::format("{} has another result on line {}", in_quotes(operands), earlier));
    }
    if (earlier != 0) continue;
    result_of[entry] = static_cast<std::uint32_t>(results.size());
    results.push_back(relation);
  }
  for (std::size_t entry = 0; entry < size * size; ++entry) {
    if (origins_.composition_lines[entry] != 0) continue;
    throw Error({lines.name()}, printable(fmt::format("the table has no entry for '{} : {}'",
                                                      definition_->bases[entry / size].symbol,
                                                      definition_->bases[entry % size].symbol)));
  }
  definition_->composition = results.gather(result_of);
}

void TableReader::read_weights(LineReader& lines) {
  constexpr std::uint64_t heaviest = 1'000'000;
  Relation unweighted = Relation::all_below(static_cast<unsigned>(definition_->bases.size()));
  while (lines.next_content()) {
    const std::vector<std::string_view> words = split_words(without_comment(lines.line()));
    const auto weight = words.size() == 2 ? parse_unsigned(words[1]) : std::nullopt;
    if (!weight || *weight > heaviest) {
      lines.fail(words.back(), fmt::format("expected a relation and a whole weight up to {}", heaviest));
    }
    const BaseRelation base = find(words[0], lines);
    definition_->bases[base].weight = static_cast<unsigned>(*weight);
    unweighted -= Relation::only(base);
  }
  if (!unweighted.empty())
    throw Error({lines.name()}, "no weight for " + in_quotes(definition_->bases[unweighted.first()].symbol));
}

std::vector<Relation> TableReader::read_class(LineReader& lines) const {
  std::vector<Relation> members;
  while (lines.next_content()) members.push_back(parse_relation(without_comment(lines.line()), lines));
  if (members.empty()) throw Error({lines.name()}, "the class lists no relations");
  return members;
}

}  // namespace qcn
