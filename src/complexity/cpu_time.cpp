#include "complexity/cpu_time.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "complexity/fit/number_text.hpp"

namespace sataudit::complexity {
namespace {

constexpr double clear_of_starting = 4;  // times the least time
constexpr double most_from_caches = 20;  // the factor by which a step may get slower

double level_of(const Point& point) { return point.level.log_cost; }

// Over the last eightfold rise, and at least three sizes. Requires those.
double last_exponent(const std::vector<Point>& points) {
  std::vector<Datum> data;
  for (auto point = points.rbegin(); point != points.rend(); ++point) {
    data.push_back({std::log(point->size), level_of(*point)});
    if (data.size() >= 3 && level_of(points.back()) - level_of(*point) > std::log(8)) break;
  }
  return fit_line(data).slope;
}

// Caches bend a low power upwards, much as an exponential bends. But an exponential that has risen
// R-fold rises by then as size^ln(R) or faster, so a low exponent at the end speaks against one.
// The class stays exponential only if the time ends up rising as size^4 or faster. It is polynomial
// if the time has risen 200-fold and still rises more slowly than size^3.
void discount_bend(Growth& growth) {
  if (growth.models.empty() || growth.best == GrowthClass::polynomial) return;
  const std::vector<Point>& points = growth.sample.points;
  const double exponent = last_exponent(points);
  if (exponent >= 4) return;
  const double rise = level_of(points.back()) - level_of(std::ranges::min(points, {}, level_of));
  const bool is_low = exponent < 3 && rise > std::log(200) && !points.back().level.at_least;
  growth.best = is_low ? GrowthClass::polynomial : GrowthClass::undecided;
  growth.contest.extra_term = {};
  if (is_low) growth.size_needed = growth.runs_needed = std::nullopt;
}

// A flat time would support any bound, so support must come from the other sizes.
void discount_start_up(BoundCheck& check, const Growth& growth, const Bound& bound,
                       std::vector<Observation> times, std::uint64_t seed) {
  const std::vector<Point>& points = growth.sample.points;
  const double beyond =
      level_of(std::ranges::min(points, {}, level_of)) + std::log(clear_of_starting);
  const auto first =
      std::ranges::find_if(points, [&](const Point& point) { return level_of(point) > beyond; });
  if (points.end() - first < 3) {
    check.standing = Standing::inconclusive;
    check.reason =
        "at most sizes the time is little more than that of starting. Larger ones would tell.";
    return;
  }
  std::erase_if(times, [&](const Observation& run) { return run.size < first->size; });
  check = check_bound(bound, times, growth, seed);
}

// Memory grows no faster than time, and must grow severalfold for a step to get much slower. So
// what caches add is small in all, and small beside the bound's own rise.
void discount_caches(BoundCheck& check, bool steep) {
  const auto bound_at = [&](double size) {
    return std::log(std::ranges::lower_bound(check.curve, std::pair(size, 0.0))->second);
  };
  const double of_size = std::log(check.largest / check.smallest);
  const double of_bound = bound_at(check.largest) - bound_at(check.smallest);
  const double excess = check.excess.value_or(Interval()).value * (steep ? of_bound : of_size);
  if (excess > std::min(std::log(most_from_caches), std::max(of_size, of_bound / 3))) return;
  check.standing = Standing::inconclusive;
  check.reason = fmt::format(
      "the time rises about {}-fold more than the bound, which slower access to more memory could "
      "explain. A count of steps would tell.",
      figure(std::exp(excess)));
}

}  // namespace

Analysis analyse_cpu_time(Labels labels, const std::vector<Observation>& times,
                          const std::optional<Bound>& claim, double quantile, std::uint64_t seed) {
  Analysis analysis = analyse(std::move(labels), times, std::nullopt, quantile, seed);
  discount_bend(analysis.growth);
  if (!claim) return analysis;
  BoundCheck check = check_bound(*claim, times, analysis.growth, seed);
  if (check.standing == Standing::supported)
    discount_start_up(check, analysis.growth, *claim, times, seed);
  if (check.standing == Standing::contradicted) discount_caches(check, claim->superpolynomial());
  analysis.claim = std::move(check);
  return analysis;
}

}  // namespace sataudit::complexity
