// The audit of a bound, and `scale`, on programs whose work is counted.
#include "tests/harness/outside.hpp"

namespace sataudit::tests {
namespace {

std::string cost_case(const std::string& name) {
  return shell_word((test_data("cases/costs") / name).string());
}

// The claim solver.time, after a search that ends by its runs and not by the clock.
Json time_claim(const Workspace& here, const std::string& options, int status = 1) {
  const Ran ran =
      here.shell("sataudit audit --input 2cnf --claim solver.time --runs 3000 --json " + options);
  EXPECT_EQ(ran.status, status) << ran.out << ran.err;
  return Json::parse(ran.out)["claims"][0];
}

std::string first_blame(const Json& json) {
  const Json& first = json.at("blame").at(0);
  return fmt::format("{}:{} {}",
                     std::filesystem::path(first["file"].get<std::string>()).filename().string(),
                     first["line"].get<int>(), first["function"].get<std::string>());
}

// A solver that takes no time, and reports that it has read m clauses and compared m^2 pairs.
std::string counting_solver(const Workspace& here) {
  here.write("solver.awk", R"(/^p/ { m = $4 }
END { printf "c count read %d\nc count pairs %.0f\n", m, m * m; print "s UNKNOWN" })");
  return " --cmd 'awk -f solver.awk {}' --sat-pattern '^s SAT' --unsat-pattern '^s UNSAT' ";
}

TEST(FalseBound, OfAWalkThatIsExponentialOnlyInTheWorstCase) {
  const Workspace here;
  here.shell("sataudit cc gcc -O2 -DA -o walk " + cost_case("two_sat.c"));
  EXPECT_EQ(first_blame(time_claim(here, "--cmd './walk {}' --bound n^3")), "two_sat.c:10 reach");
}

TEST(FalseBound, OfALoopThatHidesInOneLineOfPython) {
  const Json claim =
      time_claim(Workspace(), "--python " + cost_case("dedup.py") + ":solve --bound 'm*n'");
  EXPECT_EQ(claim["verdict"], "contradicted");
  EXPECT_EQ(first_blame(claim), "dedup.py:7 solve");
}

// The busiest line of this solver is the one that simplifies the clauses.
TEST(FalseBound, OfAnExponentialSearchIsBlamedOnItsBranching) {
  const Workspace here;
  const std::string solver = (source_folder() / "examples/solver.py").string();
  const Json claim =
      time_claim(here, "--bound 'n*m' --cmd " +
                           shell_word(shell_line({"python3", solver, "--fixed"}) + " {}"));
  EXPECT_EQ(first_blame(claim), "solver.py:28 solve");
}

TEST(FalseBound, LeavesChampionsWhoseCountsVerifyRepeats) {
  const Workspace here;
  here.shell("sataudit cc gcc -O2 -DB -o dedup " + cost_case("two_sat.c"));
  EXPECT_EQ(first_blame(time_claim(here, "--cmd './dedup {}' --bound 'm*n'")), "two_sat.c:27 main");
  EXPECT_THAT(here.read("sataudit-out/report.html"),
              testing::AllOf(HasSubstr("j&lt;i;j++"), HasSubstr("the bound m*n")));
  const std::string verify = "sataudit verify --cmd './dedup {}' --input 2cnf";
  EXPECT_THAT(here.shell(verify).out, HasSubstr("counts repeated\n1 valid"));
  const Ran damaged =
      here.shell(R"(sed -i 's/"count": /&1/' sataudit-out/champions/*/champions.json; )" + verify);
  EXPECT_EQ(damaged.status, 1);
  EXPECT_THAT(damaged.out, HasSubstr("the count is"));
}

TEST(OwnFormulas, OfAGeneratorAreGrownFirst) {
  const Workspace here;
  here.shell("sataudit cc gcc -O2 -DA -o walk " + cost_case("two_sat.c"));
  const Json claim =
      time_claim(here, "--cmd './walk {}' --bound n^3 --generator " +
                           shell_word("python3 -S " + cost_case("diamonds.py") + " {n}"));
  EXPECT_THAT(claim["evidence"].get<std::string>(), HasSubstr("diamonds.py"));
  EXPECT_EQ(first_blame(claim), "two_sat.c:10 reach");
}

TEST(OwnFormulas, InFilesAreMeasuredByScale) {
  const Workspace here;
  const Ran ran = here.shell(fmt::format(
      "sataudit cc gcc -O2 -DA -o walk {}; for k in 6 8 10 12 14 16 18 20; do python3 -S {} $k "
      ">$k.cnf; done; sataudit scale --cmd './walk {{}}' --input 2cnf --bound n^3 --json *.cnf",
      cost_case("two_sat.c"), cost_case("diamonds.py")));
  ASSERT_EQ(ran.status, 1) << ran.out << ran.err;
  EXPECT_EQ(first_blame(Json::parse(ran.out)), "two_sat.c:10 reach");
}

TEST(OwnFormulas, ThatCannotBeMadeAreRefusedWithTheCause) {
  const std::string scale = "sataudit scale --cmd 'picosat {}' --count seconds --generator ";
  const Workspace here;
  EXPECT_THAT(here.shell(scale + "'echo 5'").err, HasSubstr("needs {n}"));
  EXPECT_THAT(here.shell(scale + "'false {n}'").err, HasSubstr("exits with status 1"));
  EXPECT_THAT(here.shell(scale + "'echo words {n}'").err, HasSubstr("the output of the generator"));
}

TEST(OwnCounters, AreEachJudged) {
  const Workspace here;
  const Json claim = time_claim(here, counting_solver(here) + "--bound n+m");
  EXPECT_EQ(claim["count"], "counters");
  EXPECT_THAT(claim["evidence"].get<std::string>(), HasSubstr("the count of pairs grows as"));
}

TEST(OwnCounters, ComeFromAPythonFunctionToo) {
  const Workspace here;
  here.write(
      "s.py",
      "def solve(clauses):\n    print('c count steps', 7 * len(clauses))\n    return True\n");
  here.write("f.cnf", "p cnf 2 2\n1 0\n2 0\n");
  const Ran ran = here.run({"solve", "--python", "s.py:solve", "f.cnf", "--json"});
  EXPECT_EQ(Json::parse(ran.out)["counters"], Json({{"steps", 14}})) << ran.err;
}

TEST(OwnCounters, ThatOnePatternMatchesGetAWarning) {
  const Workspace here;
  const Json claim =
      time_claim(here, counting_solver(here) + R"(--bound n+m --count-pattern 'count \w+ (\d+)')");
  EXPECT_THAT(claim["evidence"].get<std::string>(), HasSubstr("matches 2 different counters"));
}

TEST(AuditOptions, ThatBelongToScaleAreNamedAsSuch) {
  EXPECT_THAT(Workspace().run({"audit", "--worst"}).err,
              testing::AllOf(HasSubstr("scale"), Not(HasSubstr("--jobs"))));
}

}  // namespace
}  // namespace sataudit::tests
