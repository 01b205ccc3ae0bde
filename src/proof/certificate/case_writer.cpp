#include <stdexcept>

#include "proof/certificate/constraints_by_pair.hpp"
#include "proof/certificate/numbers.hpp"
#include "proof/certificate/writer.hpp"

namespace qcn::certificate {

std::string write_cases(const NetworkData& network, const std::vector<ConstraintIndex>& usable,
                        const std::vector<Variable>& variables, std::span<const CaseStep> steps,
                        const Stop& stop) {
  ConstraintsByPair uncited = by_pair(network, usable);
  std::string text = "network inconsistent by cases\n";
  // The constraints come first, since a step inside a case ends with that case.
  for (const CaseStep& step : steps) {
    if (step.kind() != CaseStep::Kind::given) continue;
    for (const ConstraintIndex index :
         std::exchange(uncited[pair_key(variables[step.edge.from], variables[step.edge.to])], {}))
      text += "k " + std::to_string(index + 1) + "\n";
  }
  text.reserve(text.size() + 12 * steps.size());
  const auto append_part = [&](const CaseStep& step) {
    for (const BaseRelation base : step.part()) text.append(" ").append(network.calculus->base(base).symbol);
  };
  for (std::size_t index = 0; index < steps.size(); ++index) {
    stop.check_sometimes(index);
    const CaseStep step = steps[index].renamed([&](Vertex vertex) { return variables[vertex]; });
    switch (step.kind()) {
      case CaseStep::Kind::given:
        continue;
      case CaseStep::Kind::narrow:
        append_numbers(text += 'n', step.edge.from, step.via(), step.edge.to);
        break;
      case CaseStep::Kind::open:
        append_numbers(text += 'a', step.edge.from, step.edge.to);
        append_part(step);
        break;
      case CaseStep::Kind::widen:
        text.pop_back();  // it goes on with the last line
        append_part(step);
        break;
      case CaseStep::Kind::close:
        text += 'x';
        break;
      case CaseStep::Kind::cut:
        throw std::logic_error("a refutation lacks one of its subproblems");
    }
    text += '\n';
  }
  return std::move(text += "done\n");
}

}  // namespace qcn::certificate
