#include "helpers/calculi.hpp"

#include <fmt/format.h>

namespace qcn::test {

std::string write_cyclic_calculus(const Scratch& scratch, unsigned size) {
  std::string converses;
  std::string composition;
  for (unsigned a = 0; a < size; ++a) {
    converses += fmt::format("r{} :: r{}\n", a, (size - a) % size);
    for (unsigned b = 0; b < size; ++b)
      composition += fmt::format("r{} : r{} :: ( r{} )\n", a, b, (a + b) % size);
  }
  scratch.write("cyclic/c.conv", converses);
  scratch.write("cyclic/c.comp", composition);
  return scratch.write("cyclic.spec",
                       "comp_table_file cyclic/c.comp\nconverse_file cyclic/c.conv\nidentity r0\n");
}

CalculusPtr cyclic_calculus(unsigned size, bool times_points) {
  // The relation k * orders + order has the difference k, and the order 0 for =, 1 for < or 2 for >.
  const unsigned orders = times_points ? 3 : 1;
  const unsigned count = size * orders;
  CalculusDefinition definition{.name = "cyclic",
                                .composition = RelationList(count, std::size_t{count} * count)};
  for (BaseRelation a = 0; a < count; ++a) {
    const std::string name = fmt::format("r{}", a);
    definition.bases.push_back(
        {name, name, {}, (size - a / orders) % size * orders + (orders - a % orders) % orders});
    for (BaseRelation b = 0; b < count; ++b) {
      const unsigned sum = (a / orders + b / orders) % size * orders;
      const bool are_opposed = a % orders + b % orders == 3;
      definition.composition.set(std::size_t{a} * count + b,
                                 are_opposed
                                     ? Relation::only(sum) | Relation::only(sum + 1) | Relation::only(sum + 2)
                                     : Relation::only(sum + std::max(a % orders, b % orders)));
    }
  }
  return std::make_shared<const CalculusData>(std::move(definition));
}

std::string write_changed_calculus(const Scratch& scratch, const std::string& file, const std::string& before,
                                   const std::string& after) {
  namespace fs = std::filesystem;
  fs::copy(source_path("calculi"), scratch.path(),
           fs::copy_options::recursive | fs::copy_options::overwrite_existing);
  std::string text = read_text(scratch.path(file));
  scratch.write(file, text.replace(text.find(before), before.size(), after));
  return scratch.path(file.substr(0, file.find_first_of("/.")) + ".spec");
}

}  // namespace qcn::test
