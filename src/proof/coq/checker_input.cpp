#include "proof/coq/checker_input.hpp"

#include <fmt/format.h>

#include "base/text/amount_words.hpp"
#include "proof/checker/step.hpp"
#include "proof/checker/tables.hpp"
#include "proof/coq/spec_terms.hpp"

namespace qcn::coq {
namespace {

// A title and a count, and then a line for each item.
class ItemList {
 public:
  explicit ItemList(std::string_view title) : title_(title) {}

  void add(const std::string& item) {
    lines_.append(item).push_back('\n');
    ++count_;
  }
  [[nodiscard]] std::string text() const { return fmt::format("{} {}\n", title_, count_) + lines_; }

 private:
  std::string_view title_;
  std::string lines_;
  std::size_t count_ = 0;
};

std::string word_for(const CalculusData& calculus, BaseRelation base) {
  return calculus.has_endpoints() ? allen_name(calculus, base) : std::to_string(base);
}

std::string words_for(const CalculusData& calculus, const Relation& relation) {
  std::string words;
  for (const BaseRelation base : relation) words.append(" ").append(word_for(calculus, base));
  return words;
}

std::string tables_description(const CalculusData& calculus) {
  if (calculus.has_endpoints()) return calculus.domain() == Domain::intervals ? "intervals\n" : "points\n";
  ItemList converses("converses");
  ItemList compositions("compositions");
  for (const BaseRelation first : calculus.universal()) {
    converses.add(std::to_string(calculus.base(first).converse));
    for (const BaseRelation second : calculus.universal())
      compositions.add(":" + words_for(calculus, calculus.compose(first, second)));
  }
  return fmt::format("other {}\n{}{}", calculus.identity(), converses.text(), compositions.text());
}

std::string names_description(const CalculusData& calculus) {
  ItemList exact("names");
  ItemList similar("folded");
  for (const std::string& name : calculus.known_names()) {
    exact.add(word_for(calculus, calculus.find(name).value()) + " " + name);
    // No name starts with "_ _", so find() goes by the folded form, which succeeds only if no two relations
    // share it.
    if (const auto base = calculus.find("_ _" + folded(name)))
      similar.add(word_for(calculus, *base) + " " + folded(name));
  }
  return exact.text() + similar.text();
}

std::string measured_description(const NetworkData& network) {
  const TimeScale scale(network);
  ItemList dates("dates");
  for (const Variable date : network.variables.dates()) {
    const Stretch stretch = network.variables.date(date);
    dates.add(fmt::format("{} {} {}", date, format_decimal(decimal(scale.place(stretch.start))),
                          format_decimal(decimal(scale.place(stretch.end)))));
  }
  ItemList statements("statements");
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& each = network.constraint(index);
    const GapData* gap = network.gap(index);
    if (gap == nullptr) {
      statements.add(fmt::format("link {} {}{}", each.from, each.to,
                                 words_for(*network.calculus, network.relation(index))));
      continue;
    }
    std::string words =
        fmt::format("gap {} {} {} {}", each.from, name_of(gap->from), each.to, name_of(gap->to));
    for (const auto& [constructor, amount] : scaled_bounds(gap->amounts, scale))
      words += fmt::format(" {} {}", constructor, format_decimal(decimal(amount.value_or(0))));
    statements.add(words);
  }
  return dates.text() + statements.text();
}

}  // namespace

std::string calculus_description(const CalculusData& calculus) {
  // The readers turn constraints round by the tables, so those must be right even where no step uses them.
  ItemList flaws("flaws");
  try {
    checker::check_tables(calculus);
  } catch (const checker::Rejection& rejection) {
    flaws.add(rejection.what());
  }
  const char* patchwork = !calculus.closure_decides() ? "none" : calculus.is_builtin() ? "known" : "claimed";
  return fmt::format("calculus {} {}{}{}", patchwork, tables_description(calculus),
                     names_description(calculus), flaws.text());
}

std::string network_description(const NetworkData& network) {
  ItemList instants("instants");
  for (const Variable instant : instants_of(network.variables)) instants.add(std::to_string(instant));
  if (network.has_gaps())
    return fmt::format("measured {}\n", network.variables.size()) + instants.text() +
           measured_description(network);
  ItemList dates("dates");
  for (const auto [variable, start, end] : ranked_dates(network.variables))
    dates.add(fmt::format("{} {} {}", variable, start, end));
  ItemList links("links");
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& each = network.constraint(index);
    links.add(
        fmt::format("{} {}{}", each.from, each.to, words_for(*network.calculus, network.relation(index))));
  }
  return fmt::format("network {}\n", network.variables.size()) + instants.text() + dates.text() +
         links.text();
}

}  // namespace qcn::coq
