#include "files/tables/table_parser.hpp"

#include <fmt/format.h>

#include <deque>

#include "base/errors/advice.hpp"
#include "files/tables/cell_values.hpp"
#include "files/tables/document_names.hpp"

namespace qcn {
namespace {

class TableParser {
 public:
  TableParser(const ParserInput& input, OpenRows open_rows) : input_(input), open_rows_(open_rows) {}

  std::optional<Draft> next() {
    if (!rows_) start();
    while (has_row_ && (open_.empty() || open_.front().rows_left > 0)) {
      add_row();
      has_row_ = rows_->next();
    }
    if (open_.empty()) return std::nullopt;
    Draft draft = std::move(open_.front().draft);
    open_.pop_front();
    ++given_;
    return draft;
  }

 private:
  struct Document {
    std::size_t index;
    std::size_t rows = 0;
  };
  struct OpenDocument {
    Draft draft;
    std::size_t rows_left;
  };

  [[nodiscard]] const std::string& file() const { return input_.lines->name(); }

  void start() {
    input_.vocabulary->doubt_letters();
    rows_ = open_rows_(input_, TableOf::constraints);
    values_.emplace(*rows_, file());
    has_row_ = rows_->next();
    if (!has_row_ && input_.lines->line_number() == 0) return;
    if (!has_row_) input_.notices->tell(NoticeKind::remark, {file()}, "the table has no constraints");
    if (has_row_ && (rows_->columns[Role::document] || has_weight_by_another_name(rows_->columns))) survey();
    if (documents_.size() > 1 && !rows_->columns.header.empty() && input_.options->document_column.empty()) {
      const std::string& column = rows_->columns.header[*rows_->columns[Role::document]];
      input_.notices->tell(folded(column) == "document" ? NoticeKind::remark : NoticeKind::assumption,
                           {file()}, advice::choose_the_document_column,
                           "the column {} parts it into {} documents; if it should not, ", in_quotes(column),
                           documents_.size());
    }
    if (documents_.empty()) open_.push_back({{}, std::numeric_limits<std::size_t>::max()});
  }

  // Is the weight's column called "score" or the like, beside qcn's own column names? Users have always been
  // free to keep anything there, so a value that is no weight is then no error.
  static bool has_weight_by_another_name(const Columns& columns) {
    const auto is_called = [&](Role role, std::string_view name) {
      return columns[role] && !columns.header.empty() &&
             folded(columns.header[*columns[role]]).starts_with(name);
    };
    return columns[Role::weight] && !is_called(Role::weight, "weight") && is_called(Role::from, "from") &&
           is_called(Role::relation, "relation");
  }

  // A row such as "bell, instant," has no second variable, and declares an instant.
  static bool declares_an_instant(const Rows& rows) {
    const Cell* relation = rows.cell(Role::relation);
    return rows.cell(Role::to) == nullptr && relation != nullptr && lower_case(relation->text) == "instant";
  }

  // The first pass counts each document's rows and checks the weights. It also shows the vocabulary every
  // relation, since a late one can change the meaning of an early one.
  void survey() {
    LineReader lines = input_.lines->again();
    Notices unheard;
    const std::unique_ptr<Rows> rows =
        open_rows_({&lines, input_.vocabulary, input_.options, &unheard}, TableOf::constraints);
    DocumentNames names;
    for (CellValues values(*rows, file()); rows->next();) {
      if (!declares_an_instant(*rows)) values.relation(*input_.vocabulary);
      if (rows_->columns[Role::document]) {
        const auto [entry, is_new] = documents_.try_emplace(values.document(), Document{documents_.size()});
        ++entry->second.rows;
        if (is_new) names.note(entry->first, values.start(), *input_.notices);
      }
      const Cell* weight = rows->cell(Role::weight);
      if (weight == nullptr || !uses_other_weights_ || !has_weight_by_another_name(rows->columns) ||
          is_weight(*weight, values))
        continue;
      uses_other_weights_ = false;
      input_.notices->tell(
          NoticeKind::passed_over, values.place(*weight),
          "the column {} is not used for weights, since {} is not plainly a number from 0 up",
          in_quotes(rows->columns.header[*rows->columns[Role::weight]]), in_quotes(weight->text));
    }
  }

  static bool is_weight(const Cell& cell, const CellValues& values) {
    try {
      return checked_weight(values.number(cell, "weight")) >= 0;
    } catch (const Error&) {
      return false;
    }
  }

  OpenDocument& document_of_row() {
    if (documents_.empty() && rows_->columns[Role::document])
      throw Error(values_->start(), "this table has documents, and the one above it has none");
    if (documents_.empty()) return open_.front();
    const auto found = documents_.find(values_->document());
    if (found == documents_.end() || found->second.index - given_ > open_.size())
      throw Error(values_->start(), "the file changed while it was read");
    if (found->second.index - given_ == open_.size()) {
      NetworkData& network = open_.emplace_back(OpenDocument{{}, found->second.rows}).draft.network;
      network.name = found->first;
      if (documents_.size() > 1)
        network.provenance.earlier_reading = "took a table's documents for one network";
    }
    return open_[found->second.index - given_];
  }

  void add_row() {
    OpenDocument& document = document_of_row();
    --document.rows_left;
    NetworkData& network = document.draft.network;
    if (declares_an_instant(*rows_)) {
      document.draft.marks.instants.emplace(values_->variable(document.draft, Role::from), values_->start());
      return;
    }
    const std::string_view from = values_->required(Role::from);
    const std::string_view relation = values_->relation_text();
    const std::string_view to = values_->required(Role::to);
    ConstraintData constraint{values_->variable(document.draft, Role::from),
                              values_->variable(document.draft, Role::to)};
    if (const Cell* given = rows_->cell(Role::weight);
        given != nullptr && (uses_other_weights_ || !has_weight_by_another_name(rows_->columns)))
      constraint.weight = checked_weight(values_->number(*given, "weight"), values_->place(*given));
    constraint.hard = values_->is_hard();
    if (uses_other_weights_ && has_weight_by_another_name(rows_->columns) &&
        rows_->cell(Role::weight) == nullptr && !constraint.hard &&
        !std::exchange(told_of_blank_weight_, true))
      input_.notices->tell(NoticeKind::assumption, values_->start(), "a row with no {} weighs 1",
                           in_quotes(rows_->columns.header[*rows_->columns[Role::weight]]));
    const std::size_t space = relation.find(' ');
    if (space != std::string_view::npos && is_endpoint_verb(relation.substr(0, space)) &&
        is_among(lower_case(relation.substr(space + 1)), "before after"))
      network.provenance.earlier_reading = "took " + in_quotes(relation) + " for two alternatives";
    if (rows_->cell(Role::group) != nullptr)
      network.put_in_group(constraint, std::string(values_->required(Role::group)));
    input_.add(document.draft, constraint, values_->relation(*input_.vocabulary),
               fmt::format("{}, {}, {}", from, relation, to), rows_->cells.front().line, rows_->span);
  }

  ParserInput input_;
  OpenRows open_rows_;
  std::unique_ptr<Rows> rows_;
  std::optional<CellValues> values_;
  bool has_row_ = false;  // is there a current row that is not yet added?
  bool told_of_blank_weight_ = false;
  bool uses_other_weights_ = true;
  TextMap<Document> documents_;  // empty if the table has none
  std::deque<OpenDocument> open_;
  std::size_t given_ = 0;
};

}  // namespace

Parser table_parser(const ParserInput& input, OpenRows open_rows) {
  return [parser = std::make_shared<TableParser>(input, open_rows)] { return parser->next(); };
}

}  // namespace qcn
