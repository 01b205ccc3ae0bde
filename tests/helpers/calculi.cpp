#include "helpers/calculi.hpp"

#include <fmt/core.h>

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
