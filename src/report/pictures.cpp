#include "report/pictures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <set>

#include "support/error.hpp"

namespace sataudit::report {
namespace {

constexpr std::string_view picture_ink = "#1b2430";
constexpr std::string_view picture_blue = "#17509e";
constexpr int circle_side = 260;
constexpr std::size_t incidence_pitch = 19;

struct Spot {
  double x = 0;
  double y = 0;
};

std::string picture_svg(std::size_t width, std::size_t height, std::string_view label,
                        const std::string& content) {
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{2}" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
      R"(font-family="sans-serif" font-size="11" text-anchor="middle">{3}</svg>)",
      width, height, label, content);
}

Spot on_circle(std::size_t place, std::size_t places, double radius) {
  const double angle =
      2 * std::numbers::pi * static_cast<double>(place) / static_cast<double>(places);
  return {circle_side / 2.0 + radius * std::sin(angle),
          circle_side / 2.0 - radius * std::cos(angle)};
}

std::string labelled_disc(Spot at, double radius, std::string_view label, std::string_view stroke) {
  return fmt::format(
      R"(<circle cx="{:.1f}" cy="{:.1f}" r="{}" fill="#fff" stroke="{}"/><text x="{:.1f}" y="{:.1f}">{}</text>)",
      at.x, at.y, radius, stroke, at.x, at.y + 4, label);
}

Picture parity_picture(const std::vector<Structure::Parity>& parities) {
  std::string lines;
  std::string labels;
  for (std::size_t a = 0; a < parities.size(); ++a) {
    const Spot from = on_circle(a, parities.size(), 110);
    for (std::size_t b = 0; b < a; ++b) {
      const Spot to = on_circle(b, parities.size(), 110);
      double along = 0.36;  // off the middle, where chords cross
      for (const Variable v : parities[a].variables) {
        if (std::ranges::count(parities[b].variables, v) == 0) continue;
        lines += fmt::format(R"(<path d="M{:.1f} {:.1f}L{:.1f} {:.1f}" stroke="{}"/>)", from.x,
                             from.y, to.x, to.y, picture_blue);
        labels +=
            labelled_disc({from.x + along * (to.x - from.x), from.y + along * (to.y - from.y)}, 10,
                          fmt::format("x{}", v), "none");
        along += 0.16;
      }
    }
    labels += labelled_disc(from, 16, parities[a].odd ? "odd" : "even", picture_ink);
  }
  return {picture_svg(circle_side, circle_side, "the graph of parity constraints", lines + labels),
          "Each variable is an edge, and each vertex says whether an odd or an even number of its "
          "edges is true."};
}

Picture rotation_picture(const Formula& formula, const Renaming& rotation) {
  const auto cycles = cycles_of(rotation);
  std::map<Variable, Spot> spots;
  const bool two_rings = cycles.size() > 1;
  for (std::size_t ring = 0; ring < cycles.size(); ++ring) {
    const double radius = cycles[ring].size() == 1 ? 0 : ring == 0 ? 112 : 55;
    for (std::size_t i = 0; i < cycles[ring].size(); ++i)
      spots[cycles[ring][i]] = on_circle(i, cycles[ring].size(), radius);
  }
  std::set<std::string> shapes;
  for (const Clause clause : sorted(formula)) {
    std::string points;
    for (const Literal literal : clause)
      points +=
          fmt::format("{:.1f},{:.1f} ", spots[literal.variable()].x, spots[literal.variable()].y);
    shapes.insert(points);
  }
  std::string content;
  for (const std::string& points : shapes) {
    const bool marked = content.empty();
    content += fmt::format(R"(<polygon points="{0}" fill="{1}" fill-opacity="{2}" stroke="{1}"/>)",
                           points, marked ? "#c2590a" : picture_blue, marked ? 0.45 : 0.05);
  }
  for (const auto& [variable, spot] : spots)
    content += labelled_disc(spot, 13, fmt::format("x{}", variable), picture_ink);
  return {picture_svg(circle_side, circle_side, "the clauses on a circle of variables", content),
          fmt::format("The variables of each clause are joined, and one such set is marked. "
                      "Turning {} by one place keeps the formula, up to signs.",
                      two_rings ? "each ring" : "the ring")};
}

}  // namespace

std::string grid_svg(const Grid& grid) {
  constexpr std::size_t cell = 4;
  std::size_t columns = 0;
  for (const std::string& row : grid.rows) columns = std::max(columns, row.size());
  std::string content;
  for (const auto& [mark, colour] : {std::pair{'#', picture_ink}, {'x', "#f0a35e"}}) {
    std::string runs;
    for (std::size_t y = 0; y < grid.rows.size(); ++y) {
      const std::string& row = grid.rows[y];
      for (std::size_t x = row.find(mark); x != row.npos;) {
        const std::size_t end = std::min(row.find_first_not_of(mark, x), row.size());
        runs += fmt::format("M{} {}h{}", x, y, end - x);
        x = row.find(mark, end);
      }
    }
    if (!runs.empty())
      content +=
          fmt::format(R"svg(<path transform="scale({}) translate(0 .5)" stroke="{}" d="{}"/>)svg",
                      cell, colour, runs);
  }
  std::string rules = fmt::format("M0 0H{}V{}H0Z", cell * columns, cell * grid.rows.size());
  std::size_t edge = 0;
  for (const int block : grid.blocks) {
    edge += cell * block;
    rules += fmt::format("M{0} 0V{1}M0 {0}H{1}", edge, cell * columns);
  }
  content += fmt::format(R"(<path fill="none" stroke="#5b9bd5" stroke-width=".7" d="{}"/>)", rules);
  return picture_svg(cell * columns, cell * grid.rows.size(), "a matrix", content);
}

std::string incidence_svg(const Formula& formula) {
  constexpr std::size_t pitch = incidence_pitch;
  const std::size_t width = pitch * formula.slots();
  const std::size_t height = pitch * (formula.size() + 1);
  std::string content;
  for (std::size_t v = 1; v < formula.slots(); ++v) {
    content +=
        fmt::format(R"(<text x="{0}" y="12">{1}</text><path d="M{0} 17V{2}" stroke="#d5dae1"/>)",
                    pitch * v - 4, v, height);
  }
  std::size_t y = 9;
  for (const Clause clause : formula) {
    y += pitch;
    if (clause.empty()) continue;
    const auto [low, high] = std::ranges::minmax(clause);
    content += fmt::format(R"(<path d="M{} {}H{}" stroke="{}"/>)", pitch * low.slot() - 4, y,
                           pitch * high.slot() - 4, picture_blue);
    for (const Literal literal : clause) {
      // In a tautology the two marks are set apart, so that both show.
      const bool both = std::ranges::count(clause, ~literal) > 0;
      content += fmt::format(
          R"(<circle cx="{}" cy="{}" r="{}" fill="{}" stroke="{}" stroke-width="1.5"/>)",
          pitch * literal.slot() - 4, both ? y - 3 + (literal.positive() ? 0 : 6) : y, both ? 3 : 5,
          literal.positive() ? picture_blue : "#fff", picture_blue);
    }
  }
  return picture_svg(width, height, "clauses against variables", content);
}

Picture structure_picture(const Formula& formula, const Structure& structure) {
  if (structure.parities_form_graph && structure.parities.size() > 2)
    return parity_picture(structure.parities);
  const auto cycles = cycles_of(structure.rotation);
  const bool drawable =
      !cycles.empty() && cycles.front().size() >= 4 &&
      (cycles.size() <= 2 || (cycles.size() == 3 && cycles[1].size() > 1 && cycles[2].size() == 1));
  return drawable ? rotation_picture(formula, structure.rotation) : Picture();
}

std::string formula_svg(const Formula& formula) {
  if (!is_drawable(formula))
    fail("only a formula of 1 to 48 clauses on at most 48 variables can be drawn");
  constexpr std::size_t margin = 12;
  const Picture structure = structure_picture(formula, structure_of(formula));
  const std::size_t left = incidence_pitch * formula.slots() + 3 * margin;
  const std::size_t height = std::max<std::size_t>(incidence_pitch * (formula.size() + 1),
                                                   structure.svg.empty() ? 0 : circle_side);
  const auto placed = [](std::size_t x, std::size_t y, const std::string& svg) {
    return fmt::format(R"svg(<g transform="translate({} {})">{}</g>)svg", x, y, svg);
  };
  std::string content = R"(<rect width="100%" height="100%" fill="#fff"/>)" +
                        placed(margin, margin, incidence_svg(formula));
  if (!structure.svg.empty())
    content += placed(left, margin + (height - circle_side) / 2, structure.svg);
  return picture_svg(left + (structure.svg.empty() ? 0 : circle_side + margin), height + 2 * margin,
                     "a formula", content) +
         "\n";
}

}  // namespace sataudit::report
