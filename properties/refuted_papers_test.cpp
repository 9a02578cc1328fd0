// The property "it agrees with Z3", which RapidCheck falsifies for each refuted deterministic
// paper.
#include "checkers/z3_oracle.hpp"
#include "evidence/archive.hpp"
#include "properties/draw.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::properties {
namespace {

// Keeps the last formula that fails, which is the one that RapidCheck has shrunk to.
testing::AssertionResult agrees_with_z3(const Target& target, int most_variables, int cases,
                                        Formula& last_failure) {
  // The algorithms that need large formulas are slow on them, so they get those against local
  // reasoning.
  const auto families = most_variables > 12 ? std::vector<std::string>{"girth", "runner-up"}
                                            : std::vector<std::string>();
  const rc::Gen<Formula> formulas = gen::formula(target.traits().form, most_variables, families);
  return holds(cases, [&] {
    const Formula formula = *formulas;
    const bool says_satisfiable = target.solve(formula).answer == Answer::sat;
    const bool is_satisfiable = checkers::z3_satisfiable(formula);
    if (says_satisfiable != is_satisfiable) last_failure = formula;
    RC_ASSERT(says_satisfiable == is_satisfiable);
  });
}

Formula smallest_archived(const Target& target) {
  Formula smallest;
  for (const auto& folder : evidence::list_entries(tests::source_folder() / "counterexamples")) {
    if (!folder.filename().string().starts_with(target.name + "-wrong-")) continue;
    const Finding entry = evidence::load_entry(folder);
    if (entry.parameters == target.parameters.all() &&
        (smallest.empty() || entry.formula.size() < smallest.size()))
      smallest = entry.formula;
  }
  return smallest;
}

class EachRefutedAlgorithm : public testing::TestWithParam<std::string> {};

TEST_P(EachRefutedAlgorithm, DisagreesWithZ3OnAFormulaThatShrinksToAboutTheArchivedSize) {
  const Target target = tests::algorithm(GetParam());
  const Formula smallest = smallest_archived(target);
  const std::size_t archived = smallest.size();
  ASSERT_GT(archived, 0U);
  Formula shrunk;
  ASSERT_FALSE(agrees_with_z3(target, smallest.variables() + 1, 5000, shrunk));
  EXPECT_LE(shrunk.size(), archived + std::max<std::size_t>(archived / 2, 2)) << to_dimacs(shrunk);
}

INSTANTIATE_TEST_SUITE_P(Papers, EachRefutedAlgorithm,
                         testing::Values("gubin-basic", "mueller", "mueller-e", "kardash", "salemi",
                                         "quigley", "feldmann", "sanchez-guinea"),
                         name_for_test);

TEST(Dpll, AgreesWithZ3UnderTheSameProperty) {
  Formula none;
  EXPECT_TRUE(agrees_with_z3(tests::algorithm("dpll"), 12, 300, none));
}

TEST(Properties, ShrinkAFailingSequenceToTheSmallest) {
  Calls last;
  EXPECT_FALSE(holds(100, [&] {
    const Calls calls = *gen::calls();
    const auto solve = std::ranges::find(calls, Call::Kind::solve, &Call::kind);
    if (std::none_of(solve, calls.end(), [](const Call& each) {
          return each.kind == Call::Kind::add && each.literals.size() > 1;
        }))
      return;
    last = calls;
    RC_FAIL("a clause follows a solve");
  }));
  EXPECT_THAT(write_calls(last), testing::MatchesRegex("q 0\ni 1 [12] 0\n"));
}

}  // namespace
}  // namespace sataudit::properties
