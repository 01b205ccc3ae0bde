#include "programs/cli/label_output.hpp"

#include <fmt/format.h>

#include "base/system/output_names.hpp"
#include "base/text/csv_cell.hpp"
#include "base/text/json_writer.hpp"
#include "base/text/text.hpp"

namespace qcn::cli {
namespace {

std::string json_line(const std::vector<std::string>& header, const std::vector<std::string>& cells,
                      double score) {
  JsonWriter json;
  json.begin_object();
  for (std::size_t place = 0; place < cells.size(); ++place) {
    json.key(header[place]);
    header[place] == "score" ? json.real(score) : json.string(cells[place]);
  }
  return json.end_object().take_line();
}

}  // namespace

LabelOutput::LabelOutput(const std::string& path, const std::vector<std::string>& inputs, Console& console)
    : format_(format_for_output(path)) {
  if (!format_.empty() && !is_among(format_, "csv tsv jsonl")) {
    networks_.emplace(path, "", inputs, Encodings(), console);
    return;
  }
  require_other_file(path, inputs);
  table_.emplace(path);
}

std::function<void()> LabelOutput::prepare(const NetworkTask& task, const Decoding& decoding) {
  if (!decoding.labels) return [this] { is_abandoned_ = true; };
  if (networks_) return networks_->prepare(task, decoded_network(*task.scores, decoding));
  return [this, scores = *task.scores, labels = *decoding.labels] {
    const std::string_view separator = format_ == "tsv" ? "\t" : ",";
    const std::string calculus = scores.network.calculus().name();
    // The table names its calculus, since `vague` would mean less if it were read back as a relation of
    // intervals.
    const bool names_calculus = calculus != "allen" && std::ranges::count(builtin_calculi(), calculus) > 0;
    std::vector<std::string> header{"document", "from", "to", "relation", "score"};
    if (names_calculus) header.emplace_back("calculus");
    if (documents_.empty() && format_ != "jsonl") table_->write(csv_line(header, separator));
    const std::string document = distinct_document(scores.network.name(), documents_);
    for (std::size_t index = 0; index < labels.size(); ++index) {
      const ScoredPair& pair = scores.pairs[index];
      const double score = std::ranges::find(pair.scores, labels[index], &Score::label)->value;
      std::vector<std::string> cells{document, pair.from, pair.to, scores.labels[labels[index]].name,
                                     fmt::format("{}", score)};
      if (names_calculus) cells.push_back(calculus);
      table_->write(format_ == "jsonl" ? json_line(header, cells, score) : csv_line(cells, separator));
    }
  };
}

void LabelOutput::finish() {
  if (!is_abandoned_) table_ ? table_->finish() : networks_->finish();
}

}  // namespace qcn::cli
