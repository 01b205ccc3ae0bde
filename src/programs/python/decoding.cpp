#include <limits>

#include "programs/python/bindings.hpp"
#include "programs/python/long_call.hpp"
#include "programs/python/results.hpp"

namespace qcn::python {
namespace {

using Label = std::pair<std::string, std::vector<std::string>>;

Scores from_matrix(const SharedNetwork& given, const std::vector<Label>& labels,
                   const std::vector<std::pair<std::string, std::string>>& pairs,
                   const std::vector<std::vector<double>>& matrix) {
  if (matrix.size() != pairs.size()) throw Error("the scores must have one row for each pair");
  Scores scores{*given};
  for (const auto& [name, relations] : labels) scores.labels.push_back({name, relations});
  for (std::size_t row = 0; row < pairs.size(); ++row) {
    if (matrix[row].size() != labels.size()) throw Error("the scores must have one column for each label");
    ScoredPair& pair = scores.pairs.emplace_back(ScoredPair{pairs[row].first, pairs[row].second, {}});
    for (std::uint32_t label = 0; label < labels.size(); ++label) {
      // Models mask a label with minus infinity.
      if (matrix[row][label] != -std::numeric_limits<double>::infinity())
        pair.scores.push_back({label, matrix[row][label]});
    }
  }
  return scores;
}

py::dict decoded(const Scores& scores, bool logarithms, const Limits& limits) {
  const Decoding result =
      LongCall(limits).run([&](const Control& control) { return decode(scores, {logarithms}, control); });
  std::vector<double> values;
  std::vector<std::size_t> lines;
  for (std::size_t index = 0; index < scores.pairs.size(); ++index) {
    const std::vector<Score>& all = scores.pairs[index].scores;
    const Score& score =
        result.labels ? *std::ranges::find(all, (*result.labels)[index], &Score::label) : all.front();
    values.push_back(score.value);
    lines.push_back(score.line);
  }
  return py::dict(**fields_of(result), "indices"_a = result.labels, "_values"_a = values, "lines"_a = lines);
}

}  // namespace

void bind_decoding(py::module_& module) {
  // Python cannot change a Scores object, so a call needs no copy of it.
  py::class_<Scores>(module, "Scores")
      .def(py::init(&from_matrix))
      .def("network", [](const Scores& self) { return SharedNetwork(self.network); })
      .def("labels",
           [](const Scores& self) {
             std::vector<Label> labels;
             for (const ScoreLabel& label : self.labels) labels.emplace_back(label.name, label.relations);
             return labels;
           })
      .def("pairs",
           [](const Scores& self) {
             py::list pairs;
             for (const ScoredPair& pair : self.pairs) pairs.append(py::make_tuple(pair.from, pair.to));
             return pairs;
           })
      .def("decode", decoded);
  module.def("read_scores", [](const std::string& path_or_text, bool is_text, const py::dict& options,
                               const py::function& listener) {
    const ReadOptions chosen = read_options_of(options, listener);
    return LongCall().run([&](const Control& control) {
      return is_text ? parse_scores(path_or_text, chosen, control)
                     : read_scores(path_or_text, chosen, control);
    });
  });
}

}  // namespace qcn::python
