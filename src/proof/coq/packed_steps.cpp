#include "proof/coq/packed_steps.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "proof/checker/step.hpp"
#include "proof/coq/spec_terms.hpp"

namespace qcn::coq {
namespace {

class Packer {
 public:
  void add(std::uint64_t number) {
    for (; number >= 64; number >>= 6U) add_group(64 | (number & 63U));
    add_group(number);
  }

  std::string finish() && {
    while (groups_ > 0) add_group(0);
    return "[" + std::move(text_) + (words_ == 0 ? "]" : "]]");
  }

 private:
  void add_group(std::uint64_t group) {
    constexpr std::size_t words_in_a_piece = 200;  // Coq's parser recurses on the items
    word_ |= group << (7 * groups_);
    if (++groups_ < 9) return;
    text_ += words_ == 0                      ? "["
             : words_ % words_in_a_piece == 0 ? "];\n    ["
             : words_ % 5 == 0                ? ";\n    "
                                              : "; ";
    text_ += fmt::format("{:#x}", std::exchange(word_, 0));
    groups_ = 0;
    ++words_;
  }

  std::string text_;
  std::uint64_t word_ = 0;
  unsigned groups_ = 0;
  std::size_t words_ = 0;
};

// Numbers the relation as coq/Relations.v does.
std::int64_t number_of(BaseRelation base, const CalculusData& calculus) {
  if (!calculus.has_endpoints()) return base;
  const std::vector<std::string_view> names = split_words(
      "before after equals meets met_by overlaps overlapped_by starts started_by during contains finishes "
      "finished_by");
  return std::ranges::find(names, allen_name(calculus, base)) - names.begin();
}

bool is_a_relation(char kind, std::size_t position) {
  return kind == 'a'   ? position >= 2
         : kind == 'v' ? position % 2 == 1
                       : (kind == 'b' || kind == 's') && position == 1;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

// Leaves `certificate` at its first step.
std::string_view take_opening(std::string_view& certificate) {
  take_line(certificate);  // the version
  return take_line(certificate);
}

}  // namespace

std::string method_of(std::string_view certificate, const CalculusData& calculus) {
  const std::string_view opening = take_opening(certificate);
  if (opening.ends_with("by differences")) return "ByDifferences";
  if (opening.ends_with("by cases")) return "ByCases";
  if (opening.ends_with("by elimination")) return "ByElimination";
  if (opening.ends_with("inconsistent")) return "ByClauses";
  if (calculus.has_endpoints()) return "ByTimeline";
  if (!calculus.closure_decides()) return "(ByScenario NoPatchwork)";
  return calculus.is_builtin() ? "(ByScenario KnownPatchwork)" : "(ByScenario ClaimedPatchwork)";
}

std::string packed_certificate(std::string_view certificate, const NetworkData& network, const Stop& stop) {
  constexpr std::string_view kinds = " npvsedkaxobictr";
  constexpr std::int64_t largest = std::int64_t{1} << 60U;
  const CalculusData& calculus = *network.calculus;
  const bool has_differences = take_opening(certificate).ends_with("by differences");
  Packer packer;
  std::vector<std::int64_t> numbers;
  std::uint64_t count = 0;
  for (std::string_view line; (line = take_line(certificate)) != "done";) {
    stop.check_sometimes(++count);
    checker::Step step(line);
    const char kind = step.word().front();
    for (numbers.clear(); !step.at_end();) {
      if (kind == 'p' ? network.has_gaps() && !numbers.empty()
                      : kind == 'o' && has_differences && numbers.size() == 4) {
        const Exact amount = step.decimal();
        numbers.insert(numbers.end(), {static_cast<std::int64_t>(amount / exact_one),
                                       static_cast<std::int64_t>(amount % exact_one)});
        continue;
      }
      numbers.push_back(!has_differences && is_a_relation(kind, numbers.size())
                            ? number_of(step.relation(calculus), calculus)
                            : step.integer(-largest, largest, "a number is too large"));
    }
    packer.add(kinds.find(kind) + 16 * numbers.size());
    for (const std::int64_t number : numbers)
      packer.add(static_cast<std::uint64_t>(2 * std::abs(number) + (number < 0 ? 1 : 0)));
  }
  return std::move(packer).finish();
}

}  // namespace qcn::coq
