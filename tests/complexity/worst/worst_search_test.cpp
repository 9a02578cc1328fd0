// The search for the worst case, on functions whose counts follow known laws.
#include "complexity/worst/worst_search.hpp"

#include <cmath>

#include "solver/external/external.hpp"
#include "tests/harness/expect.hpp"

namespace sataudit::complexity {
namespace {

using CountLaw = std::function<double(const Formula&)>;

// The counter "setup" is linear with a large constant, so the total alone would hide a small
// "loop".
WorstSearch search_law(const CountLaw& law, const std::string& bound, std::uint64_t runs = 1500,
                       int jobs = 1, std::uint64_t seed = 1) {
  const auto solve = [&](const Formula& formula, const Run&) {
    Outcome outcome{Answer::sat};
    outcome.counters.add("setup", 50 * static_cast<std::uint64_t>(formula.variables()));
    outcome.counters.add("loop", static_cast<std::uint64_t>(std::min(law(formula), 1e18)));
    return outcome;
  };
  const Target target = function_target("law", solve, {Form::two});
  return search_worst_case(target, choose_gauge(target, {}),
                           {.bound = bound.empty() ? std::nullopt : std::optional(Bound(bound)),
                            .runs = runs,
                            .seed = seed,
                            .jobs = jobs});
}

// Random formulas keep this small, while a star makes it quadratic.
double squared_degree(const Formula& formula) {
  std::vector<double> degrees(formula.variables() + 1);
  for (const Literal each : formula.literals()) ++degrees[each.slot()];
  return std::pow(std::ranges::max(degrees), 2);
}

TEST(WorstCaseSearch, ContradictsABoundThatOnlyTheWorstCaseBreaksAndBlamesItsCounter) {
  const WorstSearch search = search_law(squared_degree, "n+m");
  ASSERT_EQ(search.standing, Standing::contradicted) << search.evidence;
  EXPECT_EQ(describe(search.blame.lines.at(0)), "loop");
  EXPECT_TRUE(search.blame.lines[0].exceeds);
  EXPECT_NEAR(search.blame.lines[0].exponent, 2, 0.1);
  EXPECT_FALSE(search.blame.lines.at(1).exceeds);
  // The one step of a run that does nothing but start is left out.
  EXPECT_EQ(search.blame.lines[0].counts.back(), squared_degree(search.formulas.back()) - 1);
}

TEST(WorstCaseSearch, SupportsTheTrueBoundAndSaysHowHardItSearched) {
  const WorstSearch search = search_law(squared_degree, "m^2+n");
  EXPECT_EQ(search.standing, Standing::supported) << search.evidence;
  EXPECT_THAT(search.evidence, testing::ContainsRegex("tried [0-9]+ kinds of formula and grew"));
}

TEST(WorstCaseSearch, GivesNoSupportAfterAShortSearch) {
  const WorstSearch search = search_law(squared_degree, "m^2+n", 20);
  EXPECT_EQ(search.standing, Standing::inconclusive);
  EXPECT_THAT(search.evidence, tests::HasSubstr("too short"));
}

TEST(WorstCaseSearch, IsNotFooledByARiseThatATrueBoundAllows) {
  const std::vector<std::pair<std::string, CountLaw>> laws{
      {"n^6",  // a binomial is steeper than its power at every size
       [](const Formula& formula) {
         const double n = formula.variables();
         return std::pow(n * (n - 1) * (n - 2) / 6, 2);
       }},
      {"n+m",  // a large constant sets in late
       [](const Formula& formula) { return formula.size() * (formula.size() > 3000 ? 300 : 1); }},
      {"n+m",  // a square is capped
       [](const Formula& formula) {
         return formula.size() * std::min<std::size_t>(formula.size(), 2000);
       }},
      {"2^n",  // an exponential bound is meant up to a polynomial factor
       [](const Formula& formula) { return std::pow(2, formula.variables()) * formula.size(); }}};
  for (const auto& [bound, law] : laws) {
    const WorstSearch search = search_law(law, bound, 400);
    EXPECT_NE(search.standing, Standing::contradicted) << bound << ": " << search.evidence;
  }
}

TEST(WorstCaseSearch, TellsAnExponentialFromAPolynomialWithoutABound) {
  const WorstSearch steep =
      search_law([](const Formula& formula) { return std::pow(1.3, formula.variables()); }, "");
  ASSERT_EQ(steep.standing, Standing::contradicted) << steep.evidence;
  EXPECT_EQ(steep.blame.lines.at(0).growth, "1.3^n");
  const WorstSearch quintic =
      search_law([](const Formula& formula) { return std::pow(formula.variables(), 5); }, "");
  EXPECT_EQ(quintic.standing, Standing::supported) << quintic.evidence;
}

TEST(WorstCaseSearch, DependsOnTheSeedAndNotOnTheThreads) {
  const auto erratic = [](const Formula& formula) {
    return formula.size() * (50 + formula.hash() % 50);
  };
  const auto result = [&](int jobs, std::uint64_t seed) {
    const WorstSearch search = search_law(erratic, "n+m", 300, jobs, seed);
    return std::pair(search.evidence, search.blame.lines.at(0).counts);
  };
  EXPECT_EQ(result(1, 1), result(3, 1));
  EXPECT_NE(result(1, 1), result(1, 2));
}

}  // namespace
}  // namespace sataudit::complexity
