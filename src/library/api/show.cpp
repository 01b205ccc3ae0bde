#include "qcn/show.hpp"

#include "library/report/label_words.hpp"
#include "model/network/answering.hpp"
#include "model/network/network.hpp"

namespace qcn {

Shown show(const Network& network) {
  const NetworkData& data = network.data();
  require_listable(data);
  Shown shown;
  answering(shown, [&] {
    LabelWords words(network);
    std::vector<std::uint32_t> mentions(data.variables.size());
    for (ConstraintIndex index = 0; index < data.size(); ++index) {
      shown.meanings.push_back(words.of(network.constraint(ConstraintId{index + 1})));
      const ConstraintData& each = data.constraints[index];
      ++mentions[each.from];
      mentions[each.to] += each.to != each.from ? 1 : 0;
    }
    for (Variable variable = 0; variable < mentions.size(); ++variable) {
      if (mentions[variable] == 1 && !data.variables.is_date(variable))
        shown.named_once.push_back(data.variables.name(variable));
    }
  });
  return shown;
}

}  // namespace qcn
