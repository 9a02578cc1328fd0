// Every algorithm of the catalogue against Z3.
#include "checkers/model.hpp"
#include "checkers/z3_oracle.hpp"
#include "properties/draw.hpp"
#include "search/generate/cases.hpp"
#include "tests/harness/expect.hpp"

namespace sataudit::properties {
namespace {

class EachAlgorithm : public testing::TestWithParam<std::string> {};

// None is wrong in both directions: one that builds models may miss one, and one that only reasons
// may miss a contradiction. So a model is right, and so is "unsatisfiable" from the second kind, or
// from a complete control.
TEST_P(EachAlgorithm, AgreesWithZ3WhereItHasAReason) {
  const Target target = tests::algorithm(GetParam());
  const Traits traits = target.traits();
  const bool rejects_rightly =
      traits.complete && (papers::catalogue().paper_of(GetParam()) == nullptr ||
                          !target.solve(search::trivial_formula(traits.form)).model);
  int compared = 0;
  EXPECT_TRUE(holds(150, [&] {
    const Formula formula =
        *(traits.randomised ? small_formula(traits.form, 5, 36) : gen::formula(traits.form, 10));
    const Outcome outcome = target.solve(formula, {.seed = any_random().next()});
    RC_ASSERT(outcome.ending == Ending::answered);
    if (!outcome.model && !(rejects_rightly && outcome.answer == Answer::unsat)) return;
    ++compared;
    RC_ASSERT((outcome.answer == Answer::sat) == checkers::z3_satisfiable(formula));
    if (outcome.model) RC_ASSERT(checkers::is_model(formula, *outcome.model));
  }));
  EXPECT_GT(compared, 5);
}

INSTANTIATE_TEST_SUITE_P(Catalogue, EachAlgorithm,
                         algorithms_where([](const Target&) { return true; }), name_for_test);

TEST(Properties, TakeTheirSeedAndNumberFromRcParams) {
  EXPECT_EQ(test_parameters(30, nullptr).seed, 1U);
  EXPECT_EQ(test_parameters(30, "seed=9").seed, 9U);
  EXPECT_EQ(test_parameters(30, "seed=9").maxSuccess, 30);
  int runs = 0;
  EXPECT_TRUE(holds_under(test_parameters(30, "max_success=70"), [&] { ++runs; }));
  EXPECT_EQ(runs, 70);
}

TEST(Properties, ShrinkAFailingFormulaToTheSmallest) {
  Formula first;
  Formula last;
  EXPECT_FALSE(holds(1000, [&] {
    const Formula formula = *uniform_formula(8, 60, 80);
    if (is_satisfiable(formula)) return;
    if (first.empty()) first = formula;
    last = formula;
    RC_FAIL("it has no model");
  }));
  EXPECT_GE(first.size(), 60U);
  EXPECT_LE(last.size(), 12U);
  EXPECT_FALSE(checkers::z3_satisfiable(last));
}

}  // namespace
}  // namespace sataudit::properties
