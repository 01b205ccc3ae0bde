#include "files/tables/score_table.hpp"

#include <fmt/format.h>

#include <map>

#include "base/graph/graph.hpp"
#include "files/tables/cell_values.hpp"
#include "files/tables/document_names.hpp"

namespace qcn {
namespace {

// Gives "before" for "p_before" and for "before_score".
std::string label_in(const std::string& header) {
  const std::size_t first = header.find_first_of("_ .:(");
  const std::size_t last = header.find_last_of("_ .:");
  constexpr std::string_view marks = "p prob proba probability score scores logit logits";
  if (first != std::string::npos && is_among(lower_case(header.substr(0, first)), marks))
    return replaced(header.substr(first + 1), ")", "");
  return last != std::string::npos && is_among(lower_case(header.substr(last + 1)), marks)
             ? header.substr(0, last)
             : header;
}

class ScoreReader {
 public:
  ScoreReader(const ParserInput& input, OpenRows open_rows)
      : input_(input), rows_(open_rows(input, TableOf::scores)), values_(*rows_, input.lines->name()) {}

  std::vector<Scores> read(const FinishNetwork& finish) {
    input_.vocabulary->doubt_letters();
    while (rows_->next()) read_row();
    if (documents_.empty()) throw Error({input_.lines->name(), 1, 1}, "the table has no scores");
    // To find what the labels mean, the vocabulary resolves a draft with one statement for each label.
    Draft one_of_each{{}, spellings_};
    while (one_of_each.network.size() < spellings_.size()) one_of_each.network.add_unresolved({}, {}, {});
    const NetworkData meanings = input_.vocabulary->resolve(std::move(one_of_each)).network;
    for (ConstraintIndex label = 0; label < labels_.size(); ++label)
      labels_[label].relations = meanings.calculus->printed_names(meanings.relation(label));
    tell_of_doubts();
    std::vector<Scores> all;
    for (Document& document : documents_) {
      Draft hard = input_.vocabulary->resolve(std::move(document.hard));
      finish(hard.network, hard.marks);
      all.push_back({published(std::move(hard.network)), labels_, std::move(document.pairs)});
    }
    return all;
  }

 private:
  struct Document {
    Draft hard;
    std::vector<ScoredPair> pairs;
    std::map<Edge, std::size_t> pair_at;
  };
  struct LabelColumn {
    std::size_t place;
    std::uint32_t label;
  };

  void tell_of_doubts() const {
    const Location where{input_.lines->name()};
    std::map<std::vector<std::string>, std::string> by_meaning;
    for (const LabelColumn column : label_columns_) {
      const ScoreLabel& label = labels_[column.label];
      if (const auto [first, is_new] = by_meaning.emplace(label.relations, label.name); !is_new)
        input_.notices->tell(NoticeKind::assumption, where,
                             "{} and {} are both taken for scores, and mean the same",
                             in_quotes(first->second), in_quotes(label.name));
    }
    const auto has_a_choice = [](const Document& document) {
      return std::ranges::any_of(document.pairs,
                                 [](const ScoredPair& pair) { return pair.scores.size() > 1; });
    };
    if (std::ranges::none_of(documents_, has_a_choice))
      input_.notices->tell(
          NoticeKind::remark, where,
          "each pair has just one label, so there is nothing to choose; a repair says which links to drop");
  }

  std::uint32_t label_named(const std::string& name, Spelling spelling) {
    const auto [entry, is_new] = label_ids_.try_emplace(name, static_cast<std::uint32_t>(labels_.size()));
    if (!is_new) return entry->second;
    constexpr std::size_t most_labels = 10'000;
    if (labels_.size() == most_labels) throw Error(values_.start(), "more labels than the limit of 10000");
    labels_.push_back({name});
    spellings_.push_back(spelling);
    return entry->second;
  }

  void find_label_columns() {
    const Columns& columns = rows_->columns;
    header_ = columns.header;
    label_columns_.clear();
    const bool has_rows_of_scores = columns[Role::relation] && columns[Role::weight];
    const Location where{input_.lines->name(), rows_->header_line};
    std::vector<std::size_t> places;
    // Beside p_before and p_after, a column with no such mark holds something else, whatever its name.
    const auto is_marked = [](const std::string& name) { return label_in(name) != name; };
    const bool needs_mark = std::ranges::count_if(header_, [&](const std::string& name) {
                              return is_marked(name) && input_.vocabulary->knows_all(label_in(name));
                            }) > 1;
    for (std::size_t place = 0; place < header_.size(); ++place) {
      if (columns.has_role(place) || header_[place].empty()) continue;
      const bool may_be_label = !needs_mark || is_marked(header_[place]);
      if (may_be_label && input_.vocabulary->knows_all(label_in(header_[place]))) {
        places.push_back(place);
      } else if (const Cell* cell = rows_->cell_at(place);
                 may_be_label && !has_rows_of_scores && cell != nullptr && is_fraction(cell->text)) {
        // This is an error and no notice, since passing over a label would change what the others mean.
        throw Error(where,
                    "the column " + in_quotes(header_[place]) +
                        " seems to hold scores, but is named for no relation; rename it or take it out");
      } else {
        input_.notices->tell(NoticeKind::passed_over, {where.file}, "the column {} is not used",
                             in_quotes(header_[place]));
      }
    }
    if (has_rows_of_scores && places.size() < 2) return;
    if (places.empty())
      throw Error(where, "expected a column of scores for each relation, or the columns relation and score");
    for (const std::size_t place : places) {
      const std::string name = label_in(header_[place]);
      label_columns_.push_back(
          {place, label_named(name, input_.vocabulary->intern_at(name, where, Wording::prose))});
    }
  }

  static bool is_fraction(const std::string& text) {
    const std::string number = with_decimal_point(text);
    return parse_number(number) && number.find_first_of(".eE") != std::string::npos;
  }

  [[nodiscard]] Score score_at(std::optional<std::size_t> place, std::uint32_t label) const {
    const Cell* cell = rows_->cell_at(place);
    const std::string name = in_quotes(labels_[label].name);
    if (cell == nullptr)
      throw Error(*place < rows_->cells.size() ? values_.place(rows_->cells[*place]) : values_.start(),
                  "the score of " + name + " is missing");
    const std::optional<double> value = values_.number(*cell, "score");
    if (!value)
      throw Error(values_.place(*cell),
                  "the score of " + name + " is not a number: " + in_quotes(cell->text));
    return {label, *value, cell->line};
  }

  [[nodiscard]] std::vector<Score> scores_of_row() {
    std::vector<Score> scores;
    for (const auto [place, label] : label_columns_) scores.push_back(score_at(place, label));
    if (!label_columns_.empty()) return scores;
    return {score_at(rows_->columns[Role::weight], label_named(std::string(values_.relation_text()),
                                                               values_.relation(*input_.vocabulary)))};
  }

  [[nodiscard]] bool has_scores() const {
    if (label_columns_.empty()) return rows_->cell(Role::weight) != nullptr;
    return std::ranges::any_of(label_columns_,
                               [&](LabelColumn column) { return rows_->cell_at(column.place) != nullptr; });
  }

  void read_row() {
    if (is_first_row_ || header_ != rows_->columns.header) find_label_columns();
    is_first_row_ = false;
    const auto [entry, is_new] = document_at_.try_emplace(values_.document(), documents_.size());
    if (is_new) {
      documents_.emplace_back().hard.network.name = entry->first;
      document_names_.note(entry->first, values_.start(), *input_.notices);
    }
    Document& document = documents_[entry->second];
    const Edge edge{values_.variable(document.hard, Role::from), values_.variable(document.hard, Role::to)};
    const std::string from = document.hard.network.variables.name(edge.from);
    const std::string to = document.hard.network.variables.name(edge.to);
    const bool states_a_relation = values_.is_hard() && rows_->cell(Role::relation) != nullptr;
    const std::vector<Score> scores =
        states_a_relation && !has_scores() ? std::vector<Score>() : scores_of_row();
    if (values_.is_hard()) {
      const std::uint32_t best = states_a_relation ? 0 : std::ranges::max(scores, {}, &Score::value).label;
      input_.add(document.hard, {.from = edge.from, .to = edge.to, .hard = true},
                 states_a_relation ? values_.relation(*input_.vocabulary) : spellings_[best],
                 fmt::format("{}, {}, {}", from,
                             states_a_relation ? values_.relation_text() : labels_[best].name, to),
                 values_.start().line, rows_->span);
    }
    if (!scores.empty()) add_scores(document, edge, {from, to, {}}, scores);
  }

  void add_scores(Document& document, Edge edge, const ScoredPair& pair,
                  const std::vector<Score>& scores) const {
    const auto [entry, is_new] = document.pair_at.try_emplace(edge, document.pairs.size());
    if (is_new) document.pairs.push_back(pair);
    std::vector<Score>& all = document.pairs[entry->second].scores;
    for (const Score& score : scores) {
      if (const auto earlier = std::ranges::find(all, score.label, &Score::label); earlier != all.end()) {
        throw Error(Diagnostic{.where = values_.start(),
                               .text = fmt::format("this pair has a score of {} already; if they are in "
                                                   "different documents, add a column 'document'",
                                                   in_quotes(labels_[score.label].name)),
                               .other_lines = {earlier->line}});
      }
      all.push_back(score);
    }
  }

  ParserInput input_;
  std::unique_ptr<Rows> rows_;
  CellValues values_;
  bool is_first_row_ = true;
  std::vector<std::string> header_;         // the header that label_columns_ were found in
  std::vector<LabelColumn> label_columns_;  // empty for rows of relation and score
  std::vector<ScoreLabel> labels_;
  std::vector<Spelling> spellings_;  // by label
  TextMap<std::uint32_t> label_ids_;
  std::vector<Document> documents_;
  TextMap<std::size_t> document_at_;
  DocumentNames document_names_;
};

}  // namespace

std::vector<Scores> read_score_table(const ParserInput& input, OpenRows open_rows,
                                     const FinishNetwork& finish) {
  return ScoreReader(input, open_rows).read(finish);
}

}  // namespace qcn
