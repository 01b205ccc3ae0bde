#include "library/page/pair_data.hpp"

#include <algorithm>
#include <map>

#include "base/text/json_writer.hpp"
#include "base/text/text.hpp"
#include "library/page/label_matrix.hpp"

namespace qcn {
namespace {

std::vector<std::string> names_of(const Label& label, const Calculus& calculus) {
  std::vector<std::string> names;
  for (const BaseRelation base : label) names.push_back(calculus.relation_name(base));
  return names;
}

}  // namespace

std::string pair_data(const CloseResult& minimal) {
  const Calculus calculus = minimal.network.calculus();
  const LabelMatrix possible(minimal.network);
  const LabelMatrix witnessed(minimal.witnessed.value());
  const auto size = static_cast<Variable>(minimal.network.variable_count());
  std::map<std::tuple<Label, Label, bool>, std::int64_t> numbers;
  JsonWriter answers;
  JsonWriter pairs;
  answers.begin_array();
  pairs.begin_array();
  for (Variable cell = 0; cell < size * size; ++cell) {
    const Label& may = witnessed.at(cell / size, cell % size);
    const bool is_anything = witnessed.is_free(cell / size, cell % size);
    Label undecided;
    std::ranges::set_difference(possible.at(cell / size, cell % size), may, std::back_inserter(undecided));
    const auto [entry, is_new] = numbers.try_emplace({may, undecided, is_anything}, std::ssize(numbers));
    pairs.integer(entry->second);
    if (!is_new) continue;
    answers.begin_object().key("may").strings(names_of(may, calculus));
    answers.key("undecided").strings(names_of(undecided, calculus));
    answers.key("anything").boolean(is_anything).end_object();
  }
  const std::string data = R"({"size":)" + std::to_string(size) + R"(,"answers":)" +
                           answers.end_array().take_line() + R"(,"pairs":)" + pairs.end_array().take_line() +
                           "}";
  return R"(<script class="pairs" type="application/json">)" + replaced(data, "<", "\\u003c") + "</script>\n";
}

}  // namespace qcn
