#include "programs/cli/summary.hpp"

#include <fmt/format.h>

#include "base/text/text.hpp"

namespace qcn::cli {

void Summary::add(const std::string& name, Verdict verdict) {
  constexpr std::size_t most_names = 50;
  Tally& tally = by_verdict_.at(static_cast<std::size_t>(verdict));
  ++size_;
  if (++tally.count <= most_names) tally.names.push_back(printable(name));
}

std::string Summary::text() const {
  std::vector<std::string> parts;
  const bool are_closed = by_verdict_[static_cast<std::size_t>(Verdict::closed)].count > 0;
  for (const Verdict verdict :
       {Verdict::consistent, Verdict::closed, Verdict::inconsistent, Verdict::unknown}) {
    const auto& [count, names] = by_verdict_[static_cast<std::size_t>(verdict)];
    if (count == 0 && (verdict != Verdict::consistent || are_closed)) continue;
    parts.push_back(fmt::format("{} {}", count, name_of(verdict)));
    if (verdict != Verdict::inconsistent && verdict != Verdict::unknown) continue;
    parts.back() +=
        fmt::format(" ({}{})", joined(names, ", "),
                    count > names.size() ? fmt::format(" and {} more", count - names.size()) : "");
  }
  return fmt::format("{} networks: {}", size_, joined(parts, ", "));
}

}  // namespace qcn::cli
