// From a first look to a verdict, on times that are drawn from known laws.
#include "complexity/slope.hpp"

#include <gmock/gmock.h>

#include "complexity/cpu_time.hpp"
#include "tests/complexity/synthetic.hpp"

namespace sataudit::complexity {
namespace {

struct TimedFamily {
  std::string name;
  std::function<double(double)> beyond_starting;
  double noise = 0.15;
  double start_up = 0.002;

  Observation run(double size, Random& random) const {
    const double factor = std::pow(noise_factor(Noise::lognormal, random), noise);
    return {size, start_up + beyond_starting(size) * factor, false, size, 4 * size};
  }

  // Up to a second a run.
  Climb climbed(Random& random, double step = 1.04) const {
    Climb climb{.family = name, .start_up = start_up, .usual_noise = noise};
    for (double size = 6; beyond_starting(size) < 1;) {
      climb.runs.push_back(run(std::round(size), random));
      size *= climb.hides(climb.runs.back()) ? 1.25 : step;
    }
    return climb;
  }

  // As far as the seconds go.
  std::vector<Observation> studied(const Ladder& ladder, double seconds, Random& random) const {
    std::vector<Observation> runs;
    for (const int size : ladder.sizes) {
      seconds -= ladder.runs * (start_up + beyond_starting(size));
      for (int i = 0; i < ladder.runs && seconds > 0; ++i) {
        runs.push_back(run(size, random));
        runs.back().cost -= 0.9 * start_up;
      }
    }
    return runs;
  }

  Analysis judged(const char* bound, std::uint64_t seed) const {
    constexpr double seconds = 60;
    Random random(seed);
    const Ladder ladder = ladder_for(climbed(random), seconds);
    return analyse_cpu_time({}, studied(ladder, seconds, random), Bound(bound), 0.5, seed);
  }
};

double as_a_search(double n) { return 1e-5 * std::pow(1.25, n); }

int count_standing(const TimedFamily& family, const char* bound, Standing standing) {
  int count = 0;
  for (std::uint64_t seed = 1; seed <= 20; ++seed)
    count += family.judged(bound, seed).claim.value_or(BoundCheck()).standing == standing ? 1 : 0;
  return count;
}

TEST(Slope, IsThatOfTheTimeBeyondStarting) {
  Random random(1);
  const TimedFamily cubic{"cubic", [](double n) { return 1e-6 * n * n * n; }, 0.05, 0.1};
  const Slope slope = slope_of(cubic.climbed(random)).value_or(Slope());
  EXPECT_NEAR(slope.exponent, 3, 0.15);
  EXPECT_NEAR(slope.noise, 0.05, 0.02);
  EXPECT_FALSE(slope_of({.start_up = 0.1, .runs = {{6, 0.1}, {9, 0.11}, {14, 0.12}}}));
}

TEST(Slope, ARunThatWasCutOffShowsOne) {
  const Climb climb{.start_up = 0.1, .runs = {{10, 0.1}, {16, 0.13}, {25, 2.5, true}}};
  EXPECT_GT(slope_of(climb).value_or(Slope()).exponent, 9);
}

TEST(Slope, AQuietExponentialComesBeforeAWildOneAndAPolynomial) {
  for (std::uint64_t seed = 1; seed <= 50; ++seed) {
    Random random(seed);
    const std::vector<Climb> climbs{
        TimedFamily{"linear", [](double n) { return 1e-5 * n; }, 0.05}.climbed(random, 1.25),
        {.family = "flat", .start_up = 1, .runs = {{6, 1}, {9, 1}}},
        TimedFamily{"wild", [](double n) { return 1e-6 * std::pow(1.05, n); }, 1.2}.climbed(random),
        TimedFamily{"quiet", as_a_search}.climbed(random)};
    const std::vector<Climb> order = by_steepness(climbs, Bound("n^4"));
    ASSERT_EQ(order.size(), 3);
    EXPECT_NE(order[0].family, "linear") << seed;
    EXPECT_EQ(std::ranges::max(order, {}, clarity).family, "quiet") << seed;
  }
}

TEST(Slope, ALadderUsesItsTimeAndKeepsToTheFamilysSizes) {
  Random random(1);
  const TimedFamily family{"", as_a_search};
  Climb climb = family.climbed(random);
  double used = 0;
  for (const Observation& run : family.studied(ladder_for(climb, 60), 60, random)) used += run.cost;
  EXPECT_GT(used, 25);
  EXPECT_GE(family.studied(ladder_for(climb, 60), 60, random).size(), 6 * 16);
  climb.step = 3;
  climb.largest = 53;
  const std::vector<int> sizes = ladder_for(climb, 60).sizes;
  EXPECT_EQ(sizes.back(), 51);
  EXPECT_TRUE(std::ranges::all_of(sizes, [](int size) { return size % 3 == 0; }));
}

TEST(Slope, LeadsToAStudyThatContradictsALowBoundOnAnExponential) {
  EXPECT_EQ(count_standing({"", as_a_search}, "n^4", Standing::contradicted), 20);
  EXPECT_GE(count_standing({"", as_a_search}, "n^6", Standing::contradicted), 18);
}

TEST(Slope, LeadsToNoAccusationOfAPolynomial) {
  const TimedFamily seventh{"", [](double n) { return 1e-5 * n + 1e-12 * std::pow(n - 3, 7); }};
  EXPECT_EQ(count_standing(seventh, "n^7", Standing::contradicted), 0);
  EXPECT_GE(count_standing(seventh, "n^8", Standing::supported), 15);
  for (std::uint64_t seed = 1; seed <= 20; ++seed)
    EXPECT_NE(seventh.judged("n^7", seed).growth.best, GrowthClass::exponential) << seed;
}

}  // namespace
}  // namespace sataudit::complexity
