#include "files/rdf/owl_durations.hpp"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

#include "base/text/amount_words.hpp"
#include "files/dates/amount_reader.hpp"
#include "files/rdf/rdf_relations.hpp"

namespace qcn {
namespace {

constexpr std::string_view duration_parts = "years months weeks days hours minutes seconds";

}  // namespace

bool OwlDurations::take(const Triple& triple, std::string_view name) {
  if (name == "unitType")
    descriptions_[triple.subject.iri].parts["unit"] = lower_case(term_of(triple.object.iri).name);
  if (name == "numericDuration" || is_among(name, duration_parts)) {
    Description& description = descriptions_[triple.subject.iri];
    description.parts[std::string(name)] = trimmed(triple.object.written);
    description.span = std::exchange(description.has_several, true) ? ByteRange() : triple.object_token;
  }
  if (!is_among(name, "hasXSDDuration hasDuration hasDurationDescription hasTemporalDuration")) return false;
  durations_.push_back(triple);
  return true;
}

std::vector<std::string_view> OwlDurations::resources() const {
  std::vector<std::string_view> all;
  for (const Triple& triple : durations_) all.emplace_back(triple.subject.iri);
  return all;
}

std::string OwlDurations::words_for(const Triple& triple) const {
  if (triple.object.iri.empty()) return triple.object.written;
  const auto found = descriptions_.find(triple.object.iri);
  if (found == descriptions_.end()) return "";
  const TextMap<std::string>& parts = found->second.parts;
  if (parts.contains("numericDuration") && parts.contains("unit") && parts.at("unit").starts_with("unit"))
    return parts.at("numericDuration") + " " +
           replaced(parts.at("unit").substr(4), "millenium", "millennium");
  std::string words;
  for (const std::string_view unit : split_words(duration_parts)) {
    if (const auto part = parts.find(unit); part != parts.end())
      words += fmt::format("{} {} ", part->second, unit);
  }
  return words;
}

void OwlDurations::apply(const TextMap<Variable>& variables, const ParserInput& input, const WholeText& text,
                         NetworkData& network) const {
  AmountTally tally;
  std::size_t unread = 0;
  for (const Triple& triple : durations_) {
    const auto found = variables.find(triple.subject.iri);
    if (found == variables.end()) continue;
    std::optional<AmountRange> length;
    try {
      length = parse_amounts(words_for(triple));
      // An entity of no length would have to be an instant, which its other statements settle.
      if (length && (!length->least->amount.has_unit || is_zero(length->least->amount))) length.reset();
      if (length) tally.require_fit(*length);
    } catch (const Error& error) {
      if (input.options->dates) throw placed(error, text.locate(triple.offset));
      length.reset();
    }
    unread += length && input.options->dates ? 0U : 1U;
    if (!length) continue;
    tally.add(*length);
    const bool is_one_token = triple.object_token.end > 0 || !descriptions_.contains(triple.object.iri);
    const ByteRange span = is_one_token ? triple.object_token : descriptions_.at(triple.object.iri).span;
    network.provenance.unmarked_dates.push_back(
        {.variable = found->second,
         .line = static_cast<std::uint32_t>(text.line_at(triple.offset)),
         .text = fmt::format("{} lasts {}", network.variables.name(found->second), format_amounts(*length)),
         .bytes = text.span(span.begin, span.end),
         .length = std::make_shared<AmountRange>(*length)});
  }
  if (unread == 0) return;
  if (input.options->dates) {
    input.notices->tell(NoticeKind::passed_over, {text.name()},
                        "durations that are zero, or in no unit of the calendar, are passed over: {}",
                        unread);
  } else {
    input.notices->tell(NoticeKind::passed_over, {text.name()}, advice::count_the_dates,
                        "durations are passed over, as dates are: {}; ", unread);
  }
}

}  // namespace qcn
