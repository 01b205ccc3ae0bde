#include "library/page/conflict_picture.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "base/text/amount_words.hpp"
#include "base/text/unicode.hpp"
#include "library/page/markup.hpp"
#include "library/page/svg.hpp"
#include "library/results/range_text.hpp"

namespace qcn {
namespace {

constexpr std::size_t column_width = 36;
constexpr std::size_t step_height = 20;
constexpr std::size_t row_height = 28;
constexpr std::size_t letter_width = 8;
constexpr std::size_t border = 12;

std::string label_of(const Gap& gap) {
  const std::string amounts = format_amounts(gap.amounts);
  return is_length(gap)
             ? "lasts " + amounts
             : fmt::format("{} to {}: {}", name_of(gap.from_endpoint), name_of(gap.to_endpoint), amounts);
}

// Few would know "ends in" from the six relations that it allows, so a date's statement keeps its own words.
std::string label_of(const Network& network, ConstraintId id, std::size_t longest) {
  if (const std::optional<Gap> gap = network.gap(id)) return label_of(*gap);
  const Constraint constraint = network.constraint(id);
  std::string text = network.text(id);
  if (constraint.relations.size() < 3 || network.kind(network.variable(constraint.to)) != TimeKind::date ||
      text.empty())
    return svg::shortened(joined(constraint.relations, ", "), longest);
  for (const std::string& subject : {constraint.from + " ", '"' + constraint.from + "\" "}) {
    if (text.starts_with(subject)) return svg::shortened(text.substr(subject.size()), longest);
  }
  return svg::shortened(text, longest);
}

struct Arrow {
  Variable from;
  Variable to;
  std::string relations;
  std::string source;
  bool is_dropped;
};

// The variables are ordered depth first, so that a cycle of constraints is a staircase and one long way back.
void visit(Variable variable, const std::vector<Arrow>& arrows, std::vector<Variable>& order) {
  if (std::ranges::count(order, variable) > 0) return;
  order.push_back(variable);
  for (const Arrow& each : arrows) {
    if (each.from == variable || each.to == variable) visit(each.from ^ each.to ^ variable, arrows, order);
  }
}

// A self-link is a small loop.
std::string arrow_shape(std::size_t from, std::size_t to, std::size_t y) {
  const bool is_forwards = from < to;
  const std::size_t neck = is_forwards ? to - 9 : to + 9;
  const std::string way = from == to ? fmt::format("M{},{} h20 v9 H{}", from, y - 9, neck)
                                     : fmt::format("M{},{} H{}", from, y, neck);
  return fmt::format(
      R"(<path d="{0}" fill="none" stroke="#000" stroke-width="1.5"/><polygon points="{1},{2} {3},{4} {3},{5}"/>)",
      way, to, y, neck, y - 5, y + 5);
}

struct Drawing {
  std::size_t width;
  std::size_t height;
  std::string body;
};

// It is black by its attributes, which the page's style sheet overrides.
Drawing draw_arrows(const Network& network, const std::vector<ConstraintId>& constraints,
                    const std::set<ConstraintId>& dropped, std::size_t longest_label) {
  std::vector<Arrow> arrows;
  for (const ConstraintId id : constraints) {
    const Constraint each = network.constraint(id);
    arrows.push_back({network.variable(each.from), network.variable(each.to),
                      label_of(network, id, longest_label), network.place(id), dropped.contains(id)});
  }
  std::vector<Variable> order;
  for (const Arrow& each : arrows) visit(each.from, arrows, order);
  const auto x_of = [&](Variable variable) {
    return border +
           column_width * static_cast<std::size_t>(std::ranges::find(order, variable) - order.begin());
  };
  std::ranges::stable_sort(arrows, {}, [&](const Arrow& each) {
    return std::pair(std::max(x_of(each.from), x_of(each.to)), ~std::min(x_of(each.from), x_of(each.to)));
  });
  const std::size_t height = step_height * order.size() + row_height * arrows.size() + border;
  std::size_t width = 0;
  std::string body;
  std::size_t y = 0;
  for (const Variable variable : order) {
    const std::string name = svg::shortened(shown_name(network, variable, false), 36);
    y += step_height;
    body += fmt::format(
        R"(<line x1="{0}" y1="{1}" x2="{0}" y2="{2}" stroke="#aaa"/><circle cx="{0}" cy="{1}" r="4"/><text class="name" font-weight="bold" x="{3}" y="{4}">{5}</text>)",
        x_of(variable), y - 9, height, x_of(variable) + 9, y - 4, markup_text(name));
    width = std::max(width, x_of(variable) + border + (letter_width + 1) * count_characters(name));
  }
  const std::size_t label_x = x_of(order.back()) + column_width;
  for (const Arrow& each : arrows) {
    const std::string source = "(" + each.source + (each.is_dropped ? ", dropped)" : ")");
    y += row_height;
    body += fmt::format(R"(<g class="{}">{}<text x="{}" y="{}">{} <tspan fill="#555">{}</tspan></text></g>)",
                        each.is_dropped ? "cut" : "kept", arrow_shape(x_of(each.from), x_of(each.to), y - 5),
                        label_x, y, markup_text(each.relations), markup_text(source));
    width = std::max(width, label_x + letter_width * count_characters(each.relations + " " + source));
  }
  return {width, height, body};
}

}  // namespace

std::string conflict_picture(const Network& network, const std::vector<ConstraintId>& constraints,
                             const std::set<ConstraintId>& dropped) {
  constexpr std::size_t most_drawn = 16;
  if (constraints.empty() || constraints.size() > most_drawn) return "";
  const auto [width, height, body] = draw_arrows(network, constraints, dropped, 26);
  return fmt::format(
      R"(<svg viewBox="0 0 {0} {1}" width="{0}" role="img" aria-label="The conflict's constraints as arrows">{2}</svg>)",
      width, height, body);
}

std::string conflict_figure(const Network& network, const ReasonedConflict& conflict) {
  constexpr std::size_t most_drawn = 100;
  constexpr std::size_t whole_label = 200;
  Conflict both;
  std::ranges::merge(conflict.blamed, conflict.hard, std::back_inserter(both));
  const Drawing drawing =
      both.empty() || both.size() > most_drawn ? Drawing{} : draw_arrows(network, both, {}, whole_label);
  const double width = std::max(static_cast<double>(drawing.width), 560.0);
  auto y = static_cast<double>(drawing.height);
  std::string body =
      drawing.body + "\n" +
      svg::paragraph(
          drawing.body.empty()
              ? fmt::format("{} constraints cannot all hold. They are too many to draw.", both.size())
              : "These cannot all hold.",
          width, y, R"(font-weight="bold")");
  for (const std::string& step : conflict.steps) body += svg::paragraph(step, width, y);
  return svg::document(width, y + svg::margin,
                       network.name().empty() ? "A conflict" : "A conflict in " + network.name(), body);
}

}  // namespace qcn
