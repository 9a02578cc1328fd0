// An archive as a regression suite, and the hunt's formulas as files.
#include "cnf/inputs.hpp"
#include "tests/harness/outside.hpp"

namespace sataudit::tests {
namespace {

// A solver that is wrong with the option --fast, and in a file with a tab, until it is mended.
class Regressions : public testing::Test {
 protected:
  void SetUp() override {
    here.write("solver", R"(for last; do :; done
[ -e mended ] || { [ $1 = --fast ] && grep -q cnf $last && echo s UNSATISFIABLE && exit
grep -q '	' $last && kill -SEGV $$; }
exec picosat $last
)");
    here.write("options.txt", "--fast\n");
    ASSERT_EQ(run("hunt --cases 120 --layouts --max-variables 6").status, 1);
  }

  Ran run(const std::string& command) const {
    return here.shell("sataudit " + command +
                      " --cmd 'sh solver {options} {}' --solver-options options.txt");
  }

  Workspace here;
};

TEST_F(Regressions, FailWhileTheirFaultsLiveAndPassOnceMended) {
  const std::string before = here.shell("ls -R sataudit-out").out;
  EXPECT_EQ(run("replay sataudit-out --junit r.xml").status, 1);
  EXPECT_THAT(here.read("r.xml"), HasSubstr(R"(tests="2" failures="2")"));
  EXPECT_EQ(here.shell("ls -R sataudit-out").out, before);

  const Ran checked = run("check sataudit-out/counterexamples --out other");
  EXPECT_THAT(checked.out, HasSubstr("2 findings"));
  EXPECT_EQ(checked.err, "");

  here.write("mended", "");
  EXPECT_EQ(run("replay sataudit-out --junit r.xml").status, 0);
  EXPECT_THAT(here.read("r.xml"),
              testing::AllOf(HasSubstr(R"(tests="2" failures="0")"), Not(HasSubstr("skipped"))));
  EXPECT_EQ(run("hunt --cases 1 --junit h.xml").status, 0);
  EXPECT_THAT(here.read("h.xml"), HasSubstr(R"(name="the archive is replayed"></testcase>)"));

  const Ran without = here.run({"replay", "sataudit-out", "--cmd", "sh solver {}"});
  EXPECT_EQ(without.status, 2);
  EXPECT_THAT(without.err, HasSubstr("needs --fast"));
}

TEST(Replay, RunsABuiltInAlgorithmAndReportsADamagedEntry) {
  const Workspace here;
  here.shell("mkdir a; cp -r " + shell_word((source_folder() / "counterexamples").string()) +
             "/gubin-basic-* a");
  EXPECT_EQ(here.run({"replay", "a", "gubin-basic"}).status, 1);
  EXPECT_EQ(here.run({"replay", "a", "dpll"}).status, 0);
  EXPECT_EQ(here.shell("rm a/*7v14c*/formula.cnf; sataudit replay a dpll").status, 2);
  EXPECT_THAT(here.run({"replay", "absent", "dpll"}).err, HasSubstr("no such folder"));
}

TEST(RenamedSolver, StoresNoFormulaTwice) {
  const Workspace here;
  for (const std::string name : {"old", "new"}) {
    here.write(name, "echo s SATISFIABLE\n");
    EXPECT_THAT(here.run({"hunt", "--cmd", "sh " + name + " {}", "--cases", "3"}).out,
                HasSubstr("Repeat: sataudit solve --cmd 'sh " + name));
  }
  EXPECT_EQ(here.shell("ls sataudit-out/counterexamples | wc -l").out, "1\n");
}

TEST(Generate, WritesTheSameFilesForTheSameOptions) {
  const Workspace here;
  const std::string generate = "sataudit generate --cases 40 --max-variables 9 --input 3cnf ";
  EXPECT_EQ(here.shell(generate + "a; " + generate + "b; diff -r a b").status, 0);
  EXPECT_EQ(here.shell(generate + "c --seed 2; diff -r a c").status, 1);
  const std::vector<Formula> formulas = read_formulas(here.path("a"));
  EXPECT_EQ(formulas.size(), 40U);
  for (const Formula& formula : formulas) {
    EXPECT_TRUE(has_form(formula, Form::three));
    EXPECT_LE(formula.variables(), 9);
  }
}

TEST(Generate, WritesSequencesOfCalls) {
  const Workspace here;
  ASSERT_EQ(here.run({"generate", "calls", "--calls", "--cases", "20"}).status, 0);
  for_each_input(here.path("calls"), Strictness::normal, [](const Input& input) {
    EXPECT_GT(std::ranges::count(input.calls, Call::Kind::solve, &Call::kind), 1) << input.error;
    return true;
  });
}

}  // namespace
}  // namespace sataudit::tests
