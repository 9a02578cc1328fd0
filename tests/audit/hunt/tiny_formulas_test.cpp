// Faults on tiny formulas: that a hunt finds them, and which formula it reports.
#include "audit/hunt/hunt.hpp"
#include "search/generate/tiny.hpp"
#include "solver/external/external.hpp"
#include "solver/oracle.hpp"
#include "tests/harness/outside.hpp"

namespace sataudit::tests {
namespace {

// It is right unless `slips` holds, and then says "satisfiable" or crashes.
Target slipping_on(const std::function<bool(const Formula&)>& slips, Ending ending) {
  return function_target("slipping", [=](const Formula& formula, const Run&) -> Outcome {
    if (slips(formula) && ending == Ending::crash) return {.ending = ending};
    const bool sat = slips(formula) || is_satisfiable(formula, Oracle::quick, {});
    return {.answer = sat ? Answer::sat : Answer::unsat};
  });
}

TEST(TinyFormulas, AreAllThereAndEachOnce) {
  const std::vector<Formula>& all = search::tiny_formulas();
  std::set<std::uint64_t> hashes;
  for (const Formula& formula : all) hashes.insert(formula.hash());
  EXPECT_EQ(hashes.size(), all.size());
  // Each of five literals has two signs, and the first clause ends after one of the first four.
  EXPECT_EQ(std::ranges::count_if(
                all, [](const Formula& each) { return extent_of(each) == std::tuple(2U, 1, 5U); }),
            32 * 4);
}

TEST(TinyFormulas, AreReachedByACountedAndByATimedHunt) {
  for (const Formula& fatal : {Formula(1, {{1, 1, 1}}), Formula(1, {{1}, {-1, 1, -1, 1}})}) {
    const Target target =
        slipping_on([&](const Formula& each) { return each == fatal; }, Ending::crash);
    for (const bool counted : {true, false}) {
      audit::HuntOptions options{.first = true};
      options.cases = counted ? 1000 : 0;
      options.seconds = counted ? forever : 60;
      const audit::Result result = audit::hunt(target, options);
      ASSERT_EQ(result.findings.size(), 1U);
      EXPECT_EQ(result.findings[0].formula, fatal);
    }
  }
}

TEST(SlowSolver, HangsOnADoubleTautology) {
  const Hunted hunted(Workspace(),
                      {"--cmd", case_solver("double_tautology_hang.sh"), "--family", "degenerate",
                       "--timeout", "1", "--first"},
                      1000);
  ASSERT_THAT(hunted.faults(), testing::ElementsAre(testing::StartsWith("timeout")));
  EXPECT_EQ(hunted.json["findings"][0]["clauses"], 2);
}

TEST(Shrinking, ReportsTheOrdinaryFormulaIfTheFaultNeedsNoEmptyClause) {
  const Target target = slipping_on([](const Formula&) { return true; }, Ending::answered);
  const audit::Result result = audit::hunt(target, {.cases = 60});
  ASSERT_EQ(result.findings.size(), 1U);
  EXPECT_EQ(extent_of(result.findings[0].formula), std::tuple(2U, 1, 2U));
  EXPECT_TRUE(result.findings[0].shows_without.empty());
}

}  // namespace
}  // namespace sataudit::tests
