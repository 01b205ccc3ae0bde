#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <utility>

#include "base/input/line_reader.hpp"
#include "base/text/qcn_spelling.hpp"
#include "files/dates/date_forms.hpp"
#include "files/vocabulary/vocabulary.hpp"

namespace qcn {

// Gives a file's next network, or nothing at its end. A draft that has its calculus is resolved already.
using Parser = std::function<std::optional<Draft>()>;

// What every parser is given. All four objects must outlive the parser.
struct ParserInput {
  LineReader* lines;
  Vocabulary* vocabulary;
  const ReadOptions* options;
  Notices* notices;

  // `span` is what to cut out of the file if the constraint is dropped.
  void add(Draft& draft, const ConstraintData& constraint, Spelling spelling, std::string_view text,
           std::size_t line, ByteRange span) const {
    if (draft.spellings.size() == max_constraints || draft.network.variables.size() > max_variables)
      throw Error({lines->name(), line}, past_limits());
    draft.network.add_unresolved(constraint, {static_cast<std::uint32_t>(line)},
                                 {text, options->keep_source ? span : ByteRange()});
    draft.spellings.push_back(spelling);
  }

  void add_gap(Draft& draft, const ConstraintData& constraint, const GapData& gap, std::string_view text,
               const Location& where, ByteRange span) const {
    located_at(where, [&] { draft.network.tally().require_fit(gap.amounts); });
    add(draft, constraint, vocabulary->intern_gap(where), text, where.line, span);
    draft.network.set_gap(draft.network.size() - 1, gap);
  }

  // Adds a variable in a format where @ starts a date. `is_literal` says that the name was in quotes or the
  // like, and so is no date.
  template <class Locate>
  static Variable variable(Draft& draft, std::string_view name, bool is_literal, Locate locate) {
    const Variable variable = draft.network.variables.intern(name);
    if (!name.starts_with('@') || !calendar::is_marked_date(name)) return variable;
    if (is_literal) draft.marks.not_dates.insert(variable);
    if (!is_literal && !draft.marks.dates.contains(variable)) draft.marks.dates.emplace(variable, locate());
    if (draft.marks.dates.contains(variable) && draft.marks.not_dates.contains(variable))
      throw Error(locate(),
                  in_quotes(name) + " is both a date and a name here; give the variable another name");
    return variable;
  }
};

// Wraps a Reader that has next(), and that takes in the whole input when it is made. The Reader is not made
// until the first call.
template <class Reader>
Parser parse_lazily(const ParserInput& input) {
  return [input, reader = std::shared_ptr<Reader>()]() mutable {
    if (!reader) reader = std::make_shared<Reader>(input);
    return reader->next();
  };
}

}  // namespace qcn
