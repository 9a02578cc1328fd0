// What the papers say of their own examples, and what their other readings do.
#include "audit/judges/published_figures.hpp"
#include "papers/feldmann/inference.hpp"
#include "papers/mueller_e/walk.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

TEST(Kardash, DefinitionNineAloneAcceptsAllEightClausesOfOneGroup) {
  Formula all;
  for (unsigned filling = 0; filling < 8; ++filling) all.add(filled({1, 2, 3}, filling));
  EXPECT_EQ(algorithm("kardash").solve(all).answer, Answer::unsat);
  EXPECT_EQ(algorithm("kardash", {{"few", "none"}}).solve(all).answer, Answer::sat);
}

// Section 5.3 lists every possible clause but the two of the formula.
TEST(MuellerE, KeepsTheActiveClausesOfItsExampleOnLargeResolvents) {
  PossibleClauses clauses(Formula(5, {{-1, -2, -3}, {3, -4, -5}}));
  papers::mueller_e::walk_as_printed(clauses, papers::mueller_e::Order::listing, {});
  EXPECT_EQ(clauses.count_active(), 78U);
}

TEST(Salemi, ImposingVariablesAsPrintedRejectsASatisfiableFormula) {
  const Formula formula(3, {{-1, -2, -3}});
  EXPECT_EQ(algorithm("salemi").solve(formula).answer, Answer::sat);
  EXPECT_EQ(algorithm("salemi", {{"impose", "variables"}}).solve(formula).answer, Answer::unsat);
}

// Sections 5.3 to 5.5.
TEST(Feldmann, OneClauseHas26UnknownsAnd28Equations) {
  const LinearSystem system = papers::feldmann::prior_of(Formula(3, {{1, -2, 3}}), false).system;
  EXPECT_EQ(system.unknowns, 26U);
  EXPECT_EQ(system.rows.size(), 28U);
}

TEST(LinearSystems, AreSolvedInRationals) {
  LinearSystem thirds{2, {{{{3, 0}}, 1}, {{{1, 0}, {1, 1}}, 1}}};
  std::vector<std::string> point;
  ASSERT_TRUE(is_feasible(thirds, {}, &point));
  EXPECT_THAT(point, testing::ElementsAre("1/3", "2/3"));
  thirds.rows.push_back({{{1'000'000'000, 1}}, 666'666'667, true});
  EXPECT_FALSE(is_feasible(thirds, {}));
}

// An independent prototype solves about 350 of them.
TEST(SanchezGuinea, SolvesAboutAThirdOfUf20) {
  if (public_data().empty()) GTEST_SKIP() << "no public data";
  const audit::Context context{.data = public_data()};
  const auto formulas = audit::load_or_generate(context, {"uf20-91", 20, 91, 0}).formulas;
  ASSERT_EQ(formulas.size(), 1000U);
  const Target target = algorithm("sanchez-guinea");
  EXPECT_NEAR(
      static_cast<double>(std::ranges::count_if(
          formulas, [&](const Formula& each) { return target.solve(each).answer == Answer::sat; })),
      350, 60);
}

}  // namespace
}  // namespace sataudit::tests
