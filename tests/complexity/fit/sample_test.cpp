#include <gtest/gtest.h>

#include "tests/complexity/synthetic.hpp"

namespace sataudit::complexity {
namespace {

Point point_of(const std::vector<std::pair<double, bool>>& runs, double quantile = 0.5) {
  std::vector<Observation> observations;
  observations.reserve(runs.size());
  for (const auto& [cost, censored] : runs) observations.push_back({10, cost, censored});
  return summarise(observations, quantile, 1).points.at(0);
}

TEST(Sample, WithoutCensoringTheQuantileIsTheUsualOne) {
  EXPECT_DOUBLE_EQ(point_of({{9, false}, {1, false}, {4, false}}).cost().value, 4);
  EXPECT_DOUBLE_EQ(point_of({{9, false}, {1, false}, {4, false}, {2, false}}).cost().value, 3);
  EXPECT_DOUBLE_EQ(point_of({{9, false}, {1, false}, {4, false}}, 1).cost().value, 9);
}

TEST(Sample, CensoredRunsAreNeitherDroppedNorTakenAsFinished) {
  const Point two = point_of({{1, false}, {2, false}, {3, false}, {50, true}, {HUGE_VAL, true}});
  EXPECT_DOUBLE_EQ(two.cost().value, 3);
  EXPECT_FALSE(two.level.at_least);

  const Point three = point_of({{1, false}, {2, false}, {50, true}, {50, true}, {50, true}});
  EXPECT_DOUBLE_EQ(three.cost().value, 50);
  EXPECT_TRUE(three.level.at_least);
}

TEST(Sample, ARunCutOffEarlyGivesItsShareToTheLaterOnes) {
  // Kaplan-Meier: the five that finish hold a fifth each.
  const Point point =
      point_of({{1, true}, {1, true}, {2, false}, {3, false}, {4, false}, {5, false}, {6, false}});
  EXPECT_DOUBLE_EQ(point.cost().value, 4);
}

TEST(Sample, HasAnIntervalOnlyWhereTheRunsGiveOne) {
  const auto cost_of = [](int count, double quantile) {
    std::vector<std::pair<double, bool>> runs;
    for (int cost = 1; cost <= count; ++cost) runs.emplace_back(cost, false);
    return point_of(runs, quantile).cost();
  };
  for (const int count : {1, 3, 5}) EXPECT_TRUE(std::isnan(cost_of(count, 0.5).low)) << count;
  EXPECT_TRUE(std::isnan(cost_of(20, 0.9).high));
  EXPECT_TRUE(std::isnan(cost_of(100, 1).high));
  // The ranks are those of the sign test's tables.
  for (const auto& [count, low] : {std::pair(6, 1), std::pair(20, 6), std::pair(100, 40)}) {
    EXPECT_NEAR(cost_of(count, 0.5).low, low, 1e-9);
    EXPECT_NEAR(cost_of(count, 0.5).high, count + 1 - low, 1e-9);
  }
}

TEST(Sample, ATimeoutWithoutACostIsAtLeastWhatFinished) {
  const Sample sample = summarise({{1, 7}, {2, HUGE_VAL, true}, {2, HUGE_VAL, true}}, 0.5, 1);
  EXPECT_DOUBLE_EQ(sample.points.at(1).cost().value, 7);
  EXPECT_TRUE(sample.points.at(1).level.at_least);
}

TEST(Sample, ASizeThatCostsNothingIsNamedAndLeftOut) {
  const Sample sample = summarise({{1, 0}, {1, 0}, {1, 1}, {2, 5}}, 0.5, 1);
  EXPECT_EQ(sample.left_out, std::vector<double>{1});
  EXPECT_EQ(sample.points.size(), 1U);
}

TEST(Sample, RunsOfAllDifferentSizesArePooled) {
  const Design design{.law = [](double n) { return n; }, .sizes = sizes_from(1, 400), .runs = 1};
  const Sample sample = summarise(synthetic(design), 0.5, 1);
  EXPECT_TRUE(sample.pooled);
  EXPECT_EQ(sample.points.size(), 20U);
}

}  // namespace
}  // namespace sataudit::complexity
