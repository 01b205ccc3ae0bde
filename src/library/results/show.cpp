#include "qcn/show.hpp"

#include <optional>
#include <string>

#include "base/errors/stopwatch.hpp"
#include "base/text/amount_words.hpp"
#include "library/api/listable.hpp"
#include "library/results/label_words.hpp"
#include "library/results/range_text.hpp"

namespace qcn {

Shown show(const Network& network) {
  require_listable(network);
  const Stopwatch stopwatch;
  Shown shown;
  LabelWords words(network);
  std::vector<std::uint32_t> mentions(network.variable_count());
  for (std::uint64_t id = 1; id <= network.constraint_count(); ++id) {
    const Constraint each = network.constraint(ConstraintId{id});
    std::optional<Gap> gap = network.gap(ConstraintId{id});
    for (std::string Gap::*name : {&Gap::from, &Gap::to}) {
      if (gap) (*gap).*name = shown_name(network, network.variable((*gap).*name));
    }
    shown.meanings.push_back(gap ? gap_sentence(*gap) : words.of(each));
    ++mentions[network.variable(each.from)];
    if (each.to != each.from) ++mentions[network.variable(each.to)];
  }
  for (Variable variable = 0; variable < mentions.size(); ++variable) {
    if (mentions[variable] == 1 && network.kind(variable) != TimeKind::date)
      shown.named_once.push_back(network.variable_name(variable));
  }
  shown.seconds = stopwatch.seconds();
  return shown;
}

}  // namespace qcn
