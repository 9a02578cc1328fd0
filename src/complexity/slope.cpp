#include "complexity/slope.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <span>

#include "complexity/fit/regression.hpp"
#include "support/require.hpp"

namespace sataudit::complexity {
namespace {

constexpr double rise_of_a_slope = 15;  // of the time, over the runs that a slope is fitted to
constexpr std::size_t fewest_runs_of_a_slope = 6;
// A few runs may lie on a line by luck, so they are joined by so many that have the usual noise.
constexpr double usual_runs = 4;
constexpr double low_degree = 3;
constexpr double fewest_runs_a_size = 6;  // from which the bootstrap tells the noise
constexpr double most_runs_a_size = 30;
constexpr double fewest_rungs = 8;
constexpr double most_rungs = 20;
constexpr int spare_rungs = 4;  // in case the solver is quicker than foreseen

using Stretch = std::span<const Observation>;

std::size_t count_sizes(Stretch runs) {
  std::set<double> sizes;
  for (const Observation& run : runs) sizes.insert(run.size);
  return sizes.size();
}

// From the last run that starting hides. One that it hides later was lucky, and one that it does
// not hide earlier was disturbed, so the runs are counted and not searched.
Stretch visible_part(const Climb& climb) {
  const auto hidden =
      std::ranges::count_if(climb.runs, [&](const Observation& run) { return climb.hides(run); });
  return Stretch(climb.runs).subspan(hidden > 0 ? static_cast<std::size_t>(hidden) - 1 : 0);
}

Slope required_slope(const Climb& climb) {
  const std::optional<Slope> slope = slope_of(climb);
  SATAUDIT_REQUIRE(slope.has_value());
  return slope.value_or(Slope());
}

// By how much the exponent is above the bound's, less two standard errors.
double sure_excess(const Climb& climb, const std::optional<Bound>& bound) {
  const Slope slope = required_slope(climb);
  const auto level = [&](const Observation& run) {
    return bound ? bound->log_value(run.variables, run.clauses) : 0;
  };
  const double degree =
      (level(slope.to) - level(slope.from)) / std::log(slope.to.size / slope.from.size);
  return slope.exponent - 2 * slope.error - (std::isfinite(degree) ? degree : 0);
}

}  // namespace

int Climb::size_near(double size) const {
  const int last = largest - largest % step;
  return static_cast<int>(std::lround(std::min<double>(size, last) / step)) * step;
}

std::optional<Slope> slope_of(const Climb& climb) {
  const Stretch runs = visible_part(climb);
  if (count_sizes(runs) < 2) return std::nullopt;
  const auto level = [&](const Observation& run) {
    return std::log(std::max(run.cost - climb.start_up, climb.start_up / 4 + 1e-9));
  };
  const double top = (level(runs.end()[-1]) + level(runs.end()[-2])) / 2;
  std::size_t count = std::min(runs.size(), fewest_runs_of_a_slope);
  while (count < runs.size() && (count_sizes(runs.last(count)) < 3 ||
                                 top - level(runs.last(count)[0]) < std::log(rise_of_a_slope)))
    ++count;
  std::vector<Datum> data;
  for (const Observation& run : runs.last(count)) data.push_back({std::log(run.size), level(run)});
  const Line line = fit_line(data);
  const double noise = std::sqrt((line.misfit + usual_runs * std::pow(climb.usual_noise, 2)) /
                                 (static_cast<double>(count - 2) + usual_runs));
  return Slope{.exponent = line.slope,
               .error = noise * std::sqrt(line.slope_variance),
               .noise = noise,
               .seconds = std::exp(line.at(data.back().x)),
               .from = runs.last(count).front(),
               .to = runs.back()};
}

std::vector<Climb> by_steepness(std::vector<Climb> climbs, const std::optional<Bound>& bound) {
  std::erase_if(climbs, [](const Climb& each) { return !slope_of(each); });
  std::ranges::stable_sort(climbs, std::greater(),
                           [&](const Climb& each) { return sure_excess(each, bound); });
  return climbs;
}

// The rise beyond a low polynomial, in units of the noise that a fit to all sizes would leave.
double clarity(const Climb& climb) {
  const Slope slope = required_slope(climb);
  const Stretch visible = visible_part(climb);
  const double rise = std::max(0.0, slope.exponent - slope.error - low_degree) *
                      std::log(visible.back().size / visible.front().size);
  return rise * std::sqrt(static_cast<double>(count_sizes(visible))) / slope.noise;
}

Ladder ladder_for(const Climb& climb, double seconds) {
  const Slope slope = required_slope(climb);
  const auto run_at = [&](double size) {
    return climb.start_up +
           slope.seconds * std::pow(size / slope.to.size, std::max(slope.exponent, 1.0));
  };
  const double first = visible_part(climb).front().size;
  // The small sizes, which tell little, get about a quarter of the time.
  const double small_runs = seconds / 4 / run_at(first);
  const double wanted_runs =
      std::min(slope.noise * most_runs_a_size, small_runs / fewest_rungs / 2);
  const int runs =
      2 * static_cast<int>(std::clamp(wanted_runs, fewest_runs_a_size, most_runs_a_size) / 2);
  const int rungs = static_cast<int>(std::clamp(small_runs / runs, fewest_rungs, most_rungs));
  const auto sizes_to = [&](double last, int count) {
    std::vector<int> sizes;
    for (int i = 0; i < count; ++i) {
      const int size = climb.size_near(first * std::pow(last / first, i / (rungs - 1.0)));
      if (sizes.empty() || size > sizes.back()) sizes.push_back(size);
    }
    return sizes;
  };
  const auto fits = [&](double last) {
    double total = 0;
    for (const int size : sizes_to(last, rungs)) total += runs * run_at(size);
    return last <= climb.largest && total <= seconds;
  };
  constexpr double finest = 1.01;
  double last = first + climb.step * (fewest_rungs - 1);
  while (fits(last * finest)) last *= finest;
  return {sizes_to(last, rungs + spare_rungs), runs};
}

}  // namespace sataudit::complexity
