#include "complexity/fit/sample.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <tuple>

#include "support/random.hpp"
#include "support/require.hpp"

namespace sataudit::complexity {
namespace {

constexpr double unknown_level = std::numeric_limits<double>::infinity();

using Runs = std::span<const Observation>;

double log_of_mean(double low, double high) {
  return low == high ? low : high + std::log((1 + std::exp(low - high)) / 2);
}

// The Kaplan-Meier quantile of `sorted`, with each run taken `copies` times. `floor` stands for the
// bound of a run that was cut off at an unknown cost.
Level survival_quantile(const std::vector<Level>& sorted, const std::vector<unsigned>& copies,
                        double quantile, double floor) {
  constexpr double rounding = 1e-10;
  double at_risk = static_cast<double>(sorted.size());
  double surviving = 1;
  double last = -unknown_level;
  double tied = unknown_level;  // the quantile lies between this run and the next
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    if (copies[i] == 0) continue;
    const Level& run = sorted[i];
    last = run.log_cost == unknown_level ? std::max(last, floor) : run.log_cost;
    if (tied != unknown_level) return {log_of_mean(tied, last), run.at_least};
    if (!run.at_least) surviving *= 1 - copies[i] / at_risk;
    at_risk -= copies[i];
    if (run.at_least || surviving > 1 - quantile + rounding) continue;
    if (surviving < 1 - quantile - rounding || at_risk == 0) return {last, false};
    tied = last;
  }
  return {last, true};
}

// The runs of each size; or, where few share a size, about twenty groups of neighbouring sizes.
std::vector<Runs> group_by_size(const std::vector<Observation>& sorted, bool& pooled) {
  const auto cut = [&](std::size_t least) {
    std::vector<Runs> groups;
    for (std::size_t start = 0, end = 1; end <= sorted.size(); ++end) {
      const bool boundary = end < sorted.size() && sorted[end].size != sorted[end - 1].size;
      const bool enough = end - start >= least && sorted.size() - end >= least;
      if (end < sorted.size() && !(boundary && enough)) continue;
      groups.emplace_back(sorted.data() + start, end - start);
      start = end;
    }
    return groups;
  };
  const std::vector<Runs> groups = cut(1);
  pooled = groups.size() > (sorted.size() < 5 * groups.size() ? 100 : 1000);
  return pooled ? cut(std::max<std::size_t>(7, sorted.size() / 20)) : groups;
}

double bootstrap_variance(const Point& point) {
  double sum = 0;
  double squares = 0;
  for (const Level& replicate : point.replicates) {
    const double deviation = replicate.log_cost - point.level.log_cost;
    sum += deviation;
    squares += deviation * deviation;
  }
  const auto count = static_cast<double>(point.replicates.size());
  return std::max(0.0, squares / count - sum * sum / (count * count));
}

// The bootstrap variance of one quantile is itself noisy, too noisy to weigh a fit by. So each size
// takes the spread of one run from itself and its two neighbours on either side.
void smooth_variances(std::vector<Point>& points) {
  std::vector<double> own(points.size());
  std::ranges::transform(points, own.begin(), bootstrap_variance);
  for (std::size_t i = 0; i < points.size(); ++i) {
    double spread = 0;
    double weight = 0;
    for (std::size_t reach = 2; weight == 0 && reach < 2 * points.size() + 3; reach *= 2) {
      for (std::size_t j = i - std::min(i, reach); j <= i + reach && j < points.size(); ++j) {
        if (points[j].level.at_least) continue;
        const auto runs = static_cast<double>(points[j].runs);
        spread += (runs - 1) * runs * own[j];
        weight += runs - 1;
      }
    }
    const double of_one_run = weight > 0 ? spread / weight : 0;
    points[i].variance = of_one_run / static_cast<double>(points[i].runs) + least_variance;
  }
}

// The number of runs below the true quantile is binomial, whatever the law of the costs. So two
// runs of known ranks enclose it, and each side may miss with a chance of 2.5%. A bootstrap would
// also give an interval for three runs, and that one would cover only 75%.
sataudit::detail::QuantileRange quantile_range(const std::vector<Level>& sorted, double quantile,
                                               double floor) {
  constexpr double tail = 0.025;
  const auto runs = static_cast<double>(sorted.size());
  // How many runs at one end are beyond the quantile, if each is with this chance.
  const auto surely_beyond = [&](double chance) {
    std::size_t count = 0;
    double log_term = runs * std::log1p(-chance);
    for (double fewer = std::exp(log_term); fewer <= tail && count < sorted.size();
         fewer += std::exp(log_term)) {
      const auto k = static_cast<double>(count++);
      log_term += std::log((runs - k) / (k + 1) * chance / (1 - chance));
    }
    return count;
  };
  const std::size_t below = quantile < 1 ? surely_beyond(quantile) : 0;
  const std::size_t above = below > 0 ? surely_beyond(1 - quantile) : 0;
  if (above == 0) return {};
  const auto cost_of = [&](const Level& run) {
    return run.log_cost == unknown_level ? floor : run.log_cost;
  };
  const auto last = sorted.end() - static_cast<std::ptrdiff_t>(above);
  return {true, cost_of(sorted[below - 1]), cost_of(*last),
          std::any_of(sorted.begin(), last + 1, [](const Level& run) { return run.at_least; })};
}

}  // namespace

Interval Point::cost() const {
  if (!internal.exists) return exponentiated({level.log_cost, NAN, NAN});
  return exponentiated({level.log_cost, std::min(internal.low, level.log_cost),
                        std::max(internal.high, level.log_cost)});
}

Sample summarise(std::vector<Observation> observations, double quantile, std::uint64_t seed,
                 const std::function<double(const Observation&)>& log_unit) {
  SATAUDIT_REQUIRE(quantile > 0 && quantile <= 1);
  SATAUDIT_REQUIRE(std::ranges::all_of(
      observations, [](const Observation& each) { return each.size > 0 && each.cost >= 0; }));
  std::ranges::stable_sort(observations, {}, &Observation::size);
  const std::size_t replicates = observations.size() > 100'000 ? 200 : 1000;
  Sample sample;
  Random random(seed);
  double costliest = 0;  // of the finished runs so far
  std::size_t well_sampled = 0;
  for (const Runs runs : group_by_size(observations, sample.pooled)) {
    std::vector<Level> sorted;
    double floor = -unknown_level;
    double least_positive = unknown_level;
    for (const Observation& run : runs) {
      const double unit = log_unit ? log_unit(run) : 0;
      sorted.push_back({std::log(run.cost) - unit, run.censored});
      if (!run.censored) floor = std::max(floor, sorted.back().log_cost);
      if (!run.censored) costliest = std::max(costliest, run.cost);
      if (run.cost > 0) least_positive = std::min(least_positive, sorted.back().log_cost);
    }
    if (std::ranges::all_of(runs, &Observation::censored)) {
      floor = std::log(costliest) - (log_unit ? log_unit(runs.back()) : 0);
    }
    std::ranges::sort(sorted, {},
                      [](const Level& run) { return std::tuple(run.log_cost, run.at_least); });

    std::vector<unsigned> copies(runs.size(), 1);
    Point point{
        .size = (runs[(runs.size() - 1) / 2].size + runs[runs.size() / 2].size) / 2,
        .runs = runs.size(),
        .censored = static_cast<std::size_t>(std::ranges::count_if(runs, &Observation::censored)),
        .level = survival_quantile(sorted, copies, quantile, floor),
        .internal = quantile_range(sorted, quantile, floor)};
    if (!std::isfinite(point.level.log_cost)) {
      sample.left_out.push_back(point.size);
      continue;
    }
    for (std::size_t r = 0; r < replicates; ++r) {
      std::ranges::fill(copies, 0);
      for (std::size_t i = 0; i < runs.size(); ++i) ++copies[random.below(runs.size())];
      Level level = survival_quantile(sorted, copies, quantile, floor);
      // A cost of zero is one below the resolution of the measurement.
      if (!std::isfinite(level.log_cost)) level.log_cost = least_positive - std::log(2);
      point.replicates.push_back(level);
    }
    well_sampled += static_cast<double>(runs.size()) * std::min(quantile, 1 - quantile) >= 2.5;
    sample.points.push_back(std::move(point));
  }
  sample.replicated = 4 * well_sampled >= 3 * sample.points.size();
  smooth_variances(sample.points);
  return sample;
}

std::size_t count_measured(const std::vector<Point>& points) {
  return static_cast<std::size_t>(
      std::ranges::count_if(points, [](const Point& point) { return !point.level.at_least; }));
}

Interval symmetric_interval(double value, std::vector<double> replicates) {
  for (double& replicate : replicates) {
    replicate = std::isnan(replicate - value) ? unknown_level : std::abs(replicate - value);
  }
  const auto edge = replicates.begin() + std::ssize(replicates) * 95 / 100;
  std::ranges::nth_element(replicates, edge);
  return {value, value - *edge, value + *edge};
}

Interval exponentiated(const Interval& interval) {
  return {std::exp(interval.value), std::exp(interval.low), std::exp(interval.high)};
}

}  // namespace sataudit::complexity
