#include "complexity/fit/number_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/text.hpp"

namespace sataudit::complexity {

std::string figure(double value) {
  if (value >= 999.5 && value < 999'999.5) {
    return with_commas(static_cast<std::uint64_t>(std::llround(value)));
  }
  std::string text = fmt::format("{:.3g}", value);
  if (const std::size_t e = text.find('e'); e != std::string::npos) {
    text = text.substr(0, e + 1) + std::to_string(std::stoi(text.substr(e + 1)));
  }
  return text;
}

std::string size_text(double size) { return fmt::format("{:.10g}", size); }

std::string interval_text(const Interval& interval) {
  const double width = interval.high - interval.low;
  if (!(width > 0 && width < 10 && std::abs(interval.value) < 1000)) {
    return fmt::format("{} ({} to {})", figure(interval.value), figure(interval.low),
                       figure(interval.high));
  }
  const int decimals = std::clamp(1 - static_cast<int>(std::floor(std::log10(width))), 2, 12);
  return fmt::format("{:.{}f} ({:.{}f} to {:.{}f})", interval.value, decimals, interval.low,
                     decimals, interval.high, decimals);
}

}  // namespace sataudit::complexity
