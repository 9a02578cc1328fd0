#include <gmock/gmock.h>

#include <cmath>
#include <limits>

#include "report/axis.hpp"
#include "report/plots.hpp"
#include "support/text.hpp"

namespace sataudit::report {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

Plot plot_of_squares() {
  return {.caption = "Squares",
          .x_label = "size",
          .y_label = "steps",
          .log_x = true,
          .log_y = true,
          .series = {{"measured",
                      Plot::Style::points,
                      {{10, 100, 80, 120}, {100, 1e4}, {.x = 1000, .y = 1e6, .censored = true}}},
                     {"fit", Plot::Style::curve, {{10, 100, 50, 200}, {1000, 1e6, 5e5, 2e6}}},
                     {"claim", Plot::Style::bound, {{10, 100}, {1000, 1e4}}}}};
}

TEST(Axis, TicksAreRoundAndWithinTheRange) {
  EXPECT_THAT(Axis({0, 100}, false).ticks(7), ElementsAre(0, 20, 40, 60, 80, 100));
  EXPECT_THAT(Axis({10, 100}, true).ticks(7), ElementsAre(10, 20, 50, 100));
  EXPECT_THAT(Axis({1, 1e12}, true).ticks(5), ElementsAre(1, 1e3, 1e6, 1e9, 1e12));
  EXPECT_THAT(Axis({6, 9}, true).ticks(5), ElementsAre(6, 7, 8, 9));
  EXPECT_EQ(tick_label(2e6), "2e6");
  EXPECT_EQ(tick_label(0.1 + 0.2), "0.3");
}

TEST(Axis, ARunawayFitDoesNotFlattenTheMeasurements) {
  Plot plot = plot_of_squares();
  plot.series[1].points.push_back({2000, 1e90});
  EXPECT_GT(y_axis(plot).place(1e6), 0.7);
}

TEST(Axis, ABoundFarFromTheMeasurementsIsStillShown) {
  Plot plot = plot_of_squares();
  plot.series[2].points = {{10, 1e20}, {1000, 1e20}};
  EXPECT_LT(y_axis(plot).place(1e20), 1);
}

TEST(Plots, ShowEachStyleAndMarkLowerBounds) {
  const std::string svg = to_svg(plot_of_squares());
  for (const char* part : {"viewBox", "stroke-dasharray", "fill-opacity", "a lower bound"}) {
    EXPECT_THAT(svg, HasSubstr(part));
  }
  const std::string text = to_text(plot_of_squares());
  for (const char* part : {"o measured", ". fit", "~ claim", "^ a lower bound", "1e6 +"}) {
    EXPECT_THAT(text, HasSubstr(part));
  }
  for (const std::string_view line : split(text, '\n')) EXPECT_LE(line.size(), 80U);
}

TEST(Plots, KeepTextAsText) {
  Plot plot = plot_of_squares();
  plot.caption = plot.x_label = plot.y_label = plot.series[0].name = "<script>\x1b[2J&";
  EXPECT_THAT(to_svg_file(plot), Not(HasSubstr("<script>")));
  EXPECT_THAT(to_svg_file(plot) + to_text(plot), Not(HasSubstr("\x1b")));
}

TEST(Plots, SurviveValuesThatCannotBeDrawn) {
  const double infinite = std::numeric_limits<double>::infinity();
  for (const double odd : {0.0, -1.0, 1e-300, 1e300, 1e308, infinite, std::nan("")}) {
    for (const bool logarithmic : {false, true}) {
      Plot plot{.log_x = logarithmic, .log_y = logarithmic};
      EXPECT_THAT(to_svg(plot), HasSubstr("</svg>"));
      for (const Plot::Style style : {Plot::Style::points, Plot::Style::curve}) {
        plot.series.push_back({"s", style, {{odd, 1, 0, odd}, {1, odd, odd, 2}, {1, 1}}});
      }
      const std::string both = to_svg(plot) + to_text(plot);
      EXPECT_THAT(both, Not(HasSubstr("nan")));
      EXPECT_THAT(both, Not(HasSubstr("inf")));
    }
  }
}

}  // namespace
}  // namespace sataudit::report
