// Reduces the runs to one point for each size: a quantile of the cost, with its bootstrap
// distribution.
//
// Costs of SAT algorithms are heavy-tailed, so a quantile is used and never a mean. A run that was
// cut off says only that its cost is at least what was counted. The Kaplan-Meier estimate uses just
// that; where the quantile itself falls among such runs, the point is a lower bound.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace sataudit::detail {

// The logarithms of two of a size's costs, between which its quantile lies with 95% confidence.
struct QuantileRange {
  bool exists = false;  // the runs are enough for it
  double low = 0;
  double high = 0;
  bool is_open = false;  // runs were cut off, so `high` is only a lower bound
};

}  // namespace sataudit::detail

namespace sataudit::complexity {

struct Observation {
  double size = 0;
  double cost = 0;        // infinite for a run that was cut off at an unknown cost
  bool censored = false;  // the run was cut off
  double variables = 0;   // of its formula; 0 if unknown
  double clauses = 0;
  bool operator==(const Observation&) const = default;
};

struct Interval {
  double value = 0;
  double low = 0;
  double high = 0;
};

// The logarithm of a cost, or of a quantile of costs. With `at_least` it is only a lower bound.
struct Level {
  double log_cost = 0;
  bool at_least = false;
};

struct Point {
  double size = 0;
  std::size_t runs = 0;
  std::size_t censored = 0;
  Level level;
  std::vector<Level> replicates;  // the level in each bootstrap sample
  double variance = 0;            // of the level, smoothed over neighbouring sizes

  sataudit::detail::QuantileRange internal;

  // The quantile with its 95% interval, whose ends are NaN if the runs are too few to give one.
  Interval cost() const;
};

struct Sample {
  std::vector<Point> points;     // by rising size
  bool replicated = false;       // sizes have enough runs to estimate the noise by bootstrap
  bool pooled = false;           // nearly every run had its own size, so neighbours share a point
  std::vector<double> left_out;  // sizes whose quantile is zero, or of which nothing is known
};

// No level is taken to be known better than to 1%, so that rounding never decides between laws.
inline constexpr double least_variance = 1e-4;

// `log_unit`, if given, is subtracted from the logarithm of each run's cost. Requires positive
// sizes, no negative cost, and 0 < quantile <= 1.
Sample summarise(std::vector<Observation> observations, double quantile, std::uint64_t seed,
                 const std::function<double(const Observation&)>& log_unit = {});

// The number of points whose level is measured, and not only a lower bound.
std::size_t count_measured(const std::vector<Point>& points);

// `value`, plus and minus the distance from it within which 95% of `replicates` lie.
Interval symmetric_interval(double value, std::vector<double> replicates);

Interval exponentiated(const Interval& interval);

}  // namespace sataudit::complexity
