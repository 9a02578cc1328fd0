#include "checkers/solver_proof.hpp"

#include "checkers/proof_steps.hpp"
#include "search/generate/family.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

// The example of Wetzler, Heule and Hunt, whose first step is RAT and not implied by propagation.
Formula eight_clauses() {
  return Formula(4, {{1, 2, -3},
                     {-1, -2, 3},
                     {2, 3, -4},
                     {-2, -3, 4},
                     {-1, -3, -4},
                     {1, 3, 4},
                     {-1, 2, 4},
                     {1, -2, -4}});
}

std::size_t bad_step(const Formula& formula, const std::string& proof, bool must_refute = true) {
  return checkers::check_solver_proof(formula, proof, must_refute).bad_step;
}

TEST(SolverProof, AcceptsDratWithRatStepsAsTextAndBinary) {
  EXPECT_EQ(bad_step(eight_clauses(), "-1 0\nd -1 2 4 0\n2 0\n0\n"), 0U);
  EXPECT_EQ(bad_step(eight_clauses(), "%RUPD32 4 8   \r\nc a comment\r\n-1 0 2\r\n0"), 0U);
  EXPECT_EQ(bad_step(eight_clauses(), {'a', 3, 0, 'd', 3, 4, 8, 0, 'a', 4, 0, 'a', 0}), 0U);
}

TEST(SolverProof, AcceptsLratWithRatStepsAsTextAndBinary) {
  const std::string rat = "9 -1 0 -1 5 7 -6 2 7 -8 2 5 0\n";
  EXPECT_EQ(bad_step(eight_clauses(), rat + "9 d 7 0\n10 2 0 9 1 6 3 0\n11 0 9 10 8 6 4 0\n"), 0U);
  EXPECT_EQ(bad_step(eight_clauses(), "9 -1 0 -1 5 7 -6 2 7 0\n", false), 1U);
  EXPECT_EQ(bad_step(eight_clauses(), rat + "9 d 3 0\n10 2 0 9 1 6 3 0\n", false), 3U);
  const std::string binary{'a', 6, 0, 2, 4, 0};
  EXPECT_TRUE(checkers::read_proof(binary, 2)[0].is_lrat);
  EXPECT_EQ(bad_step(Formula(1, {{1}, {-1}}), binary), 0U);
}

TEST(SolverProof, PassesBinaryDratThatAlsoReadsAsLrat) {
  EXPECT_EQ(
      bad_step(Formula(50, {{49, 50}, {-49, 50}, {49, -50}, {-49, -50}}), {'a', 100, 0, 'a', 0}),
      0U);
  EXPECT_EQ(bad_step(Formula(2, {{2, 2}}), {'a', 4, 0, 'd', 4, 4, 0}, false), 0U);
}

TEST(SolverProof, NamesTheFirstStepThatFails) {
  const Formula formula(3, {{1, 2}, {-1, 2}, {-2, 3}, {1, -3, -2}});
  EXPECT_EQ(bad_step(formula, "2 0\n-3 0\n", false), 2U);
  EXPECT_EQ(bad_step(formula, "d 1 2 0\n2 0\n", false), 2U);
  EXPECT_EQ(bad_step(formula, "2 0\n", false), 0U);
  EXPECT_EQ(bad_step(formula, "2 0\n", true), 2U);
  EXPECT_EQ(bad_step(formula, "2 0\n3 x 0\n", false), 2U);
  EXPECT_EQ(bad_step(formula, "2 0\n3 -", false), 0U);
}

TEST(SolverProof, TakesNewVariablesAndFollowsDratTrimOnDeletions) {
  const Formula formula(3, {{1}, {-1, 2}, {-2, 3, 1}, {-3, -2, 1}, {3, -2}});
  EXPECT_EQ(bad_step(formula, "2000000000 -1 -3 0\n-2000000000 1 0\n-2000000000 3 0\n", false), 0U);
  EXPECT_EQ(bad_step(eight_clauses(), "9 0\n-9 0\n", false), 2U);
  EXPECT_EQ(bad_step(formula, "d 1 0\nd -1 2 0\n3 0\n", false), 0U);
  EXPECT_TRUE(checkers::check_solver_proof(formula, "d 1 3 0\n", false).deletes_absent);
}

TEST(SolverProof, LetsADratStepPassThatIsRatOnALaterLiteral) {
  const Formula formula(3, {{1, 2}, {1, 3}, {-1, 2}, {-2, 3}});
  const auto check = [&](const char* proof) {
    return checkers::check_solver_proof(formula, proof, false);
  };
  EXPECT_EQ(check("-2 -3 4 0\n").bad_step, 0U);
  EXPECT_TRUE(check("-2 -3 4 0\n").uses_later_literal);
  EXPECT_FALSE(check("4 -2 -3 0\n").uses_later_literal);
  EXPECT_EQ(check("-2 -3 0\n").bad_step, 1U);
  EXPECT_EQ(check("5 4 -2 -3 0 0\n").bad_step, 0U);  // as LRAT, whose checkers take only the first
  EXPECT_EQ(check("5 -2 -3 4 0 0\n").bad_step, 1U);
}

TEST(SolverProof, KnowsOtherFormatsForWhatTheyAre) {
  EXPECT_EQ(checkers::read_proof("o 1 1 2 0\n", 1)[0].foreign, "FRAT");
  EXPECT_EQ(checkers::read_proof("pseudo-Boolean proof version 2.0\n", 1)[0].foreign, "VeriPB");
  EXPECT_THAT(checkers::read_proof("1 1 2 0 0\n", 1)[0].foreign, HasSubstr("TraceCheck"));
}

// A proof is of no use for a formula with a model, however it is damaged.
TEST(SolverProof, RefutesNoSatisfiableNeighbour) {
  const Workspace here;
  const Formula pigeons = search::pigeonhole_formula(5);
  here.write("f.cnf", to_dimacs(pigeons));
  for (const char* options : {"", "--no-binary"}) {
    here.shell(std::string("rm -f proof; cadical -q f.cnf proof ") + options);
    const std::string proof = here.read("proof");
    EXPECT_EQ(bad_step(pigeons, proof), 0U);
    for (std::size_t left_out = 0; left_out < pigeons.size(); ++left_out) {
      Formula easier;
      for (std::size_t i = 0; i < pigeons.size(); ++i)
        easier.add(pigeons[i == left_out ? (i + 1) % pigeons.size() : i]);
      ASSERT_GT(bad_step(easier, proof), 0U) << left_out;
    }
  }
}

}  // namespace
}  // namespace sataudit::tests
