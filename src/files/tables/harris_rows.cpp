#include "files/tables/harris_rows.hpp"

#include <algorithm>
#include <deque>

#include "files/tables/cell_values.hpp"
#include "files/tables/split_row.hpp"

namespace qcn {
namespace {

constexpr std::string_view context_words =
    "context contextid contextno contextnumber unit su locus layer name id";

// What lies above was laid down later. Each relation is that of the row's context to those that the cell
// lists.
constexpr std::array<std::pair<std::string_view, std::string_view>, 5> relations_by_column{
    {{"above", "before"},
     {"below", "after"},
     {"equal equals equalto sameas", "equals"},
     {"earlierthan", "before"},
     {"laterthan", "after"}}};

// Splits a list such as "2, 3", "2;3" or R's c("2", "3"). Spaces part only numbers, since a name such as "pit
// 4" has spaces too.
std::vector<std::string> contexts_in(std::string list) {
  if (list.starts_with("c(") && list.ends_with(')'))
    list = replaced(list.substr(2, list.size() - 3), "\"", "");
  const bool has_only_numbers = list.find_first_not_of("0123456789 ,;|") == std::string::npos;
  std::ranges::replace_if(
      list, [&](char c) { return c == ';' || c == '|' || c == '\n' || (c == ' ' && has_only_numbers); }, ',');
  std::vector<std::string> contexts = split_roughly(list, ',');
  std::erase_if(contexts, [](const std::string& each) {
    return each.empty() || is_among(lower_case(each), "- na n/a none null");
  });
  for (std::string& context : contexts) context = std::string(without_zero_fraction(context));
  return contexts;
}

class HarrisRows final : public Rows {
 public:
  HarrisRows(const ParserInput& input, char delimiter) : input_(input), delimiter_(delimiter) {
    input.lines->next();
    const std::vector<std::string> header = split_roughly(input.lines->line(), delimiter);
    const std::vector<std::string> names = plain_names(header);
    context_ = places_of(names, context_words).front();
    relations_.resize(names.size());
    for (const auto& [words, relation] : relations_by_column) {
      for (const std::size_t place : places_of(names, words)) relations_[place] = relation;
    }
    for (std::size_t place = 0; place < names.size(); ++place) {
      if (place != context_ && relations_[place].empty() && !names[place].empty())
        input.notices->tell(NoticeKind::passed_over, input.lines->place(), "the column {} is not used",
                            in_quotes(header[place]));
    }
    if (!places_of(names, "above below").empty())
      input.notices->tell(NoticeKind::assumption, input.lines->place(),
                          "'above' is taken to list the contexts above a row's own, which are later, and "
                          "'below' the earlier ones; to settle it, call them earlier_than and later_than");
    columns.width = 3;
    columns[Role::from] = 0;
    columns[Role::relation] = 1;
    columns[Role::to] = 2;
  }

  bool next() override {
    while (pending_.empty() && input_.lines->next_content())
      take_row(split_row(*input_.lines, delimiter_, *input_.notices));
    if (pending_.empty()) return false;
    cells = std::move(pending_.front());
    pending_.pop_front();
    span = cells.back().span;
    return true;
  }

 private:
  void take_row(std::vector<Cell> row) {
    if (context_ < row.size()) row[context_].text = std::string(without_zero_fraction(row[context_].text));
    for (std::size_t place = 0; place < row.size(); ++place) {
      const Cell& cell = row[place];
      if (place >= relations_.size() && !cell.text.empty())
        throw Error(
            {input_.lines->name(), cell.line, cell.column},
            "this row has more cells than the header; put quotes around a list that holds the separator");
      if (place >= relations_.size() || relations_[place].empty()) continue;
      const std::vector<std::string> contexts = contexts_in(cell.text);
      for (const std::string& context : contexts)
        pending_.push_back(
            {context_ < row.size() ? row[context_] : Cell{"", cell.line, 1},
             {std::string(relations_[place]), cell.line, cell.column},
             {context, cell.line, cell.column, contexts.size() == 1 ? cell.span : ByteRange()}});
    }
  }

  ParserInput input_;
  char delimiter_;
  std::size_t context_;
  std::vector<std::string_view> relations_;  // by column
  std::deque<std::vector<Cell>> pending_;
};

}  // namespace

bool is_harris_header(const std::vector<std::string>& cells) {
  const std::vector<std::string> names = plain_names(cells);
  // Three cells such as "layer, earlier than, pit" are a row of links, and no header.
  return !places_of(names, context_words).empty() &&
         !places_of(names, "above below earlierthan laterthan").empty() &&
         (cells.size() != 3 || places_of(names, "earlierthan laterthan").size() != 1);
}

std::unique_ptr<Rows> harris_rows(const ParserInput& input, char delimiter) {
  return std::make_unique<HarrisRows>(input, delimiter);
}

}  // namespace qcn
