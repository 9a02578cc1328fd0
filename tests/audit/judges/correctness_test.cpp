#include "audit/judges/random_tests.hpp"
#include "audit/judges/strays.hpp"
#include "search/generate/family.hpp"
#include "tests/harness/expect.hpp"

namespace sataudit::tests {
namespace {

Target at_level(int k) { return algorithm("consistency", {{"k", std::to_string(k)}}); }

TEST(Never, ClimbsTheLadderWhenSmallCasesShowNothing) {
  const audit::Ruling ruling = audit::judge_never(at_level(6), Fault::wrong_sat, {}, 20);
  ASSERT_EQ(ruling.verdict, audit::Verdict::refuted);
  EXPECT_EQ(evidence::size_of(ruling.findings.at(0).formula), "15 variables, 40 clauses");
}

TEST(Never, FailsOnlyIfEveryReadingDoes) {
  const auto verdict = [](const Target& first, const Target& second) {
    return audit::never(Fault::wrong_unsat, {{first, 20}, {second, 20}})({}).verdict;
  };
  const Target wrong = algorithm("salemi", {{"impose", "variables"}});
  EXPECT_EQ(verdict(wrong, algorithm("salemi")), audit::Verdict::supported);
  EXPECT_EQ(verdict(algorithm("salemi"), wrong), audit::Verdict::supported);
  EXPECT_EQ(verdict(wrong, wrong), audit::Verdict::refuted);
}

TEST(Strays, AreWhatNoModelAgreesWith) {
  const Formula formula(3, {{1, 2}, {-2, 3}});
  const search::ShortFormula kept = search::to_short(Formula(3, {{1}, {-1, 3}, {-1, -3}, {2, -3}}));
  EXPECT_FALSE(audit::first_stray(formula, {kept[0], kept[1]}, {}));
  EXPECT_THAT(audit::first_stray(formula, kept, {}).value_or(Assignment()).literals(),
              testing::ElementsAre(Literal(-1), Literal(-3)));
}

TEST(Strays, AreFoundNearAFormulaThatIsWronglyAcceptedAndNotInACorrectSolver) {
  const audit::Ruling ruling =
      audit::no_stray("a clause", {{algorithm("mueller-e", {{"model", "stray"}}), 1}})({});
  ASSERT_EQ(ruling.verdict, audit::Verdict::refuted);
  EXPECT_THAT(ruling.findings.at(0).origin, HasSubstr("loosened"));
  EXPECT_TRUE(ruling.findings.at(0).certificate.model);
  Target right = algorithm("dpll");
  right.kind = TargetKind::function;  // which keeps it off the ladder
  EXPECT_EQ(audit::no_stray("a value", {{right, 200}})({}).verdict, audit::Verdict::supported);
}

TEST(RandomTests, DoNotSupportAnAlgorithmThatErrs) {
  const audit::RandomTests tests{
      [](Random& random) { return search::uniform_formula(random, 6, 35); }, "6 variables", 100};
  EXPECT_EQ(judge_random_tests(at_level(6), tests, {}).verdict, audit::Verdict::supported);
  EXPECT_EQ(judge_random_tests(at_level(2), tests, {}).verdict, audit::Verdict::inconclusive);
}

}  // namespace
}  // namespace sataudit::tests
