#include "report/conflict_picture.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <complex>
#include <map>
#include <numbers>

#include "report/markup.hpp"
#include "report/statements.hpp"
#include "support/unicode.hpp"

namespace qcn {
namespace {

using Place = std::complex<double>;

std::string shortened(std::string text, std::size_t most) {
  if (count_characters(text) <= most) return text;
  while (count_characters(text) >= most || !is_utf8(text)) text.pop_back();
  return text + "…";
}

struct Arrow {
  Variable from;
  Variable to;
  std::string relations;
  std::string source;
};

// Depth first, so that a cycle of constraints goes round the ring and does not cross itself.
void visit(Variable variable, const std::vector<Arrow>& arrows, std::vector<Variable>& order) {
  if (std::ranges::count(order, variable) > 0) return;
  order.push_back(variable);
  for (const Arrow& each : arrows) {
    if (each.from == variable || each.to == variable) visit(each.from ^ each.to ^ variable, arrows, order);
  }
}

std::string point(Place place) { return fmt::format("{:.0f},{:.0f}", place.real(), place.imag()); }

std::string label(Place place, const std::string& style, const std::string& text, double shift) {
  return fmt::format(R"(<text class="{}" x="{:.0f}" y="{:.0f}">{}</text>)", style, place.real(),
                     place.imag() + shift, markup_text(text));
}

}  // namespace

std::string conflict_picture(const Network& network, const std::vector<ConstraintId>& constraints) {
  constexpr std::size_t most_drawn = 16;
  if (constraints.empty() || constraints.size() > most_drawn) return "";
  std::vector<Arrow> stated;
  for (const ConstraintId id : constraints) {
    const Constraint each = network.constraint(id);
    stated.push_back({network.variable(each.from), network.variable(each.to), joined(each.relations, ", "),
                      place_of(network, id)});
  }
  std::vector<Variable> order;
  for (const Arrow& each : stated) visit(each.from, stated, order);
  std::map<Variable, Place> places;
  std::string names;
  for (const Variable variable : order) {
    const Place direction = std::polar(1.0, std::numbers::pi * (1 + 2 * static_cast<double>(places.size()) /
                                                                        static_cast<double>(order.size())) +
                                                (order.size() > 2 ? 0.6 : 0));
    const Place place = places[variable] = {200 * direction.real(), 160 * direction.imag()};
    names += fmt::format(R"(<circle cx="{:.0f}" cy="{:.0f}" r="6"/>)", place.real(), place.imag());
    names += label(place, "name", shortened(network.variable_name(variable), 24),
                   direction.imag() > 0.1 ? 26 : -16);
  }
  std::string arrows;
  std::map<std::pair<Variable, Variable>, int> drawn_on_pair;
  for (const Arrow& each : stated) {
    const Place from = places[each.from];
    const Place to = places[each.to];
    // Further arrows on a pair bow out to either side, and a self-link is a loop.
    const int earlier = drawn_on_pair[std::minmax(each.from, each.to)]++;
    const Place along = each.from == each.to ? Place(1, 0) : (to - from) / std::abs(to - from);
    const int steps_out = (earlier + 1) / 2;
    const double bow = each.from == each.to
                           ? 80
                           : 75.0 * steps_out * (earlier % 2 == 0 ? -1 : 1) * (each.from < each.to ? 1 : -1);
    const Place out = along * Place(0, bow);
    const Place spread = each.from == each.to ? Place(-50, 0) : (to - from) / 3.0;
    arrows += fmt::format(R"svg(<path d="M{} C{} {} {}" marker-end="url(#head)"/>)svg", point(from),
                          point(from + spread + out), point(to - spread + out), point(to));
    const Place middle = from + (to - from) * (order.size() > 3 ? 0.42 : 0.5) + out * 0.75;
    names += label(middle, "relation", shortened(each.relations, 28), -3);
    names += label(middle, "source", each.source, 12);
  }
  return R"(<svg viewBox="-300 -200 600 400" role="img" aria-label="The conflict's constraints as arrows">)"
         R"(<marker id="head" viewBox="0 0 10 10" refX="16" refY="5" markerWidth="7" markerHeight="7" orient="auto"><polygon points="0,0 10,5 0,10"/></marker>)" +
         arrows + names + "</svg>";
}

}  // namespace qcn
