#include "tests/complexity/csv/tables.hpp"

namespace sataudit::complexity {
namespace {

std::string by_turns(const std::string& title, const std::string& one, const std::string& other) {
  std::string text = title + ",n,time\n";
  for (int n = 11; n <= 13; ++n) text += fmt::format("{0},{2},{2}.5\n{1},{2},{2}\n", one, other, n);
  return text;
}

TEST(TableSolvers, EachGetsItsOwnRuns) {
  EXPECT_THAT(solvers_in(by_turns("Algorithm", "min", "max")), ElementsAre("min ...", "max ..."));
  EXPECT_THAT(solvers_in(by_turns("solver,solver id,configuration", "a,7,x", "a,7,y")),
              ElementsAre("x ...", "y ..."));
  EXPECT_THAT(solvers_in(by_turns("version", "1", "2")),
              ElementsAre("version 1 ...", "version 2 ..."));
  EXPECT_EQ(runs_in(by_turns("solver", "a", "b"), {.solvers = {"none"}}).size(), 6);
}

TEST(TableSolvers, UnderAnUnknownHeaderTheyAreNoted) {
  for (const char* title : {"Verfahren", "threads", "name"}) {
    const std::string text =
        title == std::string("threads") ? by_turns(title, "2", "4") : by_turns(title, "a", "b");
    EXPECT_THAT(notes_on(text), AllOf(HasSubstr(title), HasSubstr("--solver-column")));
    EXPECT_EQ(solvers_in(text, {.solvers = {title}}).size(), 2) << title;
  }
  EXPECT_EQ(notes_on(by_turns("seed", "1", "2")), "");
}

TEST(TableSolvers, AColumnThatLeavesNothingToFitIsAskedAbout) {
  EXPECT_THAT(refusal_of("config,n,time\na,1,1\nb,2,4\nc,3,9\n"), HasSubstr("--solver-column"));
  EXPECT_THAT(notes_on(by_turns("solver", "a", "b") + "A,14,14.5\n"), HasSubstr("sizes for 'A'"));
}

TEST(TableSolvers, JoinedFilesMayBeDifferentOnes) {
  EXPECT_THAT(notes_on("n,time\n1,2\nn,time\n1,9\n"), HasSubstr("different solvers"));
}

TEST(TableSolvers, SideBySideEachHasItsOwnStatus) {
  const std::string text =
      "n,old_time,old_status,new_time,new_status\n1,2,SAT,1,SAT\n2,7.5,TIMEOUT,3,SAT\n";
  EXPECT_THAT(solvers_in(text, {.costs = {"old_time", "new_time"}}),
              ElementsAre("old_time .x", "new_time .."));
}

}  // namespace
}  // namespace sataudit::complexity
