#include "report/plots.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "report/axis.hpp"
#include "report/terminal.hpp"

namespace sataudit::report {
namespace {

constexpr int canvas_rows = 16;
constexpr int gutter = 10;
constexpr char lower_bound_mark = '^';

class TextCanvas {
 public:
  TextCanvas(const Plot& plot, int columns)
      : x_(x_axis(plot)),
        y_(y_axis(plot)),
        columns_(columns),
        cells_(canvas_rows, std::string(columns, ' ')) {}

  void line(const Plot::Series& series, char mark) {
    for (std::size_t i = 0; i + 1 < series.points.size(); ++i) {
      const Plot::Point& from = series.points[i];
      const Plot::Point& to = series.points[i + 1];
      if (!x_.shows(from.x) || !x_.shows(to.x) || !y_.shows(from.y) || !y_.shows(to.y)) continue;
      const int first = column(from.x);
      const int last = column(to.x);
      for (int c = std::min(first, last); c <= std::max(first, last); ++c) {
        const double share = first == last ? 0 : static_cast<double>(c - first) / (last - first);
        put(c, row_at(std::lerp(y_.place(from.y), y_.place(to.y), share)), mark);
      }
    }
  }

  void points(const Plot::Series& series, char mark) {
    for (const Plot::Point& point : series.points) {
      if (point.low < point.high) {
        for (int r = row(point.high); r <= row(point.low); ++r) put(column(point.x), r, '|');
      }
      put(column(point.x), row(point.y), point.censored ? lower_bound_mark : mark);
    }
  }

  std::string text() const {
    std::vector<std::string> labels(canvas_rows);
    for (const double tick : y_.ticks(6)) {
      if (y_.shows(tick)) labels.at(row(tick)) = tick_label(tick);
    }
    std::string result;
    for (int r = 0; r < canvas_rows; ++r) {
      std::string line = fmt::format("{:>{}} {}{}", labels[r], gutter - 2,
                                     labels[r].empty() ? '|' : '+', cells_[r]);
      result += line.erase(line.find_last_not_of(' ') + 1) + '\n';
    }
    std::string rule(columns_, '-');
    std::string numbers;
    for (const double tick : x_.ticks(columns_ / 9)) {
      const std::string label = tick_label(tick);
      const std::size_t start = gutter + column(tick) - label.size() / 2;
      if (!x_.shows(tick) || start <= numbers.size()) continue;
      rule.at(column(tick)) = '+';
      numbers += std::string(start - numbers.size(), ' ') + label;
    }
    return result + fmt::format("{:>{}}{}\n{}\n", '+', gutter, rule, numbers);
  }

 private:
  int column(double x) const { return static_cast<int>(std::lround(x_.place(x) * (columns_ - 1))); }
  int row(double y) const { return row_at(y_.place(y)); }
  static int row_at(double place) {
    return static_cast<int>(std::lround((1 - place) * (canvas_rows - 1)));
  }

  void put(int c, int r, char mark) {
    if (c >= 0 && c < columns_ && r >= 0 && r < canvas_rows) cells_[r][c] = mark;
  }

  Axis x_;
  Axis y_;
  int columns_;
  std::vector<std::string> cells_;
};

}  // namespace

std::string to_text(const Plot& plot) {
  const std::size_t width = std::min<std::size_t>(terminal_width(), 80);
  TextCanvas canvas(plot, static_cast<int>(width) - gutter - 4);
  std::string legend;
  bool censored = false;
  for (const bool points_layer : {false, true}) {
    const std::string_view marks = points_layer ? "ox*#@%abcdefghkmnpqrsuvwz" : ".~-=:\"";
    std::size_t used = 0;
    std::string entries;
    for (const Plot::Series& series : plot.series) {
      if ((series.style == Plot::Style::points) != points_layer) continue;
      // Curves without a name share the first mark.
      const bool plain = !points_layer && series.name.empty();
      const char mark = marks[plain ? 0 : used % marks.size()];
      used = plain ? std::max<std::size_t>(used, 1) : used + 1;
      if (points_layer) {
        canvas.points(series, mark);
        censored = censored || std::ranges::any_of(series.points, &Plot::Point::censored);
      } else {
        canvas.line(series, mark);
      }
      std::string entry = wrap(series.name, width, gutter + 2);
      if (!entry.empty()) entry[gutter] = mark;
      entries += entry;
    }
    legend.insert(0, entries);
  }
  if (censored) legend += fmt::format("{:>{}} a lower bound\n", lower_bound_mark, gutter + 1);
  const auto label = [&](const std::string& name, bool logarithmic, std::size_t indent) {
    return wrap(name + (logarithmic ? " (log scale)" : ""), width, indent);
  };
  return wrap(plot.caption, terminal_width()) + label(plot.y_label, plot.log_y, 2) + canvas.text() +
         label(plot.x_label, plot.log_x, gutter + 20) + legend;
}

}  // namespace sataudit::report
