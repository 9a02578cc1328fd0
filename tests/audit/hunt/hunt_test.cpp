#include <atomic>

#include "audit/audit.hpp"
#include "evidence/archive.hpp"
#include "include/sataudit/gtest.hpp"
#include "support/text.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

HuntOptions counted(std::uint64_t cases, int jobs = 1) {
  HuntOptions options;
  options.cases = cases;
  options.jobs = jobs;
  return options;
}

Target faulty(const std::string& fault) {
  return command_target({{},
                         shell_word((program_path().parent_path() / "faulty_solver").string()) +
                             " " + fault + " {}"});
}

TEST(Hunt, FindsTheSameForAnyNumberOfJobs) {
  const Result one = hunt(algorithm("mueller"), counted(6000));
  const Result three = hunt(algorithm("mueller"), counted(6000, 3));
  EXPECT_EQ(one.cases, 6000U);
  EXPECT_EQ(one.solver_calls, three.solver_calls);
  ASSERT_EQ(one.findings.size(), three.findings.size());
  ASSERT_GE(one.findings.size(), 2U);
  for (std::size_t i = 0; i < one.findings.size(); ++i) {
    EXPECT_EQ(one.findings[i].formula, three.findings[i].formula);
    if (i == 0) continue;
    EXPECT_GT(one.findings[i].formula.size(), one.findings[i - 1].formula.size());
    EXPECT_LT(one.findings[i].formula.variables(), one.findings[i - 1].formula.variables());
  }
}

TEST(Hunt, FindsNothingInACorrectSolver) {
  HuntOptions options = counted(1500);
  options.oracle = Oracle::z3;
  EXPECT_TRUE(agrees_with_oracle(algorithm("dpll"), options));
  EXPECT_TRUE(agrees_with_oracle(faulty("none"), counted(300)));
}

struct Planted {
  std::string name;
  Fault fault;
  std::size_t most_clauses;
};
void PrintTo(const Planted& planted, std::ostream* out) { *out << planted.name; }

class PlantedFault : public testing::TestWithParam<Planted> {};

TEST_P(PlantedFault, IsCaughtAndShrunk) {
  HuntOptions options = counted(5000, 2);
  options.first = true;
  options.faults = {GetParam().fault};
  const Result result = hunt(faulty(GetParam().name), options);
  ASSERT_EQ(result.findings.size(), 1U);
  EXPECT_LE(result.findings[0].formula.size(), GetParam().most_clauses)
      << to_dimacs(result.findings[0].formula);
  EXPECT_FALSE(result.findings[0].flaky);
  EXPECT_FALSE(result.findings[0].minimality.passes.empty());
}

INSTANTIATE_TEST_SUITE_P(Hunt, PlantedFault,
                         testing::Values(Planted{"skips-empty", Fault::wrong_sat, 1},
                                         Planted{"clause-table", Fault::wrong_sat, 21},
                                         Planted{"conflict-budget", Fault::wrong_sat, 16},
                                         Planted{"shallow-backtrack", Fault::wrong_unsat, 8},
                                         Planted{"clause-buffer", Fault::wrong_unsat, 7},
                                         Planted{"small-mask", Fault::wrong_unsat, 2},
                                         Planted{"stale-value", Fault::bad_model, 4},
                                         Planted{"line-break", Fault::bad_model, 11},
                                         Planted{"duplicate-assert", Fault::crash, 1},
                                         Planted{"trail-overflow", Fault::crash, 18},
                                         Planted{"restart-loop", Fault::timeout, 8},
                                         Planted{"depth-limit", Fault::no_answer, 10}));

TEST(Hunt, MarksAFaultThatDoesNotRepeatAsFlaky) {
  std::atomic<int> calls = 0;
  const Result result =
      hunt(wrap("once wrong",
                [&](const Formula& formula) { return is_satisfiable(formula) != (++calls == 40); }),
           counted(100));
  ASSERT_EQ(result.findings.size(), 1U);
  EXPECT_TRUE(result.findings[0].flaky);
}

TEST(Hunt, DoesNotAccuseASolverThatIsOnlySlow) {
  const Target slow = command_target(
      {{}, "sh -c 'read p c n m; [ $n -gt 2 ] && sleep 0.$((n > 8 ? 8 : n - 2)); echo UNKNOWN'"});
  HuntOptions options = counted(3, 2);
  options.families = {"uniform"};
  EXPECT_THAT(hunt(slow, options).findings, testing::IsEmpty());
  EXPECT_THAT(shrink(slow, Formula(20, {{1, 20}}), "", {}).findings, testing::IsEmpty());
}

TEST(Hunt, StartsWithTheArchive) {
  const Workspace here;
  HuntOptions options = counted(1);
  options.archive = here.path();
  options.replay = true;
  ASSERT_EQ(
      shrink(faulty("small-mask"),
             Formula(40, {{3}, {-35}, {35, 36, -3}, {-36, 4}, {36}, {-4, 37}, {-5}}), "", options)
          .findings.size(),
      1U);
  EXPECT_EQ(hunt(faulty("small-mask"), options).findings.size(), 1U);
  const Result mended = hunt(faulty("none"), options);
  EXPECT_GE(mended.replayed, 1U);
  EXPECT_THAT(mended.findings, testing::IsEmpty());
}

TEST(Library, CountsAndScalesTheLoopsOfAFunction) {
  const Target target = wrap("pairs", [](const Formula& formula, Counters& counters) {
    counters.add("pairs", formula.slots() * formula.slots());
    return true;
  });
  const std::vector<int> sizes{100, 200, 400, 800, 1600, 3200};
  EXPECT_EQ(scale(target, {.claim = "n^2", .sizes = sizes}).standing(),
            complexity::Standing::supported);
  EXPECT_EQ(scale(target, {.claim = "n", .sizes = sizes}).standing(),
            complexity::Standing::contradicted);
}

TEST(Audit, OneFailingJudgeDoesNotLoseTheOthers) {
  const audit::Paper paper{
      .claims = {{.id = "throws",
                  .judge = [](const audit::Context&) -> audit::Ruling { fail("no luck"); }},
                 {.id = "endless",
                  .judge = [](const audit::Context& context) -> audit::Ruling {
                    while (true) context.deadline.check();
                  }},
                 {.id = "sound", .judge = [](const audit::Context&) {
                    return audit::Ruling{audit::Verdict::supported};
                  }}}};
  std::vector<audit::Judged> claims;
  for (const audit::Claim& claim : paper.claims) claims.push_back({&paper, &claim});
  audit::judge_claims(claims, {.claim_seconds = 0.2});
  EXPECT_THAT(claims[0].ruling.evidence, HasSubstr("no luck"));
  EXPECT_EQ(claims[1].ruling.verdict, audit::Verdict::inconclusive);
  EXPECT_EQ(claims[2].ruling.verdict, audit::Verdict::supported);
}

}  // namespace
}  // namespace sataudit::tests
