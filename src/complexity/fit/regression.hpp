// Weighted least squares in which a lower bound counts only against a fit that passes below it.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <vector>

namespace sataudit::complexity {

struct Datum {
  double x = 0;
  double y = 0;
  double weight = 1;  // one over the variance
  bool at_least = false;

  // The weighted square of the distance to a fitted value.
  double misfit(double fitted) const {
    return at_least && fitted >= y ? 0 : weight * (y - fitted) * (y - fitted);
  }
};

struct Line {
  double intercept = 0;
  double slope = 0;
  double slope_variance = 0;
  double misfit = 0;  // chi-squared

  double at(double x) const { return intercept + slope * x; }
};

// Requires two different x.
Line fit_line(const std::vector<Datum>& data);
// The best line whose slope is not above `most`.
Line fit_line(const std::vector<Datum>& data, double most);

using Coefficients = std::array<double, 3>;

struct Curve {
  Coefficients coefficients{};
  double misfit = 0;
};

// Levenberg-Marquardt from `start`, for a law y = law(coefficients, x).
Curve fit_curve(const std::vector<Datum>& data,
                const std::function<double(const Coefficients&, double)>& law,
                const Coefficients& start);

// The value that a standard normal variable exceeds with probability `tail`.
double normal_limit(double tail);

// Whether a misfit is more than noise explains, at the given level.
bool misfit_is_significant(double misfit, double freedom, double level);

// The factor, at least 1, by which variances must grow for a one-sided test at level `tail` to stay
// valid for a fit that leaves `misfit` with `freedom` degrees of freedom. If there are too few runs
// to estimate the noise (`replicated` is false) or the law does not fit, the noise is estimated
// from the residuals, and Student's t applies.
double variance_factor(double misfit, double freedom, bool replicated, double tail);

}  // namespace sataudit::complexity
