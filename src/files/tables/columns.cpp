#include "files/tables/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/errors/advice.hpp"
#include "base/text/text.hpp"

namespace qcn {
namespace {

using Names = std::vector<std::string>;

struct PairNames {
  std::string_view from;
  std::string_view to;
  unsigned rank;  // the lower rank wins, so that ids beat the words beside them
  std::string_view implied_relation = {};
};

constexpr std::array pair_names{PairNames{"from", "to", 0},
                                PairNames{"fromid", "toid", 1},
                                PairNames{"sourceid", "targetid", 1},
                                PairNames{"eiid1", "eiid2", 1},
                                PairNames{"eid1", "eid2", 2},
                                PairNames{"event1id", "event2id", 2},
                                PairNames{"e1id", "e2id", 2},
                                PairNames{"headid", "tailid", 2},
                                PairNames{"source", "target", 3},
                                PairNames{"subject", "object", 3},
                                PairNames{"head", "tail", 3},
                                PairNames{"event1", "event2", 3},
                                PairNames{"e1", "e2", 3},
                                PairNames{"arg1", "arg2", 3},
                                PairNames{"src", "dst", 3},
                                PairNames{"first", "second", 4},
                                PairNames{"src", "tgt", 3},
                                PairNames{"younger", "older", 3, "after"},
                                PairNames{"earlier", "later", 3, "before"}};
constexpr std::string_view other_relation_names = "label predicate reltype relationtype rel";

std::vector<PairNames> best_pairs(const Names& names) {
  std::vector<PairNames> found;
  for (const PairNames& pair : pair_names) {
    if (std::ranges::count(names, pair.from) > 0 && std::ranges::count(names, pair.to) > 0 &&
        (found.empty() || found.front().rank == pair.rank))
      found.push_back(pair);
  }
  return found;
}

void find_document_column(const Names& names, const ReadOptions& options, Columns& columns) {
  if (options.document_column == "none") return;
  const bool is_named = !options.document_column.empty();
  const std::vector<std::size_t> places =
      places_of(names, is_named ? plain_names({options.document_column}).front() : document_names);
  if (is_named && places.empty())
    throw Error(no_such("column", options.document_column, plain_names(columns.header)));
  if (!places.empty()) columns[Role::document] = places.front();
}

}  // namespace

bool Columns::has_role(std::size_t place) const {
  return std::ranges::count(places, std::optional(place)) > 0;
}

Names Columns::roles() const {
  Names names(width, "-");
  for (std::size_t role = 0; role < places.size(); ++role) {
    if (places[role]) names.at(*places[role]) = role_names[role];
  }
  return names;
}

std::string Columns::listed() const { return joined(roles(), ","); }

Error in_doubt(const std::string& doubt, const Columns& guess) {
  return Error(advised({}, doubt + "; ", advice::name_the_columns.as_in(guess.listed())));
}

bool is_header(const Names& cells, bool needs_relation) {
  const Names names = plain_names(cells);
  const std::vector<PairNames> pairs = best_pairs(names);
  return !pairs.empty() && (!needs_relation || !pairs.front().implied_relation.empty() ||
                            !places_of(names, fmt::format("relation {}", other_relation_names)).empty());
}

Columns columns_named(const Names& header, const ReadOptions& options) {
  const Names names = plain_names(header);
  Columns columns{header.size(), header};
  std::string doubt;
  const auto take = [&](Role role, std::string_view wanted) {
    const std::vector<std::size_t> places = places_of(names, wanted);
    if (columns[role] || places.empty()) return;
    columns[role] = places.front();
    if (places.size() == 1) return;
    if (names[places[0]] == names[places[1]])
      throw Error("there are two columns " + in_quotes(names[places[0]]));
    doubt = fmt::format("both {} and {} could hold the relation", in_quotes(header[places[0]]),
                        in_quotes(header[places[1]]));
  };
  const std::vector<PairNames> pairs = best_pairs(names);
  if (pairs.empty()) throw Error("nothing here names the two variables, as from and to would");
  if (pairs.size() > 1)
    doubt = fmt::format("both {}/{} and {}/{} could name the variables", pairs[0].from, pairs[0].to,
                        pairs[1].from, pairs[1].to);
  take(Role::from, pairs.front().from);
  take(Role::to, pairs.front().to);
  take(Role::relation, "relation");
  // Beside "younger" and "older", a column "label" describes the layer and is no relation.
  columns.implied_relation = columns[Role::relation] ? "" : pairs.front().implied_relation;
  if (columns.implied_relation.empty()) take(Role::relation, other_relation_names);
  for (const Role role : {Role::weight, Role::group, Role::hard, Role::calculus})
    take(role, role_names[static_cast<std::size_t>(role)]);
  for (const std::string_view name : {"confidence", "probability", "score"}) take(Role::weight, name);
  find_document_column(names, options, columns);
  if (!doubt.empty()) throw in_doubt(doubt, columns);
  return columns;
}

Columns columns_listed(const ReadOptions& options) {
  Columns columns{options.columns.size()};
  for (std::size_t place = 0; place < options.columns.size(); ++place) {
    std::string name = folded(options.columns[place]);
    if (is_among(name, "confidence probability score")) name = "weight";
    if (is_among(name, document_names)) name = "document";
    if (name.empty()) continue;
    const auto* role = std::ranges::find(role_names, name);
    if (role == role_names.end())
      throw Error(no_such("kind of column", options.columns[place], {role_names.begin(), role_names.end()}));
    if (std::exchange(columns.places[static_cast<std::size_t>(role - role_names.begin())], place))
      throw Error("the list of columns has " + in_quotes(name) + " twice");
  }
  if (!columns[Role::from] || !columns[Role::relation] || !columns[Role::to])
    throw Error("the list of columns needs from, relation and to");
  if (options.document_column == "none") columns[Role::document].reset();
  return columns;
}

Names plain_names(const Names& header) {
  Names names;
  for (const std::string& cell : header) {
    const std::string name = folded(replaced(replaced(cell, "\"", ""), "#", ""));
    names.push_back(is_among(name, "relations weights groups labels") ? name.substr(0, name.size() - 1)
                                                                      : name);
  }
  return names;
}

std::vector<std::size_t> places_of(const Names& names, std::string_view wanted) {
  std::vector<std::size_t> places;
  for (const std::string_view each : split_words(wanted)) {
    for (std::size_t place = 0; place < names.size(); ++place) {
      if (names[place] == each) places.push_back(place);
    }
  }
  return places;
}

}  // namespace qcn
