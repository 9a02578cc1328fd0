// Trouble of the machine, and slowness that sataudit has asked for, accuse no solver.
#include "search/generate/family.hpp"
#include "tests/harness/outside.hpp"

namespace sataudit::tests {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::IsEmpty;

// PicoSAT, after some lines of shell that know the number of this start as $run.
std::string troubled(const Workspace& here, const std::string& lines) {
  here.write("solver", "echo >>runs; run=$(wc -l <runs)\n" + lines + "\nexec picosat $1\n");
  return "sh solver {}";
}

TEST(Stall, OfTheWholeMachineIsOnlyAWarning) {
  const std::string script = shell_word(test_data("cases/solvers/stall.sh").string());
  const Hunted hunted(
      Workspace(), {"--cmd", "bash " + script + " state 3 {}", "--timeout", "0.4", "--jobs", "1"},
      60);
  EXPECT_EQ(hunted.status, 0) << hunted.json.dump();
  EXPECT_THAT(hunted.json["warnings"].dump(), HasSubstr("busy machine"));
}

TEST(Stall, OfOneRunCostsNoAnswer) {
  const Workspace here;
  const Hunted hunted(here, {"--cmd", troubled(here, "[ $run = 20 ] && sleep 60"), "--jobs", "1",
                             "--timeout", "1"});
  EXPECT_TRUE(hunted.is_clean());
  EXPECT_THAT(hunted.json["warnings"].dump(), HasSubstr("busy machine"));
}

// Only the control tells these two apart: the file's own runs never end in either.
TEST(Stall, IsToldFromAHangByTheControl) {
  const auto check = [](const std::string& others) {
    const Workspace here;
    here.write("f.cnf", "p cnf 7 1\n1 2 7 0\n");
    const std::string lines = "grep -q '^1 2 7 0' $1 && touch stalled && sleep 60\n" + others;
    return here.run({"check", "--cmd", troubled(here, lines), "--timeout", "0.2", "f.cnf"});
  };
  EXPECT_EQ(check("").status, 1);
  const Ran stalled = check("[ -e stalled ] && rm stalled && sleep 60");
  EXPECT_EQ(stalled.status, 0);
  EXPECT_THAT(stalled.out, HasSubstr("inconclusive"));
}

TEST(Trouble, ACrashThatNeverRepeatsIsOnlyAWarning) {
  const Workspace here;
  const Hunted hunted(here,
                      {"--cmd", troubled(here, "[ $run = 20 ] && kill -BUS $$"), "--jobs", "1"});
  EXPECT_EQ(hunted.status, 0);
  EXPECT_THAT(hunted.json["warnings"].dump(), AllOf(HasSubstr("no repeat"), HasSubstr("signal")));
}

TEST(Trouble, ACrashThatRepeatsNowAndThenIsFlaky) {
  const Workspace here;
  const std::string lines = "[ $run -ge 20 -a $((run % 5)) = 0 ] && kill -BUS $$";
  const Hunted hunted(here, {"--cmd", troubled(here, lines), "--jobs", "1", "--first"});
  ASSERT_THAT(hunted.faults(), ElementsAre("crash"));
  EXPECT_EQ(hunted.json["findings"][0]["flaky"], true);
}

TEST(Trouble, ThatMakesEveryRunFailIsOurError) {
  const Workspace here;
  const std::string lines = "[ $run -ge 20 ] && { echo No space left on device >&2; exit 1; }";
  const Hunted hunted(here, {"--cmd", troubled(here, lines), "--jobs", "1"});
  EXPECT_EQ(hunted.status, 2);
  EXPECT_THAT(hunted.notes, AllOf(HasSubstr("has answered before"), HasSubstr("No space left")));
}

TEST(Trouble, ALackOfMemoryOnALargeFileIsNoFault) {
  const Workspace here;
  here.write("f.cnf", "p cnf 700 1\n1 2 700 0\n");
  const std::string lines = "grep -q 'cnf 700' $1 && kill -KILL $$";
  const Ran ran = here.run({"check", "--cmd", troubled(here, lines), "f.cnf"});
  EXPECT_EQ(ran.status, 0);
  EXPECT_THAT(ran.out, AllOf(HasSubstr("lack of memory"), HasSubstr("inconclusive")));
}

// A limit on the size of files stands in for a full disk.
TEST(FullDisk, UnderAProofIsOurErrorAndNoBadProof) {
  const Workspace here;
  here.write("f.cnf", to_dimacs(search::pigeonhole_formula(7)));
  const Ran ran = here.shell(
      "ulimit -f 32; sataudit check --cmd 'env --ignore-signal=XFSZ cadical -q {} {proof}' f.cnf");
  EXPECT_EQ(ran.status, 2);
  EXPECT_THAT(ran.err, HasSubstr("ulimit -f"));
  EXPECT_FALSE(std::filesystem::exists(here.path("sataudit-out/counterexamples")));
}

TEST(FullDisk, UnderTheArchiveLosesNoCounterexample) {
  const Workspace here;
  Random random(1);
  const std::string formula = to_dimacs(search::uniform_formula(random, 20, 200));
  here.write("f.cnf", formula);
  const auto cramped = [&](const std::string& words) {
    return here.shell("(ulimit -f 0; sataudit " + words + "; echo status $?) | cat").out;
  };
  EXPECT_THAT(cramped("hunt gubin-basic --cases 20000 --first"),
              AllOf(HasSubstr("p cnf"), HasSubstr("could not be stored"), HasSubstr("status 1")));
  const std::string check = "check consistency --param k=2 f.cnf";
  EXPECT_THAT(cramped(check), HasSubstr(formula));
  EXPECT_THAT(cramped(check + " --json"), HasSubstr(R"("formula": "p cnf 20 200)"));
}

// Where the condition holds of its $n variables, the solver takes a second.
Ran check_with_slow_option(const std::string& condition, const std::string& formula) {
  const Workspace here;
  here.write("options", "--a\n--b\n--c\n");
  here.write("solver", "read p c n m <$1; [ " + condition + " ] && sleep 1; exec picosat $1\n");
  for (const char* name : {"f", "g", "h"})  // each draws other options
    here.write(fmt::format("set/{}.cnf", name), fmt::format("{}{} 0\n", formula, name[0] - 'a'));
  return here.run({"check", "--cmd", "sh solver {} {options}", "--solver-options", "options",
                   "--timeout", "0.3", "set", "--jobs", "3"});
}

TEST(SlowOptions, AreNoFaultUnderTheUsersLimit) {
  const Ran ran = check_with_slow_option("$n = 30 -a $# -gt 1", "p cnf 30 1\n1 30 ");
  EXPECT_EQ(ran.status, 0) << ran.out;
  EXPECT_THAT(ran.err, HasSubstr("only the drawn options"));
  EXPECT_EQ(check_with_slow_option("$n = 30", "p cnf 30 1\n1 30 ").status, 1);
}

TEST(SlowOptions, AreNoFaultInAHuntButAHangIs) {
  const auto hunted = [](const std::string& seconds) {
    const Workspace here;
    here.write("options", "--slow\n");
    here.write("solver", "[ $2 ] && grep -q '^0' $1 && sleep " + seconds + "; exec picosat $1\n");
    return Hunted(here,
                  {"--cmd", "sh solver {} {options}", "--solver-options", "options", "--timeout",
                   "0.3", "--first", "--family", "degenerate"},
                  60);
  };
  const Hunted slow = hunted("0.6");
  EXPECT_THAT(slow.faults(), IsEmpty());
  EXPECT_GT(slow.json["answers"]["unknown"], 0);
  const Hunted hung = hunted("600");
  ASSERT_EQ(hung.faults().size(), 1U);
  EXPECT_EQ(hung.json["findings"][0]["options"], Json{"--slow"});
}

TEST(ForeignEntry, PassesOnOnlyTheOptionsThatTheUserAllows) {
  const Workspace here;
  here.write("options", "--chrono=1\n");
  const Hunted first(here,
                     {"--cmd", "mock_solver option {} {options}", "--solver-options", "options"});
  here.shell("sed -i 's|\"--chrono=1\"|\"-dimacs=notes.txt\"|' " +
             first.json["findings"][0]["path"].get<std::string>() + "/finding.json");
  here.write("notes.txt", "mine");
  here.write("options", "-luby\n");
  const std::string command = "minisat {options} {}";
  EXPECT_EQ(Hunted(here, {"--cmd", command, "--solver-options", "options"}, 1).json["replayed"], 1);
  EXPECT_THAT(here.run({"verify", "--cmd", command}).out,
              HasSubstr("unless --solver-options allows -dimacs=notes.txt"));
  EXPECT_EQ(here.read("notes.txt"), "mine");
}

// Z3 would take a gigabyte.
TEST(HugeFormula, IsJudgedInLittleMemory) {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  GTEST_SKIP() << "a sanitizer takes memory of its own";
#endif
  const Workspace here;
  Random random(1);
  Formula formula = search::uniform_formula(random, 150'000, 300'000);
  for (const int code : {0, 1, 2, 3})
    formula.add({Literal(1, code % 2 == 0), Literal(2, code / 2 == 0)});
  here.write("f.cnf", to_dimacs(formula));
  const Ran ran = here.shell(
      "python3 -c 'import os, resource as r; os.system(\"sataudit check --cmd picosat f.cnf\");"
      "print(\"small\" if r.getrusage(r.RUSAGE_CHILDREN).ru_maxrss < 400_000 else \"large\")'");
  EXPECT_THAT(ran.out, AllOf(HasSubstr("1 unsat"), HasSubstr("No fault"), HasSubstr("small")));
}

}  // namespace
}  // namespace sataudit::tests
