// Faults that lie beyond small formulas, and what a hunt says of how far it got.
#include "audit/examine/inquiry.hpp"
#include "include/sataudit/sataudit.hpp"
#include "search/generate/family.hpp"
#include "support/json.hpp"
#include "support/text.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

TEST(Ladder, BreaksConsistencyAtEachWidthWithinTheFirstCases) {
  for (const auto& [k, clauses] : {std::pair("4", 14U), std::pair("5", 24U), std::pair("6", 40U)}) {
    HuntOptions options;
    options.cases = 60;
    const Result result = hunt(algorithm("consistency", {{"k", k}}), options);
    ASSERT_FALSE(result.findings.empty()) << k;
    EXPECT_EQ(result.findings[0].fault, Fault::wrong_sat);
    EXPECT_LE(result.findings[0].formula.size(), clauses) << k;
  }
}

struct SizeFault {
  std::string name;
  int most_variables;
  std::size_t most_clauses;
};
void PrintTo(const SizeFault& fault, std::ostream* out) { *out << fault.name; }

class EachSizeFault : public testing::TestWithParam<SizeFault> {};

// The time is only an upper limit, as the hunt ends at its first finding.
TEST_P(EachSizeFault, IsFoundByTheDefaultFamilies) {
  const Json result =
      Json::parse(Workspace()
                      .run({"hunt", "--cmd", "mock_solver " + GetParam().name + " {}", "--time",
                            "200", "--first", "--json"})
                      .out);
  ASSERT_EQ(result["findings"].size(), 1U);
  EXPECT_LE(result["findings"][0]["variables"], GetParam().most_variables);
  EXPECT_LE(result["findings"][0]["clauses"], GetParam().most_clauses);
}

INSTANTIATE_TEST_SUITE_P(Mock, EachSizeFault,
                         testing::Values(SizeFault{"var-256", 256, 1},
                                         SizeFault{"var-32768", 32'768, 1},
                                         SizeFault{"many-clauses", 1, 5001},
                                         SizeFault{"long-clause", 65, 65}));

TEST(SlowSolver, GetsASmallCounterexample) {
  for (const char* script : {"slow_on_big.sh", "big_first_counterexample.sh"}) {
    const std::string command = shell_word((test_data("cases/solvers") / script).string()) + " {}";
    const Json result = Json::parse(Workspace()
                                        .run({"hunt", "--cmd", command, "--input", "exact-3cnf",
                                              "--time", "200", "--first", "--json"})
                                        .out);
    ASSERT_EQ(result["findings"].size(), 1U) << script;
    EXPECT_EQ(result["findings"][0]["fault"], "wrong-sat") << script;
    EXPECT_EQ(result["findings"][0]["variables"], 4) << script;
  }
}

TEST(Summary, IsInconclusiveAfterAFewCasesAndSaysWhatWasCovered) {
  const Workspace here;
  const Ran few =
      here.run({"hunt", "dpll", "--cases", "5", "--junit", "j.xml", "--html", "h.html"});
  EXPECT_EQ(few.status, 0);
  for (const std::string& text : {few.out, here.read("j.xml"), here.read("h.html")})
    EXPECT_THAT(text, testing::AllOf(HasSubstr("inconclusive: it answered only 5 cases"),
                                     Not(HasSubstr("No fault found"))));
  EXPECT_EQ(Json::parse(here.run({"hunt", "dpll", "--cases", "5", "--json"}).out)["conclusive"],
            false);
  EXPECT_THAT(here.run({"hunt", "dpll", "--cases", "900"}).out,
              testing::AllOf(HasSubstr("against local reasoning"), HasSubstr("No fault found")));
}

TEST(Summary, KeepsItsCoverageThroughShards) {
  const Workspace here;
  const Json whole = Json::parse(here.run({"hunt", "dpll", "--cases", "900", "--json"}).out);
  for (const char* shard : {"1/2", "2/2"})
    here.run({"hunt", "dpll", "--cases", "900", "--shard", shard});
  const Json merged =
      Json::parse(here.run({"merge", "sataudit-out", "--out", "all", "--json"}).out);
  EXPECT_EQ(whole["conclusive"], true);
  EXPECT_GT(whole["coverage"]["families"].size(), 20U);
  EXPECT_EQ(merged["coverage"]["families"], whole["coverage"]["families"]);
}

TEST(CutShort, NamesTheCommandThatGoesOn) {
  const Workspace here;
  Random random(1);
  here.write("f.cnf", to_dimacs(search::uniform_formula(random, 6, 200)));
  // It interrupts the first shrink on its fifth run, counted from the first on the whole formula.
  here.write("solver",
             "grep -q 'p cnf 6 200' $1 && touch runs\n"
             "[ -e runs ] && echo >>runs && [ $(wc -l <runs) = 5 ] && kill -INT $PPID\n"
             "echo s SATISFIABLE\n");
  const Json cut =
      Json::parse(here.run({"shrink", "--cmd", "sh solver {}", "f.cnf", "--jobs", "1", "--json"})
                      .out)["findings"][0];
  ASSERT_EQ(cut["cut_short"], true);
  const Json whole =
      Json::parse(here.shell(cut["continue"].get<std::string>() + " --json").out)["findings"][0];
  EXPECT_EQ(whole["cut_short"], false);
  EXPECT_EQ(whole["clauses"], 2);
}

TEST(CutShort, KeepsUnusedVariablesOnlyIfTheFaultNeedsThem) {
  const Formula start(40, {{10, 20, 30}, {-10, 20, 40}});
  for (const auto& [fails_from, variables] : {std::pair(0, 4), std::pair(40, 40)}) {
    const Target target = wrap(
        "denier", [least = fails_from](const Formula& each) { return each.variables() < least; });
    const audit::Options options;
    audit::Runner runner(target, options);
    audit::Effort none{.most_tests = 0};
    const auto finding =
        audit::shrink_and_confirm(runner, {.input = {start}, .fault = Fault::wrong_unsat}, none);
    ASSERT_TRUE(finding.has_value());
    EXPECT_TRUE(finding->minimality.cut_short);
    EXPECT_EQ(finding->formula.size(), 2U);
    EXPECT_EQ(finding->formula.variables(), variables);
  }
}

}  // namespace
}  // namespace sataudit::tests
