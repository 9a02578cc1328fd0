#include "evidence/sampling.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "support/random.hpp"

namespace sataudit::evidence {
namespace {

double binomial_tail(int at_least, int trials, double p) {
  double sum = 0;
  double ways = 1;
  for (int k = 0; k <= trials; ways *= static_cast<double>(trials - k) / (k + 1), ++k) {
    if (k >= at_least) sum += ways * std::pow(p, k) * std::pow(1 - p, trials - k);
  }
  return sum;
}

TEST(ClopperPearson, EachEndLeavesHalfOfTheErrorInItsTail) {
  for (int hits = 1; hits < 30; ++hits) {
    const Interval interval = clopper_pearson(hits, 30, 0.99);
    EXPECT_NEAR(binomial_tail(hits, 30, interval.low), 0.005, 1e-10);
    EXPECT_NEAR(1 - binomial_tail(hits + 1, 30, interval.high), 0.005, 1e-10);
  }
  EXPECT_EQ(clopper_pearson(0, 30, 0.99).low, 0);
  EXPECT_EQ(clopper_pearson(30, 30, 0.99).high, 1);
  EXPECT_NEAR(clopper_pearson(30, 30, 0.99).low, std::pow(0.005, 1.0 / 30), 1e-12);
}

TEST(SequentialSample, StopsAtTheFirstLookThatIsClear) {
  const Looks looks{.first = 16, .most = 1000};
  EXPECT_EQ(sample_until_clear([](std::uint64_t) { return true; }, 0.5, looks).trials, 16);
  EXPECT_EQ(sample_until_clear([](std::uint64_t) { return false; }, 0.5, looks).trials, 16);
  EXPECT_EQ(sample_until_clear([](std::uint64_t i) { return i % 2 == 0; }, 0.5, looks).trials,
            1000);
}

TEST(SequentialSample, GivesUpWhenTheRateSeenCouldNeverBeShownAboveTheThreshold) {
  const Looks looks{.most = 512, .give_up_from = 32};
  EXPECT_EQ(sample_until_clear([](std::uint64_t i) { return i % 2 == 0; }, 0.5, looks).trials, 32);
  const Rate shown = sample_until_clear([](std::uint64_t i) { return i % 3 != 0; }, 0.5, looks);
  EXPECT_GE(shown.interval.low, 0.5);
}

// At the threshold itself, stopping early does the most harm. Looks that each spent the whole
// error would miss in about 35% of these samples.
TEST(SequentialSample, KeepsItsConfidenceAlthoughItStopsEarly) {
  Random random(1);
  int missed = 0;
  for (int sample = 0; sample < 1000; ++sample) {
    const Rate rate =
        sample_until_clear([&](std::uint64_t) { return random.coin(); }, 0.5, {8, 512, 0.8});
    missed += rate.interval.low > 0.5 || rate.interval.high < 0.5;
  }
  EXPECT_LE(missed, 200);
  EXPECT_GT(missed, 0);
}

TEST(Mean, HasStudentsInterval) {
  // With one degree of freedom, Student's law is Cauchy's.
  const Mean mean = mean_of({1, 3}, 0.95);
  EXPECT_EQ(mean.value, 2);
  EXPECT_NEAR(mean.interval.high, 2 + std::tan(0.475 * std::acos(-1.0)), 1e-9);
  EXPECT_TRUE(std::isinf(mean_of({1}, 0.95).interval.high));
}

TEST(Interval, IsPrintedNoNarrowerThanItIs) {
  EXPECT_EQ(describe(Interval{0.4399, 0.5101}), "0.43 to 0.52");
  EXPECT_EQ(describe(Interval{0, 0.00521}), "0 to 0.006");
  EXPECT_EQ(describe(Interval{0.99962, 1}), "0.9996 to 1");
}

}  // namespace
}  // namespace sataudit::evidence
