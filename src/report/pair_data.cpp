#include "report/pair_data.hpp"

#include <algorithm>
#include <map>

#include "support/json_writer.hpp"
#include "support/text.hpp"

namespace qcn {
namespace {

using Label = std::vector<BaseRelation>;  // sorted

// The label of every ordered pair of a network that has at most one constraint on each.
class LabelMatrix {
 public:
  explicit LabelMatrix(const Network& network) : size_(network.variable_count()), cells_(size_ * size_) {
    const Calculus calculus = network.calculus();
    std::map<std::string, std::pair<BaseRelation, BaseRelation>> with_converse;
    for (BaseRelation base = 0; base < calculus.size(); ++base) {
      with_converse[calculus.relation_name(base)] = {base, calculus.relation(base).converse};
      labels_[0].push_back(base);
    }
    labels_[1] = {calculus.identity()};
    for (std::size_t variable = 0; variable < size_; ++variable) cells_[variable * size_ + variable] = 1;
    std::map<std::vector<std::string>, std::size_t> known;  // each is followed by its converse
    for (std::uint64_t number = 1; number <= network.constraint_count(); ++number) {
      const Constraint constraint = network.constraint(ConstraintId{number});
      const auto [entry, is_new] = known.try_emplace(constraint.relations, labels_.size());
      if (is_new) {
        labels_.resize(labels_.size() + 2);
        for (const std::string& name : constraint.relations) {
          labels_[entry->second].push_back(with_converse.at(name).first);
          labels_.back().push_back(with_converse.at(name).second);
        }
        std::ranges::sort(labels_.back());
      }
      const std::size_t from = network.variable(constraint.from);
      const std::size_t to = network.variable(constraint.to);
      cells_[from * size_ + to] = entry->second;
      cells_[to * size_ + from] = entry->second + 1;
    }
  }

  [[nodiscard]] std::size_t cell_count() const { return cells_.size(); }
  [[nodiscard]] const Label& operator[](std::size_t cell) const { return labels_[cells_[cell]]; }

 private:
  std::size_t size_;
  std::vector<Label> labels_ =
      std::vector<Label>(2);  // the universal one, the identity, and then the network's
  std::vector<std::size_t> cells_;
};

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
  std::map<std::pair<Label, Label>, std::int64_t> numbers;
  JsonWriter answers;
  JsonWriter pairs;
  answers.begin_array();
  pairs.begin_array();
  for (std::size_t cell = 0; cell < possible.cell_count(); ++cell) {
    const Label& may = witnessed[cell];
    Label undecided;
    std::ranges::set_difference(possible[cell], may, std::back_inserter(undecided));
    const auto [entry, is_new] = numbers.try_emplace({may, undecided}, std::ssize(numbers));
    pairs.integer(entry->second);
    if (!is_new) continue;
    answers.begin_object().key("may").strings(names_of(may, calculus));
    answers.key("undecided").strings(names_of(undecided, calculus));
    answers.key("anything").boolean(may.size() == calculus.size()).end_object();
  }
  const std::string data = R"({"answers":)" + answers.end_array().take_line() + R"(,"pairs":)" +
                           pairs.end_array().take_line() + "}";
  return R"(<script id="pairs" type="application/json">)" + replaced(data, "<", "\\u003c") + "</script>\n";
}

}  // namespace qcn
