#include "formats/owl_positions.hpp"

#include <fmt/core.h>

#include <cmath>

#include "calendar/calendar.hpp"
#include "calendar/iso_date.hpp"

namespace qcn {

void OwlPositions::take(const Triple& triple, const std::string& name) {
  if (name.starts_with("inXSD") || is_among(name, "inTimePosition inTemporalPosition inDateTime")) {
    positions_.push_back(triple);
    note_instant(triple.subject);
  }
  if (name == "numericPosition") numbers_[triple.subject.iri] = triple.object.written;
  if (name == "hasTRS") systems_[triple.subject.iri] = lower_case(triple.object.iri);
  if (is_among(name, "hasBeginning hasEnd inside")) note_instant(triple.object);
}

std::optional<Stretch> OwlPositions::date_in(const Triple& triple) const {
  if (triple.object.iri.empty()) {
    const std::optional<calendar::ParsedDate> date = calendar::parse_iso_date(triple.object.written);
    return date ? std::optional(date->stretch) : std::nullopt;
  }
  const auto text = numbers_.find(triple.object.iri);
  const auto system = systems_.find(triple.object.iri);
  const std::optional<double> number = text == numbers_.end() ? std::nullopt : parse_number(text->second);
  if (!number || system == systems_.end()) return std::nullopt;
  // Geologists count years back from 1950.
  constexpr std::int64_t present = 1950;
  for (const auto& [unit, length] : {std::pair("/ga>", 1e9), {"/ma>", 1e6}, {"/ka>", 1e3}, {"/bp>", 1.0}}) {
    if (system->second.ends_with(unit))
      return calendar::years(present - std::llround(std::clamp(*number * length, -1e12, 1e12)));
  }
  return std::nullopt;
}

void OwlPositions::apply(const TextMap<Variable>& variables, NetworkData& network) const {
  if (network.calculus->domain() != Domain::intervals) return;
  for (const std::string& iri : instants_) {
    if (const auto found = variables.find(iri); found != variables.end())
      network.variables.set_kind(found->second, TimeKind::instant);
  }
  std::size_t unread = 0;
  for (const Triple& triple : positions_) {
    const auto found = variables.find(triple.subject.iri);
    if (found == variables.end()) continue;
    const Location where = text_->locate(triple.offset);
    std::optional<Stretch> date;
    try {
      date = date_in(triple);
    } catch (const Error& error) {
      if (input_.options->dates)
        throw Error(where, fmt::format("the date {}: {}", in_quotes(triple.object.written), error.message()));
    }
    unread += date ? 0U : 1U;
    if (!date) continue;
    network.unmarked_dates.push_back(
        {found->second, *date, false, static_cast<std::uint32_t>(where.line),
         fmt::format("{} is within {}", network.variables.name(found->second), format_date(*date)),
         text_->span(triple.object_token.begin, triple.object_token.end)});
  }
  if (unread > 0 && input_.options->dates)
    input_.notices->tell(NoticeKind::passed_over, {text_->name()},
                         "positions that are neither a date nor an age in years are passed over: {}", unread);
}

}  // namespace qcn
