// The calculus loader. Tables that obey the laws must also be fit to solve with, alike in two engines.
#include <array>

#include "base/utility/random.hpp"
#include "fuzz/targets.hpp"
#include "model/calculus/builtin.hpp"
#include "model/calculus/laws.hpp"
#include "operations/solve/solve.hpp"

namespace qcn::test {
namespace {

constexpr std::array<std::string_view, 5> file_names{"spec", "conv", "comp", "weights", "hornalg"};

FileStore store_of(const std::vector<std::string>& files) {
  return {[files](const std::string& path) {
            const auto* name = std::ranges::find(file_names, path);
            if (name == file_names.end()) throw Error({path}, "cannot open");
            return open_text(path, files[static_cast<std::size_t>(name - file_names.begin())]);
          },
          [](const std::string& /*folder*/) { return std::vector<std::string>{"hornalg"}; }};
}

void solve_with(const CalculusPtr& calculus, Random random) {
  NetworkData network("", calculus, Variables::numbered(4));
  while (network.size() < 5) {
    Relation label = Relation::only(random.below(calculus->size()));
    label.insert(random.below(calculus->size()));
    network.add({random.below(4U), random.below(4U)}, label);
  }
  const Verdict refined = solve(network, {.engine = Engine::refinement, .want_solution = true}).verdict;
  // A table may claim wrongly that closure decides, and then the engines' different graphs may disagree.
  require_property(calculus->closure_decides() || refined == solve(network, {.engine = Engine::sat}).verdict,
                   "the engines agree");
}

void load(const std::string& input) {
  LoadedDefinition loaded;
  if (!is_read([&] { loaded = load_definition("spec", store_of(files_of(input, file_names.size()))); }))
    return;
  const auto calculus = std::make_shared<const CalculusData>(as_builtin(loaded).value_or(loaded.definition));
  const CalculusData own(loaded.definition);
  if (check_laws(own, loaded.origins).count > 0) return;
  check_cycle_law(own, loaded.origins);
  solve_with(calculus, Random(stable_hash(input)));
}

std::vector<std::string> calculus_seeds() {
  const std::string spec = "converse_file conv\ncomp_table_file comp\nidentity =\n";
  const std::string extras =
      "weights weights\ncalculus_size 3\nclosure_decides yes\nclass horn \"hornalg\"\nprint < lt\nalias > gt "
      "x # c\n";
  const std::string order =
      "< : < :: ( < )\n< : = :: ( < )\n< : > :: ( < = > )\n= : < :: ( < )\n= : = :: ( = )\n"
      "= : > :: ( > )\n> : < :: ( < = > )\n> : = :: ( > )\n> : > :: ( > )\n";
  const std::string sameness = "= : = :: ( = )\n= : n :: ( n )\nn : = :: ( n )\nn : n :: ( = n )\n";
  const std::string between(1, between_files);
  return {joined({spec + extras, "< :: >\n> :: <\n= :: =\n", order, "< 2\n> 2\n= 1\n", "( < = )\n( )\n"},
                 between),
          joined({spec, "= :: =\nn :: n\n", sameness, "", "( = n )\n"}, between)};
}

}  // namespace

FuzzTarget combination_target() {
  const auto load_parts = [](const std::string& input) {
    const FileStore store{[&](const std::string& path) { return open_text(path, input); },
                          [](const std::string& /*folder*/) { return std::vector<std::string>(); }};
    LoadedDefinition loaded;
    if (!is_read([&] { loaded = load_definition("x.combination", store); }) ||
        loaded.definition.bases.size() > 40)
      return;
    const auto calculus = std::make_shared<const CalculusData>(loaded.definition);
    if (check_laws(*calculus, loaded.origins).count == 0) solve_with(calculus, Random(stable_hash(input)));
  };
  return {"combination", load_parts, [] {
            return std::vector<std::string>{
                "combine point point\nrefine 0 1\n= :: ( not ( < > ) )\n.\n.\nvariables :: ( X Y )\nup :: ( "
                "( < ) )\n.\n"
                "< X : < Y :: ( < ) ( < = > ) ( and ( not ( up X ) ) ( == X Y ) )\n.\ncalculus_size 7\n"};
          }};
}

FuzzTarget calculus_target() { return {"calculus", load, calculus_seeds}; }

}  // namespace qcn::test
