// Little evidence gives no all-clear.
#include <atomic>

#include "audit/judges/correctness.hpp"
#include "include/sataudit/gtest.hpp"
#include "tests/harness/outside.hpp"

namespace sataudit::tests {
namespace {

Target answering_up_to(std::size_t clauses) {
  return wrap("shy", [clauses](const Formula& formula) {
    return formula.size() <= clauses ? to_outcome(is_satisfiable(formula)) : Outcome();
  });
}

TEST(Unanswered, CasesFailTheAssertion) {
  HuntOptions options;
  options.cases = 500;
  const testing::AssertionResult shy = agrees_with_oracle(answering_up_to(8), options);
  EXPECT_FALSE(shy);
  EXPECT_THAT(shy.message(), HasSubstr("of 500 cases got no answer"));
  options.cases = 5;
  EXPECT_TRUE(agrees_with_oracle(answering_up_to(SIZE_MAX), options));
}

TEST(Assertion, SaysThatAFindingIsFlaky) {
  std::atomic<int> calls = 0;
  const auto once_wrong = [&](const Formula& each) {
    return is_satisfiable(each) != (++calls == 40);
  };
  HuntOptions options;
  options.cases = 100;
  EXPECT_THAT(agrees_with_oracle(wrap("f", once_wrong), options).message(), HasSubstr("flaky"));
}

TEST(Unanswered, CasesSupportNoClaim) {
  const auto verdict = [](std::size_t clauses, Fault fault) {
    return audit::judge_never(answering_up_to(clauses), fault, {}, 300).verdict;
  };
  EXPECT_EQ(verdict(SIZE_MAX, Fault::wrong_sat), audit::Verdict::supported);
  EXPECT_EQ(verdict(0, Fault::wrong_sat), audit::Verdict::inconclusive);
  EXPECT_EQ(verdict(SIZE_MAX, Fault::bad_model), audit::Verdict::inconclusive);  // it gives none
}

TEST(Unanswered, CasesMakeAHuntInconclusiveUnlessTheyAreByDesign) {
  const Workspace here;
  here.write("solver", "picosat $1 | sed s/UNSATISFIABLE/UNKNOWN/\n");
  std::vector<std::string> words{"hunt", "--cmd", "sh solver {}", "--cases", "150"};
  EXPECT_THAT(here.run(words).out,
              testing::AllOf(HasSubstr("inconclusive"), HasSubstr("--incomplete")));
  words.emplace_back("--incomplete");
  EXPECT_THAT(here.run(words).out, HasSubstr("No fault found"));
}

TEST(Unanswered, FilesMakeACheckInconclusiveAndAreSkippedInJunit) {
  const Workspace here;
  here.write("solver", "grep -q 'cnf 77' $1 && echo s UNKNOWN || picosat $1\n");
  here.write("set/a.cnf", "p cnf 1 1\n1 0\n");
  here.write("set/b.cnf", "p cnf 77 1\n77 0\n");
  EXPECT_THAT(here.run({"check", "--cmd", "sh solver {}", "set", "--junit", "j.xml"}).out,
              HasSubstr("inconclusive: 1 of 2 cases got no answer"));
  EXPECT_THAT(here.read("j.xml"),
              testing::AllOf(HasSubstr("a.cnf\"></testcase>"), HasSubstr("b.cnf\"><skipped")));
}

TEST(Junit, SkipsWhatWasNeverChecked) {
  const Workspace here;
  here.run({"hunt", "--cmd", "cadical -n {}", "--cases", "60", "--junit", "bare.xml"});
  here.run(
      {"hunt", "--cmd", "cadical {} {proof}", "--strict", "--cases", "60", "--junit", "full.xml"});
  for (const char* fault : {"bad-proof", "bad-output", "bad-model"})
    EXPECT_THAT(here.read("bare.xml"), HasSubstr(fmt::format("no {}\"><skipped", fault)));
  EXPECT_THAT(here.read("bare.xml"), HasSubstr("no crash\"></testcase>"));
  EXPECT_THAT(here.read("full.xml"), Not(HasSubstr("<skipped")));
}

}  // namespace
}  // namespace sataudit::tests
