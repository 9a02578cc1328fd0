// The pacing against solvers whose cost is a formula, so that no clock takes part.
#include "audit/hunt/pacing.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <map>
#include <set>

namespace sataudit::tests {
namespace {

using search::Purpose;

struct Step {
  std::string_view family;
  Purpose purpose;
  int variables;
  double start;
  double seconds;
};

std::vector<Step> paced(double budget, const std::function<double(Purpose, double)>& cost,
                        int finding_variables = 0) {
  const search::Cases cases(1, Form::cnf, 1'000'000, {}, true);
  audit::Pacing pacing(cases, budget / 15);
  if (finding_variables > 0) pacing.note_finding(0, finding_variables);
  std::vector<Step> steps;
  for (double time = 0; time < budget;) {
    const audit::Pacing::Turn turn = pacing.next();
    const search::Family& family = search::families()[turn.family];
    const int variables = cases.levels(turn.family)[turn.level];
    const double limit = std::max(0.5, 10 * pacing.expected(turn.family, turn.level));
    const double needed = cost(family.purpose, variables);
    const double seconds = std::min(needed, limit) * static_cast<double>(turn.cases);
    pacing.record(turn, seconds, needed > limit);
    steps.push_back({family.name, family.purpose, variables, time, seconds});
    time += seconds;
  }
  return steps;
}

double quick_solver(Purpose purpose, double variables) {
  return 0.002 + (purpose == Purpose::size    ? 1e-6 * variables
                  : purpose == Purpose::width ? 1e-6 * std::exp2(variables / 4)
                                              : 5e-8 * variables * variables);
}

TEST(Pacing, PutsAQuickSolverOnHardFormulasWithinASecond) {
  const std::vector<Step> steps = paced(20, quick_solver);
  EXPECT_TRUE(std::ranges::any_of(steps, [](const Step& each) {
    return each.purpose == Purpose::work && each.variables >= 384 && each.start < 1;
  }));
  std::map<Purpose, double> spent;
  int largest = 0;
  for (const Step& step : steps) {
    spent[step.purpose] += step.seconds;
    largest = std::max(largest, step.variables);
    EXPECT_LT(step.seconds, 2) << step.family;
  }
  EXPECT_GT(largest, 100'000);
  EXPECT_GT(spent[Purpose::work], 10);
  for (const auto& each : spent) EXPECT_GT(each.second, 0.5);
}

TEST(Pacing, ShowsASlowSolverTheFirstRungsEarlyAndNothingHuge) {
  const std::vector<Step> steps =
      paced(20, [](Purpose, double variables) { return 0.1 + std::pow(variables / 20, 6); });
  ASSERT_GT(steps.size(), 60U);
  EXPECT_TRUE(std::any_of(steps.begin(), steps.begin() + 48, [](const Step& each) {
    return each.family == "girth" && each.variables == 15;
  }));
  for (const Step& step : steps) EXPECT_LE(step.variables, 34) << step.family;
}

TEST(Pacing, ClimbsTheLadderInOrderOfSizeWhateverItsFamiliesCost) {
  Random noise(1);
  const std::vector<Step> steps =
      paced(20, [&](Purpose, double) { return 0.001 * noise.between(10, 30); });
  std::set<std::pair<std::string_view, int>> met;
  std::vector<int> sizes;
  for (const Step& step : steps) {
    if (step.purpose == Purpose::width && met.emplace(step.family, step.variables).second)
      sizes.push_back(step.variables);
  }
  ASSERT_GT(sizes.size(), 30U);
  EXPECT_TRUE(std::is_sorted(sizes.begin(), sizes.begin() + 30));
}

TEST(Pacing, HuntsBelowALargeFinding) {
  const auto time_below = [](int finding_variables) {
    double seconds = 0;
    for (const Step& step : paced(20, quick_solver, finding_variables))
      seconds += step.purpose == Purpose::work && step.variables <= 512 ? step.seconds : 0;
    return seconds;
  };
  EXPECT_GT(time_below(500), 1.3 * time_below(0));
}

}  // namespace
}  // namespace sataudit::tests
