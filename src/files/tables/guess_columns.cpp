#include "files/tables/guess_columns.hpp"

#include <algorithm>
#include <set>

#include "files/tables/cell_values.hpp"

namespace qcn {
namespace {

std::size_t width_of(const SampleRows& rows) {
  std::size_t width = 0;
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t place = width; place < row.size(); ++place)
      width = row[place].empty() ? width : place + 1;
  }
  return width;
}

std::set<std::string> values_in(const SampleRows& rows, std::size_t place) {
  std::set<std::string> values;
  for (const std::vector<std::string>& row : rows) values.insert(place < row.size() ? row[place] : "");
  return values;
}

bool are_whole_numbers(const std::set<std::string>& values) {
  return std::ranges::all_of(values,
                             [](const std::string& value) { return parse_unsigned(value).has_value(); });
}

// A column of whole numbers does not count, since those could as well be ids or years.
bool are_weights(const std::set<std::string>& values) {
  return !are_whole_numbers(values) && std::ranges::all_of(values, [](const std::string& value) {
    return parse_number(with_decimal_point(value)).value_or(-1) >= 0;
  });
}

// Does the first column name documents? It does not if it shares a name with the variables. A column that is
// new in every row is more likely the row's id, and to take it for documents would make any table consistent.
bool are_documents(const SampleRows& rows, const Columns& columns) {
  const std::set<std::string> names = values_in(rows, 0);
  for (const Role role : {Role::from, Role::to}) {
    const std::set<std::string> variables = values_in(rows, *columns[role]);
    if (std::ranges::any_of(variables, [&](const std::string& name) { return names.contains(name); }))
      return false;
  }
  const auto is_row_id = [](const std::string& name) {
    const std::string stem = folded(name.substr(0, name.find_last_not_of("0123456789") + 1));
    return stem.empty() || is_among(stem, "# c e l n r tl id row line link tlink rel edge pair");
  };
  return !names.contains("") && (names.size() < rows.size() || rows.size() == 1 ||
                                 (rows.size() <= 3 && std::ranges::none_of(names, is_row_id)));
}

Columns likeliest_columns(const SampleRows& rows, std::size_t relation) {
  Columns columns{width_of(rows)};
  const std::size_t last = columns.width - 1;
  if (last > std::max<std::size_t>(relation, 2) && are_weights(values_in(rows, last)))
    columns[Role::weight] = last;
  const std::size_t used = columns[Role::weight] ? last : columns.width;
  // From, relation and to stand side by side, with the relation in the middle if there is room.
  const std::size_t first =
      relation + 1 == used || relation >= 3 ? relation - 2 : std::max<std::size_t>(relation, 1) - 1;
  columns[Role::relation] = relation;
  columns[Role::from] = first == relation ? first + 1 : first;
  columns[Role::to] = first + 2 == relation ? first + 1 : first + 2;
  if (first > 0) columns[Role::document] = 0;
  return columns;
}

}  // namespace

std::vector<std::size_t> relation_columns(const SampleRows& rows, const Vocabulary& vocabulary) {
  constexpr std::size_t most_columns = 64;
  std::vector<std::size_t> of_words;
  std::vector<std::size_t> of_letters;
  const std::size_t width = width_of(rows);
  for (std::size_t place = 0; width >= 3 && place < std::min(width, most_columns); ++place) {
    TextMap<bool> is_known;
    std::size_t known = 0;
    bool has_word = false;
    for (const std::vector<std::string>& row : rows) {
      if (place >= row.size()) continue;
      const auto [entry, is_new] = is_known.try_emplace(row[place]);
      if (is_new) entry->second = vocabulary.knows_all(without_formula_guard(row[place]));
      known += entry->second ? 1U : 0U;
      has_word = has_word || (entry->second && (row[place].size() > 1 || is_among(row[place], "< > =")));
    }
    if (known > 0 && 2 * known >= rows.size()) (has_word ? of_words : of_letters).push_back(place);
  }
  return of_words.empty() ? of_letters : of_words;
}

Columns guess_columns(const SampleRows& rows, const Vocabulary& vocabulary) {
  const std::vector<std::size_t> relations = relation_columns(rows, vocabulary);
  Columns columns = likeliest_columns(rows, relations.at(relations.size() / 2));
  const std::size_t relation = *columns[Role::relation];
  const auto refuse = [&](const std::string& doubt) {
    throw in_doubt("the table has no header that qcn knows, and " + doubt, columns);
  };
  if (relations.size() > 1) refuse("several columns could hold the relation");
  if (rows.size() > 1 &&
      (relation >= rows[0].size() || !vocabulary.knows_all(without_formula_guard(rows[0][relation]))))
    refuse("its first row has no relation");
  const std::size_t first = std::min(*columns[Role::from], relation);
  // MATRES has the events' words before their ids, so its extra columns leave no doubt.
  const bool has_words = first == 3 && are_whole_numbers(values_in(rows, 3)) &&
                         are_whole_numbers(values_in(rows, 4)) && !are_whole_numbers(values_in(rows, 1)) &&
                         !are_whole_numbers(values_in(rows, 2));
  if (first > 1 && !has_words) refuse("several columns could name the variables");
  if (first > 0 && !are_documents(rows, columns)) {
    columns[Role::document].reset();
    refuse("its first column may or may not name documents");
  }
  // After a document and "from, to, relation", further columns can change no verdict.
  const bool has_more = first + (columns[Role::weight] ? 4 : 3) < columns.width;
  if (has_more && (first == 0 || relation != first + 2))
    refuse("it is not clear what its further columns are");
  return columns;
}

}  // namespace qcn
