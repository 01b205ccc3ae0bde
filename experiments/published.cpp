#include "experiments/published.hpp"

#include <algorithm>

#include "base/input/line_reader.hpp"
#include "base/text/text.hpp"

namespace qcn {
namespace {

constexpr std::string_view published_text =
#include "published_nodes.inc"
    ;

}  // namespace

bool follows_the_paper(const Plan& plan) {
  const std::vector<PlanRow> published = paper_rows();
  const auto is_published = [&](const PlanRow& row) {
    return std::ranges::any_of(published, [&](const PlanRow& each) {
      return each.family() == row.family() && each.density == row.density;
    });
  };
  const std::vector<std::string> heuristics = Plan().heuristics;
  return (plan.calculus.empty() || plan.calculus == "allen") && plan.graph == "chordal" &&
         (plan.split.empty() || plan.split == "horn") && std::ranges::all_of(plan.rows, is_published) &&
         std::ranges::all_of(plan.heuristics, [&](const std::string& name) {
           return std::ranges::count(heuristics, name) > 0;
         });
}

std::optional<PublishedFamily> published_family(const Plan& plan, const std::string& family) {
  const bool as_in_paper = follows_the_paper(plan);
  if (as_in_paper && family == "h-40") {
    return PublishedFamily{"Table 1",
                           "Table 4",
                           "Figure 5",
                           "Figure 7",
                           "Figure A.9",
                           {12, 13},
                           {"0.4", "2.0", "57.9", "39.6", "0.1"},
                           {"0.6", "3.2", "56.7", "39.0", "0.5"}};
  }
  if (as_in_paper && family == "ba-80") {
    return PublishedFamily{"Table 2",
                           "Table 5",
                           "Figure 6",
                           "Figure 8",
                           "Figure A.10",
                           {6},
                           {"2.9", "9.5", "52.3", "32.7", "2.6"},
                           {"2.6", "7.6", "57.3", "30.2", "2.3"}};
  }
  return std::nullopt;
}

std::vector<std::string> published_nodes(const PlanRow& row, const std::string& strategy) {
  for (LineReader lines(open_text("published", std::string(published_text))); lines.next_content();) {
    const std::vector<std::string_view> words = split_words(lines.line());
    if (words[0] != row.family() + "-" + row.label() || words[1] != strategy) continue;
    std::vector<std::string> figures(words.begin() + 2, words.end());
    std::ranges::replace(figures, std::string("?"), std::string());
    return figures;
  }
  return {};
}

}  // namespace qcn
