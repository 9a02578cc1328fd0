// A profile likelihood: for each lower-order term on a fine grid, one straight line through what is
// left of the ratio. The null hypothesis, that the bound holds, is the best line that does not
// rise.
#include "complexity/bound/excess.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "support/require.hpp"

namespace sataudit::complexity {
namespace {

// The logarithm of a factor by which a true bound may be off.
using Allowance = std::function<double(const Ratio&)>;

constexpr int grid_steps = 200;

// Each term may take from nothing to 99.9% of the cost at the smallest size.
std::vector<Allowance> allowances(const std::vector<Ratio>& ratios, bool steep) {
  const Ratio first = ratios.front();
  const double span = std::log(ratios.back().datum.x / first.datum.x);
  const double degree = std::max(1.0, (ratios.back().log_bound - first.log_bound) / span);
  std::vector<Allowance> all;
  for (int step = 0; step <= grid_steps; ++step) {
    const double part = static_cast<double>(step) / grid_steps;
    const double share = 1 - std::pow(0.001, part * part);
    // The bound less a constant.
    all.emplace_back([=](const Ratio& at) {
      return std::log1p(-share * std::exp(std::min(0.0, first.log_bound - at.log_bound)));
    });
    if (steep) {
      all.emplace_back([=](const Ratio& at) { return 3 * part * std::log(at.datum.x); });
      continue;
    }
    // The bound at a shifted size, as in (n - 2)^9; and less a term half a degree below it.
    const double shift =
        std::min(share * first.datum.x, first.datum.x - std::min(0.5, first.datum.x / 2));
    all.emplace_back([=](const Ratio& at) { return degree * std::log1p(-shift / at.datum.x); });
    all.emplace_back([=](const Ratio& at) {
      return std::log1p(-share * std::sqrt(first.datum.x / at.datum.x));
    });
  }
  return all;
}

std::vector<Datum> against_growth(const std::vector<Ratio>& ratios, bool steep,
                                  const Allowance& allowance = {}) {
  std::vector<Datum> data;
  for (const Ratio& ratio : ratios) {
    data.push_back(ratio.datum);
    data.back().x = steep ? ratio.log_bound : std::log(ratio.datum.x);
    if (allowance) data.back().y -= allowance(ratio);
  }
  return data;
}

double freedom_of(const std::vector<Ratio>& ratios, int parameters) {
  const auto measured = [](const Ratio& ratio) { return !ratio.datum.at_least; };
  return static_cast<double>(std::ranges::count_if(ratios, measured) - parameters);
}

// The least misfit of a ratio that rises faster than any power of the size; or, with `whole_cost`,
// of a cost that does.
double accelerating_misfit(const std::vector<Ratio>& ratios, bool whole_cost) {
  double least = HUGE_VAL;
  for (int step = whole_cost ? 8 : 1; step <= 60; ++step) {
    std::vector<Datum> data;
    for (const Ratio& ratio : ratios) {
      data.push_back(ratio.datum);
      data.back().x = std::pow(ratio.datum.x / ratios.back().datum.x, step / 15.0);
      if (whole_cost) data.back().y += ratio.log_bound;
    }
    const Line line = fit_line(data);
    if (line.slope > 0) least = std::min(least, line.misfit);
  }
  return least;
}

}  // namespace

Interval plain_excess(const std::vector<Ratio>& ratios, bool steep, bool replicated) {
  SATAUDIT_REQUIRE(ratios.size() >= 3);
  const Line line = fit_line(against_growth(ratios, steep));
  const double factor = variance_factor(line.misfit, freedom_of(ratios, 2), replicated, 0.025);
  const double reach = normal_limit(0.025) * std::sqrt(factor * line.slope_variance);
  return {line.slope, line.slope - reach, line.slope + reach};
}

Excess measure_excess(const std::vector<Ratio>& ratios, bool steep, bool replicated) {
  SATAUDIT_REQUIRE(ratios.size() >= 3);
  std::vector<Line> lines;
  double within_bound = HUGE_VAL;
  for (const Allowance& allowance : allowances(ratios, steep)) {
    const std::vector<Datum> data = against_growth(ratios, steep, allowance);
    lines.push_back(fit_line(data));
    within_bound = std::min(within_bound, fit_line(data, 0).misfit);
  }
  const Line best = std::ranges::min(lines, {}, &Line::misfit);
  const double freedom = freedom_of(ratios, 3);

  Excess excess{{best.slope, best.slope, best.slope}};
  const double factor = variance_factor(best.misfit, freedom, replicated, 0.025);
  const double allowed = best.misfit + factor * std::pow(normal_limit(0.025), 2);
  for (const Line& line : lines) {
    if (line.misfit > allowed) continue;
    const double reach = std::sqrt((allowed - line.misfit) * line.slope_variance);
    excess.exponent.low = std::min(excess.exponent.low, line.slope - reach);
    excess.exponent.high = std::max(excess.exponent.high, line.slope + reach);
  }

  constexpr double tail = 0.0005;
  const auto beats_bound = [&](double misfit) {
    return within_bound - misfit >
           variance_factor(misfit, freedom, replicated, tail) * std::pow(normal_limit(tail), 2);
  };
  const double faster = std::min(accelerating_misfit(ratios, false),
                                 steep ? HUGE_VAL : accelerating_misfit(ratios, true));
  // Two rivals, a power and something faster, share the risk of a false alarm.
  excess.significant = beats_bound(best.misfit) || beats_bound(faster);
  return excess;
}

}  // namespace sataudit::complexity
