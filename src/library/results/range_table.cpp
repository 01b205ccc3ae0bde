#include <array>
#include <string>
#include <vector>

#include "base/text/amount_words.hpp"
#include "base/text/csv_cell.hpp"
#include "base/text/text.hpp"
#include "library/results/range_text.hpp"
#include "qcn/when.hpp"

namespace qcn {

std::string to_table(const Network& network, const WhenResult& result, char separator) {
  const std::vector<std::string> header{"document",     "name",         "earliest_start",
                                        "latest_start", "earliest_end", "latest_end",
                                        "least_length", "most_length",  "strict"};
  std::string table = csv_line(header, {&separator, 1});
  for (std::size_t index = 0; index < result.ranges.size(); ++index) {
    const Range& range = result.ranges[index];
    const auto [start, end, length] = measures_at(result, index);
    std::vector<std::string> cells{network.name(), network.variable_name(range.variable)};
    std::vector<std::string> strict;
    for (const std::optional<AmountBound>& bound :
         {start.least, start.most, end.least, end.most, length.least, length.most}) {
      const std::string& column = header[cells.size()];
      if (bound && bound->is_strict) strict.push_back(column);
      cells.push_back(!bound ? ""
                      : result.from || column.ends_with("length")
                          ? format_decimal(in_seconds(bound->amount))
                          : format_exact_moment(bound->amount.count).value_or(""));
    }
    cells.push_back(joined(strict, " "));
    table += csv_line(cells, {&separator, 1});
  }
  return table;
}

}  // namespace qcn
