#include "complexity/cpu_time.hpp"

#include <gtest/gtest.h>

#include "tests/complexity/synthetic.hpp"

namespace sataudit::complexity {
namespace {

std::vector<Observation> times_of(std::function<double(double)> law) {
  std::vector<double> sizes = sizes_from(0, 15);
  for (double& size : sizes) size = std::round(500 * std::pow(1.4, size));
  return synthetic({.law = std::move(law), .sizes = sizes, .runs = 6, .noise = Noise::none});
}

Standing standing_of(const Analysis& analysis) {
  return analysis.claim.value_or(BoundCheck()).standing;
}

TEST(CpuTime, CachesMakeNoLinearProgramExponential) {
  const auto times = times_of([](double n) { return 1e-6 * n * std::exp(n / 50'000); });
  EXPECT_EQ(analyse({}, times).growth.best, GrowthClass::exponential);
  EXPECT_EQ(analyse_cpu_time({}, times).growth.best, GrowthClass::polynomial);
}

TEST(CpuTime, CachesContradictNoBound) {
  const auto times = times_of([](double n) { return 1e-7 * n * std::sqrt(n); });
  EXPECT_EQ(standing_of(analyse({}, times, Bound("n"))), Standing::contradicted);
  EXPECT_EQ(standing_of(analyse_cpu_time({}, times, Bound("n"))), Standing::inconclusive);
}

TEST(CpuTime, AHigherDegreeOrAnExponentialStillShows) {
  const auto square = times_of([](double n) { return 1e-9 * n * n; });
  EXPECT_EQ(standing_of(analyse_cpu_time({}, square, Bound("n"))), Standing::contradicted);
  const auto doubling = times_of([](double n) { return 1e-3 * std::exp(n / 10'000); });
  EXPECT_EQ(analyse_cpu_time({}, doubling).growth.best, GrowthClass::exponential);
  for (const double scale : {14'000, 16'000, 18'500, 25'000}) {
    const auto slower = times_of([=](double n) { return 1e-3 * std::exp(n / scale); });
    EXPECT_NE(analyse_cpu_time({}, slower).growth.best, GrowthClass::polynomial) << scale;
  }
}

}  // namespace
}  // namespace sataudit::complexity
