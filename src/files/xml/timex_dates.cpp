#include "files/xml/timex_dates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/calendar/iso_date.hpp"
#include "base/calendar/local_zones.hpp"
#include "base/text/date_words.hpp"
#include "files/dates/amount_reader.hpp"
#include "qcn/when.hpp"

namespace qcn {
namespace {

struct Timex {
  pugi::xml_node element;
  Variable variable;
  std::string value;
  calendar::ParsedDate date;
};

bool is_plainly_of_type(pugi::xml_node timex, std::string_view types) {
  return is_among(upper_case(attribute_of(timex, {"mod"})) + ".", ". NA. NONE.") &&
         is_among(upper_case(attribute_of(timex, {"type"})), types);
}

// Gives nothing if the element names no stretch of the calendar.
std::optional<calendar::ParsedDate> date_of(pugi::xml_node timex, const std::string& value) {
  if (!is_plainly_of_type(timex, "DATE TIME")) return std::nullopt;
  return calendar::parse_timex_value(value);
}

// A quarter or a half gets a caveat, since in business news it is often part of a company's fiscal year.
std::string described(const Timex& timex) {
  const std::size_t mark = timex.value.find_first_of("QH");
  const std::string date = with_eras(format_date(timex.date.stretch));
  if (mark == std::string::npos || mark + 1 == timex.value.size() || !is_digit(timex.value[mark + 1]))
    return date;
  return fmt::format("{}, if {} is a {} of the calendar year and not of a fiscal one", date, timex.value,
                     timex.value[mark] == 'Q' ? "quarter" : "half");
}

bool is_timex(pugi::xml_node node) {
  return is_named(node.name(), "TIMEX3") || is_named(node.name(), "timex") ||
         is_named(node.name(), "TIME_DATE");
}

}  // namespace

void add_timex_dates(const XmlDocument& xml, pugi::xml_node document, const AnnotatedNames& names,
                     const ParserInput& input, NetworkData& network) {
  std::vector<Timex> all;
  calendar::LocalZones zones;
  std::size_t unread = 0;
  std::vector<UnmarkedDate> lengths;
  AmountTally tally;
  const auto bytes_of = [&](pugi::xml_node timex) {
    return input.options->keep_source ? xml.span_of_attribute(timex, {"value", "val"}) : ByteRange();
  };
  for_each_descendant(document, [&](pugi::xml_node node) {
    if (!is_timex(node)) return;
    const std::optional<Variable> variable = names.linked(attribute_of(node, {"tid", "m_id", "id"}));
    const std::string value = attribute_of(node, {"value", "val"});
    if (!variable || value.empty()) return;
    try {
      // "Three days" in a text is seldom just 72 hours.
      if (const auto length =
              is_plainly_of_type(node, "DURATION") ? parse_rough_duration(value) : std::nullopt) {
        tally.require_fit(*length);
        tally.add(*length);
        lengths.push_back(
            {.variable = *variable,
             .line = static_cast<std::uint32_t>(xml.place_of(node).line),
             .text = fmt::format("{} lasts {}", network.variables.name(*variable), format_amounts(*length)),
             .bytes = bytes_of(node),
             .length = std::make_shared<AmountRange>(*length)});
        return;
      }
      const std::optional<calendar::ParsedDate> date = date_of(node, value);
      if (date) zones.note(all.emplace_back(Timex{node, *variable, value, *date}).date);
      unread += static_cast<std::size_t>(!date);
    } catch (const Error& error) {
      if (input.options->dates)
        throw placed(error, xml.place_of(node), "the date " + in_quotes(value) + ": ");
    }
  });
  bool has_moved_any = false;
  for (const Timex& timex : all) {
    const Stretch stretch = zones.stretch_of(timex.date);
    has_moved_any = has_moved_any || stretch != timex.date.stretch;
    network.provenance.unmarked_dates.push_back(
        {timex.variable, stretch, false, static_cast<std::uint32_t>(xml.place_of(timex.element).line),
         fmt::format("{} is within {}{}", network.variables.name(timex.variable), described(timex),
                     stretch != timex.date.stretch ? ", in local time" : ""),
         bytes_of(timex.element)});
  }
  std::ranges::move(lengths, std::back_inserter(network.provenance.unmarked_dates));
  if (!input.options->dates) return;
  const Location where{input.lines->name(), xml.place_of(document).line};
  if (has_moved_any)
    input.notices->tell(NoticeKind::assumption, where,
                        "values with no offset from UTC are taken to have that of the document's others");
  if (unread > 0)
    input.notices->tell(NoticeKind::passed_over, where,
                        "values that name neither a stretch of the calendar nor a length, such as seasons, "
                        "are passed over: {}",
                        unread);
}

}  // namespace qcn
