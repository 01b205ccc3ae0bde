#include "proof/certificate/difference_refutation.hpp"

#include <cstddef>
#include <utility>

#include "proof/certificate/clause_writer.hpp"
#include "proof/certificate/numbers.hpp"

namespace qcn::certificate {
namespace {

void append_exact(std::string& text, Exact number) {
  text.append(" ").append(format_decimal(decimal(number)));
}

class DifferenceWriter final : public ClauseWriter {
 public:
  explicit DifferenceWriter(const DifferenceRefutation& refutation)
      : ClauseWriter(refutation.steps), log_(&refutation) {}

 private:
  void declare(Literal atom, std::string& text) override {
    const auto [from, to, least] = log_->atoms[static_cast<std::size_t>(atom)];
    append_numbers(text += 'o', from / 2, from % 2, to / 2, to % 2);
    append_exact(text, least);
  }

  void begin_lemma(StepId step, std::uint32_t slot, std::string& text) override {
    const auto [kind, constraint] = log_->grounds[step];
    append_number(text += kind, slot);
    if (kind == 'i') append_number(text, constraint);
  }

  const DifferenceRefutation* log_;
};

}  // namespace

std::string write_differences(const DifferenceRefutation& refutation, const Stop& stop) {
  return DifferenceWriter(refutation).write("network inconsistent by differences\n", stop);
}

std::string write_places(std::span<const Exact> places) {
  std::string text = "network consistent\n";
  for (std::uint32_t start = 0; start < places.size(); start += 2) {
    append_number(text += 'p', start / 2);
    append_exact(text, places[start]);
    append_exact(text, places[start + 1]);
    text += '\n';
  }
  return std::move(text += "done\n");
}

}  // namespace qcn::certificate
