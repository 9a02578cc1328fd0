// The instrument's error rates on known laws. docs/scaling.md quotes what these tests print.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include "complexity/bound/bound_check.hpp"
#include "tests/complexity/synthetic.hpp"

namespace sataudit::complexity {
namespace {

struct KnownLaw {
  const char* name;
  GrowthClass growth;
  // The interval should meet this range. It is one number unless the law has a factor such as
  // log n, which adds 1 / ln n to the exponent at size n.
  double least_parameter;
  double most_parameter;
  const char* too_low;
};

// Trials take turns at three heavy-tailed noises, and at 0 to 30% censored at the largest size.
std::vector<Observation> calibration_trial(const char* law, int trial) {
  constexpr std::array noises{Noise::lognormal, Noise::pareto, Noise::exponential};
  const Bound bound(law);
  return synthetic({.law = [&](double n) { return std::exp(bound.log_value(n, 0)); },
                    .runs = 50,
                    .noise = noises.at(trial % 3),
                    .censored = 0.1 * (trial % 4)},
                   derive_seed(trial, law));
}

void calibrate(const KnownLaw& law) {
  int right = 0;
  int wrong = 0;
  int covered = 0;
  int condemned = 0;
  int caught = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const std::vector<Observation> runs = calibration_trial(law.name, trial);
    const Growth growth = fit_growth(runs, 0.5, trial);
    right += growth.best == law.growth;
    wrong += growth.best != law.growth && growth.best != GrowthClass::undecided;
    const bool polynomial = law.growth == GrowthClass::polynomial;
    const Interval found =
        (polynomial ? growth.polynomial() : growth.exponential()).fit.parameter();
    covered += found.low <= law.most_parameter && law.least_parameter <= found.high;
    condemned += check_bound(Bound(law.name), runs, growth).standing == Standing::contradicted;
    caught += check_bound(Bound(law.too_low), runs, growth).standing == Standing::contradicted;
  }
  fmt::print("{}: right {}, wrong {}, covered {}, own bound contradicted {}, {} contradicted {}\n",
             law.name, right, wrong, covered, condemned, law.too_low, caught);
  EXPECT_GE(right, 90);
  EXPECT_LE(wrong, 1);
  EXPECT_GE(covered, 90);
  EXPECT_EQ(condemned, 0);
  EXPECT_GE(caught, 80);
}

TEST(Calibration, Square) { calibrate({"n^2", GrowthClass::polynomial, 2, 2, "n"}); }
TEST(Calibration, CubeTimesLog) {
  calibrate(
      {"n^3*log(n)", GrowthClass::polynomial, 3 + 1 / std::log(100), 3 + 1 / std::log(10), "n^2"});
}
TEST(Calibration, TenPercentAStep) {
  calibrate({"1.1^n", GrowthClass::exponential, 1.1, 1.1, "n^2"});
}
TEST(Calibration, DoublingInTenSteps) {
  calibrate({"2^(n/10)", GrowthClass::exponential, std::pow(2, 0.1), std::pow(2, 0.1), "n"});
}

}  // namespace
}  // namespace sataudit::complexity
