#include "library/results/evaluation_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>
#include <utility>

#include "base/text/text.hpp"
#include "base/text/unicode.hpp"

namespace qcn {
namespace {

std::string errors_as_text(std::string_view side, const Network& network,
                           const std::vector<UnverifiedLink>& errors, std::string_view other_side,
                           const Network* other) {
  std::string text;
  for (const UnverifiedLink& error : errors) {
    text += fmt::format("  {} {} is {}: {}\n", side, printable(network.place(error.id)),
                        error.is_contradicted ? "contradicted" : "not implied",
                        printable(network.text(error.id)));
    for (const std::string& step : error.reason) text += "    " + printable(step) + "\n";
    if (!error.reason.empty()) continue;
    for (const ConstraintId id : error.against)
      text += fmt::format("    by {} {}: {}\n", other_side, printable(other->place(id)),
                          printable(other->text(id)));
  }
  return text;
}

std::string remarks_on(const DocumentAgreement& document) {
  std::vector<std::string> remarks;
  if (!document.gold_index) remarks.emplace_back("not in gold");
  if (!document.system_index) remarks.emplace_back("not in system");
  if (document.gold.inconsistent > 0) remarks.emplace_back("gold is inconsistent");
  if (document.system.inconsistent > 0) remarks.emplace_back("system is inconsistent");
  return remarks.empty() ? "" : "  " + joined(remarks, ", ");
}

std::string table_of(const Evaluation& result) {
  constexpr std::size_t most_listed = 5;
  std::vector<const DocumentAgreement*> worst;
  for (const DocumentAgreement& document : result.documents) {
    if (document.f1 < 1 && result.documents.size() > 1) worst.push_back(&document);
  }
  std::ranges::sort(worst, {}, [](const DocumentAgreement* each) { return std::tie(each->f1, each->name); });
  worst.resize(std::min(worst.size(), most_listed));

  const std::string all = pluralised(result.documents.size(), "document");
  std::size_t width = all.size();
  for (const DocumentAgreement* each : worst)
    width = std::max(width, 2 + count_characters(printable(each->name)));
  const auto row = [&](const std::string& name, const Agreement& agreement) {
    const auto share = [](const LinkCounts& counts) {
      return fmt::format("{} of {}", counts.verified, counts.links);
    };
    return fmt::format("{:{}}  {:9.4f}  {:6.4f}  {:6.4f}  {:>15}  {:>15}", name, width, agreement.precision,
                       agreement.recall, agreement.f1, share(agreement.system), share(agreement.gold));
  };
  std::string text = fmt::format("{:{}}  precision  recall      F1  system verified    gold verified\n{}\n",
                                 "", width, row(all, result));
  if (!worst.empty()) text += "The worst:\n";
  for (const DocumentAgreement* each : worst)
    text += row("  " + printable(each->name), *each) + remarks_on(*each) + "\n";
  return text;
}

}  // namespace

std::string evaluation_as_text(const std::vector<Network>& gold, const std::vector<Network>& system,
                               const Evaluation& result) {
  std::string text;
  for (const DocumentAgreement& document : result.documents) {
    if (document.gold_errors.empty() && document.system_errors.empty()) continue;
    const Network* own_gold = document.gold_index ? &gold.at(*document.gold_index) : nullptr;
    const Network* own_system = document.system_index ? &system.at(*document.system_index) : nullptr;
    text += printable(document.name) + ":" + remarks_on(document) + "\n";
    if (own_system != nullptr)
      text += errors_as_text("system", *own_system, document.system_errors, "gold", own_gold);
    if (own_gold != nullptr)
      text += errors_as_text("gold", *own_gold, document.gold_errors, "system", own_system);
  }
  text += (text.empty() ? "" : "\n") + table_of(result);
  if (result.system.dropped > 0)
    text += fmt::format("System links that the repair dropped: {}.\n", result.system.dropped);
  if (result.gold.inconsistent + result.system.inconsistent > 0)
    text += fmt::format(
        "Inconsistent documents, which verify only the links that they state: {} of the system, {} of "
        "gold.\n",
        result.system.inconsistent, result.gold.inconsistent);
  return text;
}

}  // namespace qcn
