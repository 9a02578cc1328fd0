#include "evidence/sampling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/math/special_functions/beta.hpp>
#include <cmath>
#include <limits>
#include <numeric>

#include "support/require.hpp"
#include "support/text.hpp"

namespace sataudit::evidence {
namespace {

// The x at which the regularised incomplete beta function reaches p.
double beta_quantile(double a, double b, double p) {
  using InDouble = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  return boost::math::ibeta_inv(a, b, p, InDouble());
}

std::string rounded_end(double value, bool upwards) {
  if (value <= 0 || value >= 1) return value <= 0 ? "0" : "1";
  int digits = 2;
  double scale = 100;
  for (; digits < 6 && std::min(value, 1 - value) * scale < 2; ++digits) scale *= 10;
  const double units = upwards ? std::ceil(value * scale) : std::floor(value * scale);
  return fmt::format("{:.{}f}", units / scale, digits);
}

}  // namespace

Interval clopper_pearson(std::uint64_t hits, std::uint64_t trials, double confidence) {
  const auto lower_end = [&](std::uint64_t count) {
    if (count == 0) return 0.0;
    return beta_quantile(static_cast<double>(count), static_cast<double>(trials - count + 1),
                         (1 - confidence) / 2);
  };
  return {lower_end(hits), 1 - lower_end(trials - hits)};
}

double Rate::value() const {
  return trials == 0 ? 0 : static_cast<double>(hits) / static_cast<double>(trials);
}

Rate rate_of(std::uint64_t hits, std::uint64_t trials, double confidence) {
  return {hits, trials, clopper_pearson(hits, trials, confidence)};
}

std::vector<std::uint64_t> Looks::sizes() const {
  std::vector<std::uint64_t> result;
  for (std::uint64_t size = first; size < most; size *= 2) result.push_back(size);
  result.push_back(most);
  return result;
}

Rate Looks::rate(std::uint64_t hits, std::uint64_t trials) const {
  return rate_of(hits, trials, 1 - (1 - confidence) / static_cast<double>(sizes().size()));
}

Rate sample_until_clear(const std::function<bool(std::uint64_t)>& trial, double threshold,
                        const Looks& looks) {
  Rate rate;
  for (const std::uint64_t size : looks.sizes()) {
    for (; rate.trials < size; ++rate.trials) rate.hits += trial(rate.trials) ? 1 : 0;
    rate = looks.rate(rate.hits, size);
    if ((rate.hits > 0 && rate.interval.low >= threshold) || rate.interval.high < threshold) break;
    if (size >= looks.give_up_from &&
        looks.rate(rate.hits * looks.most / size, looks.most).interval.low < threshold) {
      break;
    }
  }
  return rate;
}

Mean mean_of(const std::vector<double>& values, double confidence) {
  SATAUDIT_REQUIRE(!values.empty());
  const auto count = static_cast<double>(values.size());
  const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
  double margin = std::numeric_limits<double>::infinity();
  if (values.size() > 1) {
    double squares = 0;
    for (const double value : values) squares += (value - mean) * (value - mean);
    // With d degrees of freedom, P(|T| > t) is the incomplete beta function at d / (d + t^2).
    const double x = beta_quantile((count - 1) / 2, 0.5, 1 - confidence);
    margin = std::sqrt((1 - x) / x * squares / count);
  }
  return {mean, {mean - margin, mean + margin}};
}

std::string describe(const Interval& probability) {
  return rounded_end(probability.low, false) + " to " + rounded_end(probability.high, true);
}

std::string describe(const Rate& rate) {
  return fmt::format("{} of {} ({})", with_commas(rate.hits), with_commas(rate.trials),
                     describe(rate.interval));
}

}  // namespace sataudit::evidence
