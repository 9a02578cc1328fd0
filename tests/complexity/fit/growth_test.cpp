#include "complexity/fit/growth.hpp"

#include <gmock/gmock.h>

#include "complexity/analysis.hpp"
#include "complexity/csv/measurements.hpp"
#include "tests/complexity/synthetic.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::complexity {
namespace {

std::vector<Observation> following(const char* law,
                                   Design design = {.runs = 5, .noise = Noise::none}) {
  const Bound bound(law);
  design.law = [&](double n) { return std::exp(bound.log_value(n, 4 * n)); };
  return synthetic(design);
}

Standing standing_of(const char* claim, const std::vector<Observation>& runs) {
  return check_bound(Bound(claim), runs, fit_growth(runs)).standing;
}

TEST(Growth, FindsThePublishedScalingOfWalkSat) {
  if (tests::public_data().empty()) GTEST_SKIP();
  const auto file = tests::public_data() / "walksat-runtimes.csv";
  const Growth growth =
      fit_growth(parse_measurements(read_file(file), "walksat").series.at(0).runs);
  EXPECT_EQ(growth.best, GrowthClass::polynomial);
  EXPECT_GT(growth.polynomial().fit.parameter().low, 2.78);
  EXPECT_LT(growth.polynomial().fit.parameter().high, 3.68);
  EXPECT_EQ(growth.exponential().prediction, Model::Prediction::too_high);
}

TEST(Growth, OverheadsAndLowerTermsLeaveAPolynomialPolynomial) {
  for (const char* law : {"n^3+100000", "3n^2+20n+100", "n+n^3/1000", "C(n,3)^3", "n^3+50n^2"}) {
    EXPECT_EQ(fit_growth(following(law)).best, GrowthClass::polynomial) << law;
  }
  for (const char* law : {"1.1^n+100", "n*(4/3)^n", "n!"}) {
    EXPECT_EQ(fit_growth(following(law)).best, GrowthClass::exponential) << law;
  }
}

TEST(Growth, NoisyStartUpTimeIsNotCalledExponential) {
  EXPECT_EQ(fit_growth(following("n^2+1000", {})).best, GrowthClass::undecided);
}

TEST(Growth, ANarrowRangeIsUndecidedAndTheRangeAskedForDecides) {
  Design design{.sizes = sizes_from(50, 100, 10)};
  const Growth narrow = fit_growth(following("n^3", design));
  ASSERT_EQ(narrow.best, GrowthClass::undecided);
  const double needed = narrow.size_needed.value_or(0);
  ASSERT_GT(needed, 100);
  for (const double power : {1.0 / 3, 2.0 / 3, 1.0})
    design.sizes.push_back(100 * std::pow(needed / 100, power));
  EXPECT_EQ(fit_growth(following("n^3", design)).best, GrowthClass::polynomial);
}

TEST(Growth, ALogarithmIsRecognised) {
  const Growth growth = fit_growth(following("2+3*log(n)"));
  ASSERT_EQ(growth.models.size(), 3U);
  EXPECT_NEAR(growth.models[2].fit.parameter().value, 3, 1e-6);
  EXPECT_EQ(fit_growth(following("n")).models.size(), 2U);
}

TEST(Growth, FlatAndFallingCostsHaveNoClass) {
  for (const char* law : {"5", "0.9^n"}) {
    const Growth growth = fit_growth(following(law));
    EXPECT_EQ(growth.best, GrowthClass::undecided);
    EXPECT_FALSE(growth.grows);
  }
}

TEST(Growth, ACapDoesNotFlattenAnExponential) {
  std::vector<Observation> runs = following("1.2^n", {});
  for (Observation& run : runs) {
    run.censored = run.cost > 1e5;
    run.cost = std::min(run.cost, 1e5);
  }
  const Growth growth = fit_growth(runs);
  EXPECT_EQ(growth.best, GrowthClass::exponential);
  EXPECT_NEAR(growth.exponential().fit.parameter().value, 1.2, 0.015);
  EXPECT_EQ(growth.largest, 60);
}

TEST(Growth, TwoSizesGiveNoFit) {
  const Analysis analysis = analyse({}, {{1, 1}, {2, 4}}, Bound("1"));
  EXPECT_TRUE(analysis.growth.models.empty());
  EXPECT_THAT(describe_claim(analysis), testing::HasSubstr("neither supported nor contradicted"));
}

TEST(BoundCheck, LowerOrderTermsDoNotCondemnATrueBound) {
  for (const int runs : {1, 5}) {
    const Design small{.sizes = sizes_from(3, 12), .runs = runs, .noise = Noise::none};
    EXPECT_EQ(standing_of("n^9", following("C(n,3)^3", small)), Standing::supported);
  }
  const std::vector<std::pair<const char*, const char*>> cases{
      {"(n-9)^3", "n^3"},    {"n^2-3n^1.5", "n^2"},    {"n^2-2n*log(n)", "n*m"},
      {"log(n/8)", "log n"}, {"n*(4/3)^n", "(4/3)^n"}, {"n^2", "2^n"}};
  for (const auto& [law, claim] : cases) {
    EXPECT_EQ(standing_of(claim, following(law)), Standing::supported) << law;
    EXPECT_NE(standing_of(claim, following(law, {})), Standing::contradicted) << law;
  }
}

TEST(BoundCheck, ALateOnsetOrAStepDoesNotCondemnATrueBound) {
  const auto onset = [](double n) { return std::pow(std::max(1.0, n - 45), 2); };
  const auto step = [](double n) { return n * n * (n > 45 ? 8 : 1); };
  for (const auto& law : {Design{onset}.law, Design{step}.law}) {
    EXPECT_NE(standing_of("n^2", synthetic({.law = law, .noise = Noise::none})),
              Standing::contradicted);
  }
}

TEST(BoundCheck, ARatioThatRisesAndFallsBackKeepsToTheBound) {
  const auto bump = [](double n) { return n < 75 ? n * n : 100; };
  EXPECT_EQ(standing_of("1", synthetic({.law = bump, .noise = Noise::none})), Standing::supported);
}

TEST(BoundCheck, FalseBoundsAreContradicted) {
  const std::vector<std::pair<const char*, const char*>> cases{
      {"n^2.5", "n^2"},     {"n", "log m"}, {"1.1^n", "n^3"},
      {"1.4^n", "(4/3)^n"}, {"n!", "2^n"},  {"n", "1"}};
  for (const auto& [law, claim] : cases) {
    EXPECT_EQ(standing_of(claim, following(law)), Standing::contradicted) << law;
  }
}

TEST(BoundCheck, WhatTheRangeCannotShowIsInconclusive) {
  EXPECT_EQ(standing_of("n", following("n log n")), Standing::inconclusive);
  EXPECT_EQ(standing_of("n^20", following("1.1^n")), Standing::inconclusive);
  // Flat start-up time hides a steep cost until the last sizes.
  EXPECT_EQ(standing_of("n^2", following("1+(n/90)^12")), Standing::inconclusive);
}

TEST(BoundCheck, SaysWhenTheFormulasTieMToN) {
  std::vector<Observation> runs = following("n*m");
  EXPECT_THAT(check_bound(Bound("n*m"), runs, fit_growth(runs)).tie,
              testing::HasSubstr("m is about 4*n"));
  Random random(1);
  for (Observation& run : runs) run.clauses = random.between(10, 1000);
  EXPECT_EQ(check_bound(Bound("n*m"), runs, fit_growth(runs)).tie, "");
}

}  // namespace
}  // namespace sataudit::complexity
