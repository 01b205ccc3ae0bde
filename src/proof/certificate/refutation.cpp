#include "proof/certificate/refutation.hpp"

#include <algorithm>
#include <limits>
#include <new>

namespace qcn::certificate {

void Refutation::rename(std::vector<Vertex> vertices) {
  for (CaseStep& step : cases) step = step.renamed([&](Vertex vertex) { return vertices[vertex]; });
  meaning = [earlier = std::move(meaning), vertices = std::move(vertices)](Literal number) {
    const Atom atom = earlier(number);
    return Atom{vertices[atom.from], vertices[atom.to], atom.first, atom.second};
  };
}

// A search explains the same few implications again and again, so a small cache saves most lemmas.
StepId Refutation::add_lemma(std::span<const Literal> literals) {
  constexpr unsigned hash_bits = 14;
  recent_lemmas_.resize(std::size_t{1} << hash_bits);
  std::uint64_t hash = 0;
  for (const Literal literal : literals)
    hash = (hash + static_cast<std::uint32_t>(literal)) * 0x9E3779B97F4A7C15U;
  StepId& recent = recent_lemmas_[hash >> (64 - hash_bits)];
  const bool known =
      recent < size() && !literals.empty() && std::ranges::equal(literals, this->literals(recent));
  if (!known) recent = add_resolvent(literals, {});
  return recent;
}

StepId Refutation::add_resolvent(std::span<const Literal> literals, std::span<const StepId> hints) {
  if (size() == std::numeric_limits<StepId>::max()) throw std::bad_alloc();
  literals_.insert(literals_.end(), literals.begin(), literals.end());
  hints_.insert(hints_.end(), hints.begin(), hints.end());
  steps_.push_back({literals_.size(), hints_.size()});
  return size() - 1;
}

}  // namespace qcn::certificate
