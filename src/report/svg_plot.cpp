#include "report/plots.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "report/axis.hpp"
#include "report/markup.hpp"
#include "report/terminal.hpp"
#include "support/text.hpp"

namespace sataudit::report {
namespace {

// The drawing is about as many units wide as a phone is pixels, so its text needs no zoom.
constexpr double svg_width = 420;
constexpr double frame_left = 62;
constexpr double frame_width = 340;
constexpr double frame_height = 240;
constexpr double line_height = 19;
constexpr std::size_t characters_across = 46;

// Okabe and Ito's colours, which colour-blind readers can tell apart.
constexpr std::array<std::string_view, 7> series_colours{"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                                         "#e69f00", "#56b4e9", "#888888"};

// The series differ in shape too, for print in black and white. A lower bound is a hollow arrow.
std::string svg_marker(double x, double y, std::size_t shape, bool censored) {
  constexpr std::array<std::string_view, 4> shapes{
      "m-3.2 0a3.2 3.2 0 1 0 6.4 0a3.2 3.2 0 1 0-6.4 0", "m-2.8-2.8h5.6v5.6h-5.6z",
      "m0-4l4 4l-4 4l-4-4z", "m-3.6-3h7.2l-3.6 6.6z"};
  return fmt::format("<path d=\"M{:.1f} {:.1f}{}/>\n", x, y,
                     censored ? "m-4.5 3h9l-4.5-8z\" fill=\"none\" stroke-width=\"1.4\""
                              : std::string(shapes.at(shape % shapes.size())) + '"');
}

std::string svg_stroke(const std::string& path, Plot::Style style) {
  return fmt::format("<path d=\"{}\" fill=\"none\" stroke-width=\"1.8\"{}/>\n", path,
                     style == Plot::Style::bound ? " stroke-dasharray=\"6 4\"" : "");
}

std::string svg_in_colour(std::size_t index, const std::string& content) {
  return fmt::format("<g fill=\"{0}\" stroke=\"{0}\">\n{1}</g>\n",
                     series_colours.at(index % series_colours.size()), content);
}

class SvgDrawing {
 public:
  explicit SvgDrawing(const Plot& plot) : plot_(plot), x_(x_axis(plot)), y_(y_axis(plot)) {}

  std::string draw(bool alone) {
    if (alone) paragraph(plot_.caption, 8, characters_across + 4);
    paragraph(plot_.y_label, 8, characters_across + 4);
    bottom_ += 8;
    frame();
    legend();
    const double height = bottom_ + 10;
    return fmt::format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"plot\" viewBox=\"0 0 {} {}\" "
        "role=\"img\" font-family=\"system-ui, sans-serif\" font-size=\"14\" "
        "fill=\"currentColor\" style=\"width:100%;max-width:540px;height:auto\">\n"
        "<title>{}</title>\n{}{}</svg>\n",
        svg_width, height, escape_markup(plot_.caption),
        alone ? "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n" : "", body_);
  }

 private:
  double across(double x) const { return x_.place(x) * frame_width; }
  double down(double y) const { return (1 - y_.place(y)) * frame_height; }

  std::size_t shape_of(std::size_t index) const {
    const auto first = plot_.series.begin();
    return static_cast<std::size_t>(std::ranges::count(first,
                                                       first + static_cast<std::ptrdiff_t>(index),
                                                       Plot::Style::points, &Plot::Series::style));
  }

  // A curve without a name is the fit of the series before it, and takes its colour.
  std::size_t colour_of(std::size_t index) const {
    std::size_t colour = 0;
    for (std::size_t i = 1; i <= index; ++i)
      colour += plot_.series[i].style != Plot::Style::curve || !plot_.series[i].name.empty();
    return colour;
  }

  void text(double x, double y, std::string_view anchor, std::string_view content) {
    body_ += fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\">{}</text>\n", x, y,
                         anchor, escape_markup(content));
  }

  void paragraph(std::string_view content, double x, std::size_t width,
                 std::string_view anchor = "start") {
    const std::string lines = wrap(content, width);
    for (const std::string_view line : split(lines, '\n')) {
      if (!line.empty()) text(x, bottom_ += line_height, anchor, line);
    }
  }

  void frame() {
    const double top = bottom_;
    std::string grid;
    for (const double tick : y_.ticks(7)) {
      grid += fmt::format("M0 {:.1f}h{}", down(tick), frame_width);
      text(frame_left - 6, top + down(tick) + 4, "end", tick_label(tick));
    }
    for (const double tick : x_.ticks(7)) {
      grid += fmt::format("M{:.1f} 0v{}", across(tick), frame_height);
      text(frame_left + across(tick), top + frame_height + line_height, "middle", tick_label(tick));
    }
    // A nested <svg> cuts off what leaves the frame, and unlike a clip path needs no id.
    body_ += fmt::format(
        "<svg x=\"{0}\" y=\"{1}\" width=\"{2}\" height=\"{3}\" overflow=\"hidden\">\n"
        "<g fill=\"none\" stroke=\"currentColor\"><path d=\"{4}\" stroke-opacity=\".13\"/>"
        "<rect width=\"{2}\" height=\"{3}\" stroke-opacity=\".6\"/></g>\n",
        frame_left, top, frame_width, frame_height, grid);
    for (const bool points_layer : {false, true}) {
      for (std::size_t i = 0; i < plot_.series.size(); ++i) {
        const Plot::Series& series = plot_.series[i];
        if ((series.style == Plot::Style::points) != points_layer) continue;
        body_ += svg_in_colour(colour_of(i),
                               points_layer ? markers(series, shape_of(i)) : curve(series));
      }
    }
    body_ += "</svg>\n";
    bottom_ += frame_height + line_height;
    paragraph(plot_.x_label, frame_left + frame_width / 2, characters_across - 4, "middle");
  }

  std::string markers(const Plot::Series& series, std::size_t shape) const {
    std::string result;
    for (const Plot::Point& point : series.points) {
      if (!x_.shows(point.x)) continue;
      if (point.low < point.high) {
        result += fmt::format(
            "<path d=\"M{:.1f} {:.1f}m-2.5 0h5m-2.5 0V{:.1f}m-2.5 0h5\" "
            "fill=\"none\"/>\n",
            across(point.x), down(point.low), down(point.high));
      }
      if (y_.shows(point.y)) {
        result += svg_marker(across(point.x), down(point.y), shape, point.censored);
      }
    }
    return result;
  }

  std::string curve(const Plot::Series& series) const {
    std::string line;
    std::string upper;
    std::string lower;
    for (const Plot::Point& point : series.points) {
      if (!x_.shows(point.x)) continue;
      const auto at = [&](double y) {
        return fmt::format("L{:.1f} {:.1f}", across(point.x), down(y));
      };
      if (y_.shows(point.y)) line += at(point.y);
      if (point.low < point.high) {
        upper += at(point.high);
        lower.insert(0, at(point.low));
      }
    }
    std::string result;
    if (!upper.empty()) {
      result = fmt::format("<path d=\"M{}{}z\" stroke=\"none\" fill-opacity=\".16\"/>\n",
                           upper.substr(1), lower);
    }
    return line.empty() ? result : result + svg_stroke("M" + line.substr(1), series.style);
  }

  void legend() {
    constexpr double label_left = 42;
    bottom_ += 4;
    bool censored = false;
    for (std::size_t i = 0; i < plot_.series.size(); ++i) {
      const Plot::Series& series = plot_.series[i];
      censored = censored || std::ranges::any_of(series.points, &Plot::Point::censored);
      if (trim(series.name).empty()) continue;
      const double y = bottom_ + line_height - 4;
      body_ +=
          svg_in_colour(colour_of(i), series.style == Plot::Style::points
                                          ? svg_marker(22, y, shape_of(i), false)
                                          : svg_stroke(fmt::format("M9 {}h26", y), series.style));
      paragraph(series.name, label_left, characters_across);
    }
    if (censored) {
      body_ += "<g stroke=\"currentColor\">" + svg_marker(22, bottom_ + line_height - 4, 0, true) +
               "</g>\n";
      paragraph("a lower bound: the true value is at least this", label_left, characters_across);
    }
  }

  const Plot& plot_;
  Axis x_;
  Axis y_;
  std::string body_;
  double bottom_ = 0;  // of what has been drawn
};

}  // namespace

std::string to_svg(const Plot& plot) { return SvgDrawing(plot).draw(false); }

std::string to_svg_file(const Plot& plot) {
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + SvgDrawing(plot).draw(true);
}

}  // namespace sataudit::report
