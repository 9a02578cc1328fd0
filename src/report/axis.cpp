#include "report/axis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace sataudit::report {
namespace {

constexpr double largest_shown = 1e300;

std::vector<double> even_ticks(double low, double high, int most) {
  const double unit = std::pow(10, std::floor(std::log10((high - low) / most)));
  for (const double factor : {1, 2, 5, 10, 20}) {
    const double step = unit * factor;
    const double first = std::ceil(low / step);
    const double count = std::floor(high / step) - first + 1;
    if (!(count <= most)) continue;
    std::vector<double> ticks;
    ticks.reserve(static_cast<std::size_t>(most));
    for (int i = 0; i < count; ++i) ticks.push_back((first + i) * step);
    return ticks;
  }
  return {};
}

std::vector<double> decade_ticks(double low, double high, const std::vector<double>& factors,
                                 int stride) {
  std::vector<double> ticks;
  for (int decade = static_cast<int>(std::floor(low)); decade <= high; ++decade) {
    for (const double factor : factors) {
      const double position = decade + std::log10(factor);
      if (decade % stride == 0 && position >= low && position <= high) {
        ticks.push_back(factor * std::pow(10, decade));
      }
    }
  }
  return ticks;
}

}  // namespace

Axis::Axis(const std::vector<double>& values, bool logarithmic) : logarithmic_(logarithmic) {
  std::vector<double> shown;
  for (const double value : values) {
    if (shows(value)) shown.push_back(logarithmic ? std::log10(value) : value);
  }
  if (shown.empty()) return;
  const auto [least, most] = std::ranges::minmax(shown);
  const bool flat = most - least <= 1e-9 * std::max(std::abs(most), 1e-200);
  const double flat_margin = logarithmic || most == 0 ? 0.5 : std::abs(most) / 2;
  const double margin = flat ? flat_margin : (most - least) * 0.04;
  low_ = least - margin;
  high_ = most + margin;
  if (logarithmic) {
    low_ = std::max(low_, 1e-6 - std::log10(largest_shown));
    high_ = std::min(high_, std::log10(largest_shown) - 1e-6);
  }
}

bool Axis::shows(double value) const {
  return std::abs(value) <= largest_shown && (!logarithmic_ || value >= 1 / largest_shown);
}

double Axis::place(double value) const {
  constexpr double far = 100;
  if (!shows(value)) return value > 1 ? far : -far;
  const double position = logarithmic_ ? std::log10(value) : value;
  return std::clamp((position - low_) / (high_ - low_), -far, far);
}

std::vector<double> Axis::ticks(int most) const {
  if (!logarithmic_) return even_ticks(low_, high_, most);
  std::vector<double> ticks = decade_ticks(low_, high_, {1, 2, 5}, 1);
  if (ticks.size() < 3) return even_ticks(std::pow(10, low_), std::pow(10, high_), most);
  if (std::ssize(ticks) > most) ticks = decade_ticks(low_, high_, {1, 3}, 1);
  for (int stride = 1; std::ssize(ticks) > most; ++stride) {
    ticks = decade_ticks(low_, high_, {1}, stride);
  }
  return ticks;
}

Axis x_axis(const Plot& plot) {
  std::vector<double> values;
  for (const Plot::Series& series : plot.series) {
    for (const Plot::Point& point : series.points) values.push_back(point.x);
  }
  return {values, plot.log_x};
}

Axis y_axis(const Plot& plot) {
  std::vector<double> measured;
  std::vector<double> drawn;
  for (const Plot::Series& series : plot.series) {
    std::vector<double>& values = series.style == Plot::Style::points ? measured : drawn;
    for (const Plot::Point& point : series.points) {
      values.push_back(point.y);
      if (point.low < point.high) values.insert(values.end(), {point.low, point.high});
    }
  }
  const Axis narrow(measured, plot.log_y);
  for (const Plot::Series& series : plot.series) {
    // A line that would be out of sight altogether is shown whole.
    const auto near = [&](const Plot::Point& point) {
      return std::abs(narrow.place(point.y) - 0.5) <= 0.5 + 1.0 / 3;
    };
    const bool in_sight = std::ranges::any_of(series.points, near);
    for (const Plot::Point& point : series.points) {
      if (!in_sight || near(point)) measured.push_back(point.y);
    }
  }
  const bool has_points = std::ranges::any_of(plot.series, [](const Plot::Series& series) {
    return series.style == Plot::Style::points && !series.points.empty();
  });
  return {has_points ? measured : drawn, plot.log_y};
}

std::string tick_label(double value) {
  if (value == 0) return "0";
  if (std::abs(value) >= 1e-3 && std::abs(value) < 1e5) return fmt::format("{:.6g}", value);
  const int exponent = static_cast<int>(std::floor(std::log10(std::abs(value)) + 1e-9));
  return fmt::format("{:.4g}e{}", value / std::pow(10, exponent), exponent);
}

}  // namespace sataudit::report
