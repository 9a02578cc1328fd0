// From a finding to its line.
#include "tests/harness/inside.hpp"

namespace sataudit::tests {
namespace {

void expect_two_crashes(const Inside& here) {
  std::vector<std::string> words = Inside::target("crashes");
  words.insert(words.end(), {"--input", "3cnf"});
  const Hunted hunted(here, words, 120);
  std::map<int, std::string> stacks;
  for (const Json& finding : hunted.json["findings"]) {
    EXPECT_EQ(finding["clauses"], 1);
    EXPECT_EQ(finding["blame"][0], finding["stack"][0]);
    for (const Json& frame : finding["stack"])
      stacks[finding["stack"][0]["line"]] += frame["function"].get<std::string>() + " ";
  }
  EXPECT_EQ(stacks, (std::map<int, std::string>{
                        {here.line_with("first crash"), "weigh_binary weigh main "},
                        {here.line_with("second crash"), "weigh_ternary weigh main "}}))
      << hunted.json.dump();
}

TEST(Diagnosis, TellsCrashesApartByTheirStacks) { expect_two_crashes(Inside("sataudit cc gcc")); }

TEST(DiagnosisByGdb, TellsCrashesApartInAProgramThatWasBuiltPlainly) {
  expect_two_crashes(Inside("gcc -g"));
}

TEST(Diagnosis, BlamesTheFunctionOfAWrongAnswerAndShowsANeighbourThatPasses) {
  const Inside here;
  const Hunted hunted(here, Inside::target("drops"), 300);
  ASSERT_THAT(hunted.faults(), testing::ElementsAre("wrong-unsat"));
  const Json& finding = hunted.json["findings"][0];
  EXPECT_EQ(finding["blame"][0]["file"], here.path("inside.c").string());
  EXPECT_THAT(finding["blame"].dump(), HasSubstr("\"shorten\""));
  EXPECT_THAT(finding["blame"].dump(), Not(HasSubstr("\"never_called\"")));

  const std::string entry = finding["path"];
  EXPECT_EQ(finding["debug"], "./inside " + entry + "/formula.cnf drops");
  EXPECT_EQ(here.shell(finding["debug"]).status, 20);
  EXPECT_EQ(here.read(entry + "/passing.cnf"), finding["nearest_passing"]["text"]);
  EXPECT_EQ(here.shell("./inside " + entry + "/passing.cnf drops").status, 10);
  EXPECT_THAT(here.run({"show", entry}).out,
              testing::AllOf(HasSubstr("A hint: "), HasSubstr(" in shorten\n"),
                             HasSubstr("It passes with")));
}

TEST(Diagnosis, BlamesTheLoopOfAHang) {
  const Inside here;
  std::vector<std::string> words = Inside::target("hangs");
  words.insert(words.end(), {"--timeout", "0.3", "--first", "--input", "exact-3cnf"});
  const Hunted hunted(here, words);
  ASSERT_THAT(hunted.faults(), testing::ElementsAre("timeout"));
  EXPECT_THAT(hunted.json["findings"][0]["blame"].dump(), HasSubstr("\"weigh_ternary\""));
}

TEST(Diagnosis, GivesThePythonLineOfACrashAndTheCommandForStandardInput) {
  const Workspace here;
  here.write("script.py", R"(import sys
def first(words):
    return words[7]
words = sys.stdin.read().split()
first(words)
print("s UNKNOWN")
)");
  here.write("f.cnf", "p cnf 1 1\n1 0\n");
  const Ran ran = here.run({"check", "f.cnf", "--cmd", "python3 script.py", "--reads", "stdin",
                            "--sat-pattern", "s SAT", "--unsat-pattern", "s UNSAT"});
  EXPECT_THAT(ran.out, HasSubstr("The stack of the crash:\n    script.py:3 in first\n"
                                 "    script.py:5 in <module>\n"))
      << ran.err;
  EXPECT_THAT(ran.out, testing::ContainsRegex("Debug:  python3 script.py < [^ ]*/formula.cnf\n"));
}

TEST(Observing, AccusesNoSolverOfWhatOnlyObservedRunsShow) {
  const Inside here;
  const Hunted hunted(here, Inside::target("shy"), 200);
  EXPECT_THAT(hunted.faults(), testing::IsEmpty());
  EXPECT_EQ(hunted.json["conclusive"], false);
  EXPECT_THAT(hunted.json["warnings"].dump(),
              testing::AllOf(HasSubstr("no finding: wrong-sat on case"), HasSubstr("--blind")));
}

TEST(Observing, AccusesNoScriptThatCannotBeRewritten) {
  const Workspace here;
  here.write("program/__main__.py",
             "import os, sys\nos.execvp('picosat', ['picosat', sys.argv[1]])\n");
  const Hunted hunted(here, {"--cmd", "python3 -S program {}"});
  EXPECT_THAT(hunted.faults(), testing::IsEmpty());
  EXPECT_EQ(hunted.json["conclusive"], true) << hunted.json.dump();
}

}  // namespace
}  // namespace sataudit::tests
