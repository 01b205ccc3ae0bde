#include "generators/hidden_solution.hpp"

#include <algorithm>
#include <string>

#include "base/errors/error.hpp"
#include "model/calculus/endpoints.hpp"

namespace qcn {
namespace {

// The discs lie on a small grid, so that some do touch and coincide.
struct Disc {
  int x;
  int y;
  int radius;
};

std::string direction(const Disc& a, const Disc& b) {
  std::string name;
  if (a.y != b.y) name += a.y > b.y ? "N" : "S";
  if (a.x != b.x) name += a.x > b.x ? "E" : "W";
  return name.empty() ? "Eq" : name;
}

std::string topology(const Disc& a, const Disc& b, bool sees_borders) {
  const auto square = [](int value) { return value * value; };
  const int distance = square(a.x - b.x) + square(a.y - b.y);
  const int touching_outside = square(a.radius + b.radius);
  const int touching_inside = square(a.radius - b.radius);
  if (distance >= touching_outside) return distance == touching_outside && sees_borders ? "EC" : "DC";
  if (distance > touching_inside) return "PO";
  if (a.radius == b.radius) return sees_borders ? "EQ" : "=";
  if (!sees_borders) return a.radius > b.radius ? "PPC" : "PP";
  return (distance == touching_inside ? "TPP" : "NTPP") + std::string(a.radius > b.radius ? "I" : "");
}

// One centre is before another if it is no larger in either coordinate.
std::string dominance(const Disc& a, const Disc& b) {
  const bool at_most = a.x <= b.x && a.y <= b.y;
  const bool at_least = a.x >= b.x && a.y >= b.y;
  if (at_most == at_least) return at_most ? "equal" : "vague";
  return at_most ? "before" : "after";
}

std::function<BaseRelation(Edge)> draw_timeline(const CalculusData& calculus, Vertex count, Random& random) {
  const auto span = static_cast<std::int32_t>(count) + 2;
  std::vector<Extent> extents;
  while (extents.size() < count) {
    const std::int32_t start = random.below(span);
    const std::int32_t end = calculus.domain() == Domain::points ? start : random.below(span);
    if (start < end || calculus.domain() == Domain::points) extents.push_back({start, end});
  }
  return [&endpoints = calculus.derived<Endpoints>(), extents](Edge edge) {
    return endpoints.relate(extents[edge.from], extents[edge.to]);
  };
}

}  // namespace

std::function<BaseRelation(Edge)> draw_hidden_solution(const CalculusData& calculus, Vertex count,
                                                       Random& random) {
  if (calculus.has_endpoints()) return draw_timeline(calculus, count, random);
  if (!calculus.is_builtin()) {
    throw Error("planted needs a built-in calculus: qcn knows no objects for " + printable(calculus.name()));
  }
  std::vector<Disc> discs(count);
  for (Disc& disc : discs) disc = {random.below(12), random.below(12), 1 + random.below(8)};
  if (calculus.with_meaning("vague"))
    return [&calculus, discs](Edge edge) {
      return calculus.with_meaning(dominance(discs[edge.from], discs[edge.to])).value();
    };
  return [&calculus, discs, directions = calculus.with_meaning("NW").has_value(),
          sees_borders = calculus.with_meaning("EC").has_value()](Edge edge) {
    const Disc& a = discs[edge.from];
    const Disc& b = discs[edge.to];
    return calculus.with_meaning(directions ? direction(a, b) : topology(a, b, sees_borders)).value();
  };
}

}  // namespace qcn
