#include "library/page/timeline_figure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/text/text.hpp"
#include "library/page/chart.hpp"
#include "library/page/svg.hpp"

namespace qcn {
namespace {

class TimelineDrawer {
 public:
  TimelineDrawer(const Network& network, std::vector<TimelineChart> charts, std::size_t most_rows)
      : network_(&network), charts_(std::move(charts)) {
    for (TimelineChart& chart : charts_) {
      const std::size_t kept = std::min(chart.rows.size(), most_rows);
      left_out_ += chart.rows.size() - kept;
      most_rows -= kept;
      chart.rows.erase(chart.rows.begin() + static_cast<std::ptrdiff_t>(kept), chart.rows.end());
      for (const TimelineChart::Row& row : chart.rows)
        left_ = std::max(left_, 2 * svg::margin + svg::width_of(name_at(row)));
    }
    std::erase_if(charts_, [](const TimelineChart& chart) { return chart.rows.empty(); });
  }

  std::string draw(const std::string& origin) && {
    for (const TimelineChart& chart : charts_) draw_chart(chart);
    std::vector<std::string> legend = legend_of(charts_);
    if (!origin.empty())
      legend.push_back("Time counts from the start of " + svg::shortened(origin, longest_name) + ".");
    if (left_out_ > 0)
      legend.insert(legend.begin(),
                    fmt::format("These are the first rows, and {} more are left out.", left_out_));
    const double width = x_of(1) + 3 * svg::margin;
    body_ += svg::paragraph(joined(legend, " "), width, y_, R"(font-size="11" fill="#444")");
    return svg::document(width, y_ + svg::margin,
                         network_->name().empty() ? "A timeline" : "A timeline of " + network_->name(),
                         body_);
  }

 private:
  static constexpr double track_width = 560;
  static constexpr double row_height = 22;
  static constexpr std::size_t longest_name = 60;

  [[nodiscard]] double x_of(double share) const { return left_ + share * track_width; }
  [[nodiscard]] std::string name_at(const TimelineChart::Row& row) const {
    return svg::shortened(network_->variable_name(row.variable), longest_name);
  }

  void stroke(const std::string& way, std::string_view attributes) {
    body_ += fmt::format("<path d=\"{}\" fill=\"none\" {}/>\n", way, attributes);
  }

  void draw_chart(const TimelineChart& chart) {
    if (!chart.heading.empty()) {
      body_ += svg::text(svg::margin, y_ + 14, chart.heading, R"(font-weight="bold")");
      y_ += row_height;
    }
    const double bottom = y_ + row_height * static_cast<double>(chart.rows.size());
    for (const Tick& tick : chart.ticks)
      stroke(fmt::format("M{:.1f},{:.1f}V{:.1f}", x_of(tick.at), y_, bottom), R"(stroke="#ddd")");
    for (const TimelineChart::Guide& guide : chart.guides) {
      const auto middle = [&](std::size_t row) {
        return std::min(y_ + row_height * (static_cast<double>(row) + 0.5), bottom);
      };
      stroke(fmt::format("M{:.1f},{:.1f}V{:.1f}", x_of(guide.at), middle(guide.first_row),
                         middle(guide.last_row)),
             R"(stroke="#555" stroke-dasharray="1 2")");
    }
    const double top = y_;
    for (const TimelineChart::Row& row : chart.rows) {
      body_ += svg::text(left_ - svg::margin, y_ + 15, name_at(row), R"(text-anchor="end")");
      if (chart.kind != TimelineChart::Kind::names_only) draw_bar(row, y_ + row_height / 2);
      y_ += row_height;
    }
    if (!chart.ticks.empty()) draw_axis(chart);
    for (const double at : chart.breaks) draw_break(x_of(at), top, bottom);
  }

  void draw_bar(const TimelineChart::Row& row, double y) {
    const double x = x_of(row.start);
    // A faint line leads the eye from the name to its bar.
    stroke(fmt::format("M{:.1f},{:.1f}H{:.1f}", left_ - svg::margin / 2, y, x), R"(stroke="#eee")");
    for (std::size_t side = 0; side < 2; ++side) {
      if (const std::optional<TimelineChart::Room>& room = row.rooms[side])
        draw_room(*room, y + (side == 0 ? -6.5 : 6.5));
    }
    const std::string_view paint = row.is_loose ? R"(fill="#fff" stroke="#333")" : R"(fill="#333")";
    body_ +=
        row.is_instant
            ? fmt::format("<path d=\"M{:.1f},{:.1f}l4.5,4.5 -4.5,4.5 -4.5,-4.5z\" {}/>\n", x, y - 4.5, paint)
            : fmt::format("<rect x=\"{:.1f}\" y=\"{:.1f}\" width=\"{:.1f}\" height=\"8\" {}/>\n", x, y - 4,
                          std::max(x_of(row.end) - x, 1.5), paint);
  }

  void draw_room(const TimelineChart::Room& room, double y) {
    const auto cap = [&](double share, bool is_open, int inwards) {
      return is_open ? fmt::format("M{:.1f},{:.1f}l{},2 {},2", x_of(share) + 3 * inwards, y - 2, -3 * inwards,
                                   3 * inwards)
                     : fmt::format("M{:.1f},{:.1f}v4", x_of(share), y - 2);
    };
    stroke(fmt::format("M{:.1f},{:.1f}H{:.1f}", x_of(room.from), y, x_of(room.to)) +
               cap(room.from, room.is_open_before, 1) + cap(room.to, room.is_open_after, -1),
           R"(stroke="#666" stroke-width="0.8")");
  }

  void draw_axis(const TimelineChart& chart) {
    std::string way = fmt::format("M{:.1f},{:.1f}H{:.1f}", x_of(0), y_, x_of(1));
    double depth = svg::line_height;
    for (const Tick& tick : chart.ticks) {
      const double x = x_of(tick.at);
      way += fmt::format("M{:.1f},{:.1f}v4", x, y_);
      if (chart.kind == TimelineChart::Kind::in_order) {
        body_ +=
            svg::text(0, 0, tick.label,
                      fmt::format(R"x(text-anchor="end" transform="translate({:.1f} {:.1f}) rotate(-60)")x",
                                  x + 4, y_ + 9));
        depth = std::max(depth, svg::width_of(tick.label));
        continue;
      }
      body_ += svg::text(x, y_ + svg::line_height, tick.label, R"(text-anchor="middle")");
      if (tick.below.empty()) continue;
      body_ += svg::text(x, y_ + 30, tick.below, R"(text-anchor="middle")");
      depth = 30;
    }
    stroke(way, R"(stroke="#000")");
    y_ += depth;
    if (!chart.unit.empty())
      body_ += svg::text(x_of(0.5), y_ += svg::line_height, chart.unit,
                         R"(text-anchor="middle" font-style="italic")");
    y_ += svg::margin;
  }

  // Two slanted strokes cut the axis, and a dashed line runs up from them.
  void draw_break(double x, double top, double bottom) {
    body_ += fmt::format("<path d=\"M{:.1f},{:.1f}l4,-12h5l-4,12z\" fill=\"#fff\"/>\n", x - 4.5, bottom + 6);
    stroke(fmt::format("M{:.1f},{:.1f}l4,-12m5,0l-4,12", x - 4.5, bottom + 6),
           R"(class="break" stroke="#000")");
    stroke(fmt::format("M{:.1f},{:.1f}V{:.1f}", x, top, bottom - 8),
           R"(stroke="#000" stroke-dasharray="5 4")");
  }

  const Network* network_;
  std::vector<TimelineChart> charts_;
  std::size_t left_out_ = 0;
  double left_ = 60;  // of the track
  double y_ = svg::margin;
  std::string body_;
};

}  // namespace

std::string timeline_figure(const Network& network, const SolutionFindings& found, bool order_only,
                            std::size_t most_rows) {
  const std::string origin =
      found.bounds.from && !order_only ? network.variable_name(*found.bounds.from) : "";
  return TimelineDrawer(network, charts_of(network, found, order_only), most_rows).draw(origin);
}

}  // namespace qcn
