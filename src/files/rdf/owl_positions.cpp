#include "files/rdf/owl_positions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/calendar/iso_date.hpp"
#include "base/calendar/local_zones.hpp"
#include "base/text/date_words.hpp"
#include "qcn/when.hpp"

namespace qcn {
namespace {

std::string described(const std::string& name, std::string_view relation, Stretch date) {
  const std::string_view how = relation == "equals" ? "is" : relation == "starts" ? "is at" : "is within";
  return fmt::format("{} {} {}", name, how, with_eras(format_date(date)));
}

std::string fraction_of(const std::string& stamp) {
  const std::size_t point = stamp.find('.');
  if (point == std::string::npos) return "";
  const std::string digits =
      stamp.substr(point + 1, stamp.find_first_not_of("0123456789", point + 1) - point - 1);
  return digits.substr(0, digits.find_last_not_of('0') + 1);
}

}  // namespace

bool OwlPositions::take(const Triple& triple, std::string_view name) {
  if (!name.starts_with("inXSD") &&
      !is_among(name, "inTimePosition inTemporalPosition inDateTime hasDateTimeDescription"))
    return descriptions_.take(triple, name);
  std::string& text =
      positions_.emplace_back(Position{triple.subject.iri, triple.object, triple.offset, triple.object_token})
          .value.written;
  // XML Schema lets a year or a month have a zone, which ISO 8601 does not.
  if (name.starts_with("inXSDgYear") && text.ends_with('Z')) text.pop_back();
  if (name.starts_with("inXSDgYear") && text.size() > 6 && text[text.size() - 3] == ':')
    text.erase(text.size() - 6);

  return true;
}

void OwlPositions::read_date(Position& position) const {
  try {
    if (position.value.iri.empty()) {
      position.date = calendar::parse_iso_date(position.value.written);
      if (position.date && position.date->stretch.end - position.date->stretch.start == 1)
        position.fraction = fraction_of(position.value.written);
    } else if (const std::optional<OwlDescriptions::Date> described =
                   descriptions_.date_of(position.value.iri)) {
      position.date = described->parsed;
      position.is_all_of_it = described->has_unit;
      if (position.span.end == 0) position.span = described->span;
    }
  } catch (const Error& error) {
    position.fault = std::make_shared<Error>(placed(error, text_->locate(position.offset),
                                                    "the date " + in_quotes(position.value.written) + ": "));
  }
}

bool OwlPositions::read_dates() {
  for (Position& position : positions_) read_date(position);
  return std::ranges::any_of(positions_, [](const Position& each) { return each.fraction.has_value(); });
}

std::set<std::string_view> OwlPositions::resources() const {
  std::set<std::string_view> all;
  for (const Position& position : positions_) all.insert(position.resource);
  return all;
}

// A date has a length, so a time stamp usually only puts its instant somewhere within its second. This says
// more where that is too little: where another stamp has the same second, or another date starts or ends with
// it.
void OwlPositions::compare_stamps(OwlEntities& entities) {
  std::vector<Position*> stamps;
  std::set<Moment> edges;
  for (Position& position : positions_) {
    if (position.fraction) stamps.push_back(&position);
    if (position.date && !position.fraction)
      edges.insert({position.date->stretch.start, position.date->stretch.end});
  }

  std::ranges::stable_sort(
      stamps, {}, [](const Position* each) { return std::tie(each->date->stretch.start, *each->fraction); });
  const TextMap<std::uint32_t> moments = entities.beginnings();
  for (auto first = stamps.begin(), last = first; first != stamps.end(); first = last) {
    const Moment second = (*first)->date->stretch.start;
    last = std::find_if(first, stamps.end(),
                        [&](const Position* each) { return each->date->stretch.start != second; });
    const bool is_one_instant = std::all_of(first, last, [&](const Position* each) {
      return each->fraction == (*first)->fraction &&
             moments.at(each->resource) == moments.at((*first)->resource);
    });
    for (auto stamp = first; stamp != last && (!is_one_instant || edges.contains(second)); ++stamp) {
      Position& own = **stamp;
      own.is_on_the_dot = own.fraction->empty();
      if (stamp == first) continue;
      const Position& earlier = **std::prev(stamp);
      if (!own.is_on_the_dot) own.previous = &earlier;
      if (own.fraction == earlier.fraction && input_.options->dates)
        entities.make_coincide(own.resource, earlier.resource);
    }
  }
}

// The names of the entity's relations to its date, or empty for "lies within". `starts` holds the starts of
// all the dates, in order.
std::string_view OwlPositions::relation_of(const Position& position, const OwlEntities& entities,
                                           Stretch stretch, const std::vector<Moment>& starts) const {
  const Stretch own = position.date->stretch;
  const bool is_in_one_zone = stretch.end - stretch.start == own.end - own.start;
  if (!entities.is_instant(position.resource)) return position.is_all_of_it && is_in_one_zone ? "equals" : "";
  if (position.is_on_the_dot) return is_in_one_zone ? "starts" : "";
  // As in a table of events, an end may be the very end of its day. That can matter only if another date
  // starts there, so elsewhere the label stays the one that stored certificates rest on. A geological age is
  // too rough for this rule.
  const bool is_age = !position.value.iri.empty() && position.date->offset;
  const bool can_matter = !input_.options->events.empty() || std::ranges::binary_search(starts, stretch.end);
  return can_matter && !is_age && !position.date->has_time && entities.is_an_end(position.resource)
             ? "starts during finishes"
             : "";
}

void OwlPositions::order_within_second(const Position& position, const TextMap<Variable>& variables,
                                       NetworkData& network) const {
  const auto other = variables.find(position.previous->resource);
  if (other == variables.end()) return;
  const Variable own = variables.at(position.resource);
  const std::string_view order = position.fraction == position.previous->fraction ? "equals" : "after";
  network.provenance.unmarked_dates.push_back(
      {own,
       position.date->stretch,
       false,
       static_cast<std::uint32_t>(text_->line_at(position.offset)),
       fmt::format("by their time stamps, {} {} {}", network.variables.name(own), order,
                   network.variables.name(other->second)),
       {},
       order,
       other->second});
}

void OwlPositions::apply(const TextMap<Variable>& variables, const OwlEntities& entities,
                         NetworkData& network) const {
  calendar::LocalZones zones;
  for (const Position& position : positions_) {
    if (position.date && position.value.iri.empty()) zones.note(*position.date);
  }
  std::vector<Moment> starts;
  for (const Position& position : positions_) {
    if (position.date) starts.push_back(zones.stretch_of(*position.date).start);
  }
  std::ranges::sort(starts);
  std::size_t unread = 0;
  bool has_moved_any = false;
  for (const Position& position : positions_) {
    const auto found = variables.find(position.resource);
    if (found == variables.end()) continue;
    if (position.fault && input_.options->dates) throw Error(position.fault->diagnostic());
    unread += position.date ? 0U : 1U;
    if (!position.date) continue;
    const Stretch stretch = zones.stretch_of(*position.date);
    has_moved_any = has_moved_any || stretch != position.date->stretch;
    const std::string_view relation = relation_of(position, entities, stretch, starts);
    network.provenance.unmarked_dates.push_back(
        {found->second, stretch, false, static_cast<std::uint32_t>(text_->line_at(position.offset)),
         described(network.variables.name(found->second), relation, position.date->stretch),
         text_->span(position.span.begin, position.span.end), relation});
    if (position.previous != nullptr) order_within_second(position, variables, network);
  }
  if (!input_.options->dates) return;
  if (has_moved_any)
    input_.notices->tell(NoticeKind::assumption, {text_->name()},
                         "dates with no offset from UTC are taken to have that of the file's others");
  if (unread > 0)
    input_.notices->tell(NoticeKind::passed_over, {text_->name()},
                         "positions that are neither a date nor an age in years are passed over: {}", unread);
}

}  // namespace qcn
