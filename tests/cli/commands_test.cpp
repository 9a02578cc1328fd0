// The commands as a user meets them.
#include "support/json.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

TEST(Usage, AMistypedNameGetsTheNearest) {
  const Workspace here;
  const std::vector<std::pair<std::string, std::string>> slips{
      {"hnut dpll", "hunt"},
      {"hunt muller", "mueller"},
      {"hunt dpll --tme 1", "--time"},
      {"hunt dpll --family parit", "parity"},
      {"audit gubn", "gubin"},
      {"audit --claim gubin.snd", "gubin.sound"},
      {"hunt mueller --param tuple=pairs", "tuples"},
      {"hunt dpll --time soon", "--time takes a number"},
      {"hunt dpll --shard 3/2", "shard"},
      {"hunt dpll --batch", "needs --cmd"},
      {"hunt --cmd no-such-solver", "cannot start"},
      {"hunt dpll --out /dev/null/x", "not a folder"},
      {"verify nowhere", "no such folder"}};
  for (const auto& slip : slips) {
    const Ran ran = here.shell("sataudit " + slip.first);
    EXPECT_EQ(ran.status, 2) << slip.first;
    EXPECT_THAT(ran.err, HasSubstr(slip.second)) << slip.first;
    EXPECT_EQ(ran.out, "") << slip.first;
  }
}

TEST(Usage, EveryCommandHasHelpWithExamplesAndIsInTheManual) {
  const Workspace here;
  const std::string manual = here.run({"--manual"}).out;
  for (const std::string command : {"audit", "list", "solve", "check", "hunt", "shrink", "minimum",
                                    "scale", "verify", "show", "merge"}) {
    EXPECT_THAT(here.run({command, "--help"}).out, HasSubstr("Examples:\n  sataudit " + command));
    EXPECT_THAT(manual, HasSubstr(".SS \\&" + command));
  }
}

TEST(Solve, ConvertsTheFormulaAndMapsTheModelBack) {
  const Workspace here;
  const Ran ran = here.run({"solve", "--cmd", "picosat {}", "--input", "exact-3cnf", "-"},
                           "p cnf 4 4\n1 2 3 4 0\n-1 0\n-2 0\n-3 0\n");
  EXPECT_EQ(ran.status, 10);
  EXPECT_EQ(ran.out, "s SATISFIABLE\nv -1 -2 -3 4 0\n");
  EXPECT_THAT(ran.err, HasSubstr("converted"));
  EXPECT_THAT(here.run({"solve", "dpll", "-"}, "p cnf 3 1\n2 0\n").out, HasSubstr("v -1 2 -3 0\n"));
}

TEST(Solve, TracesAndCountsTheLoops) {
  const Ran ran = Workspace().run({"solve", "gubin-basic", "-", "--literal", "--trace"},
                                  "p cnf 1 2\n1 0\n-1 0\n");
  EXPECT_EQ(ran.status, 20);
  EXPECT_THAT(ran.out, HasSubstr("c iteration 1: 0 true elements"));
  EXPECT_THAT(ran.out, HasSubstr("c iterations 2\nc depletions 8\nc steps 16\n"));
}

TEST(Solve, RefusesWhatCannotFitAndStopsAtTheTimeout) {
  const Workspace here;
  EXPECT_THAT(here.run({"solve", "mueller", "-"}, "p cnf 100000 1\n1 2 3 0\n").err,
              HasSubstr("GiB of memory"));
  const Ran ran =
      here.run({"solve", "mueller", "-", "--literal", "--timeout", "0.1"}, "p cnf 40 1\n1 2 3 0\n");
  EXPECT_EQ(ran.status, 0);
  EXPECT_THAT(ran.out, HasSubstr("s UNKNOWN"));
}

TEST(Check, ReportsABadFileAndRunsTheRest) {
  const Workspace here;
  here.write("set/bad.cnf", "p cnf 1 2\n1 0\n");
  here.write("set/good.cnf", "p cnf 1 2\n1 0\n-1 0\n");
  const Ran right = here.run({"check", "dpll", "set", "--json"});
  EXPECT_EQ(right.status, 2);
  EXPECT_THAT(right.err, HasSubstr("set/bad.cnf:1:"));
  EXPECT_EQ(Json::parse(right.out)["answers"]["unsat"], 1);
  const Ran wrong = here.run({"check", "--cmd", "echo SAT", "set", "--json", "--junit", "j.xml"});
  EXPECT_EQ(wrong.status, 1);
  EXPECT_EQ(Json::parse(wrong.out)["findings"][0]["fault"], "wrong-sat");
  EXPECT_THAT(here.read("j.xml"), HasSubstr(R"(tests="2" failures="1" errors="1")"));
  EXPECT_EQ(here.run({"shrink", "dpll", "set/good.cnf"}).status, 0);
}

TEST(Check, MeetsThePublicFiles) {
  if (public_data().empty()) GTEST_SKIP() << "no public data";
  const Workspace here;
  const std::filesystem::path satlib = public_data() / "satlib";
  const Json all = Json::parse(
      here.run({"check", "dpll", satlib / "uf20-91.tar.gz", satlib / "uuf50-218.tar.gz", "--json"})
          .out);
  EXPECT_EQ(all["answers"], (Json{{"sat", 1000}, {"unsat", 1000}, {"unknown", 0}}));
  EXPECT_TRUE(all["findings"].empty());
  const Ran parity = here.run({"check", "--cmd", "echo SAT", satlib / "dubois.tar.gz", "--json"});
  EXPECT_EQ(Json::parse(parity.out)["findings"].size(), 12U);
  EXPECT_THAT(parity.err, HasSubstr("lacks its closing 0"));
  const Json shrunk =
      Json::parse(here.run({"shrink", "gubin-basic", satlib / "pret60_25.cnf", "--json"}).out);
  EXPECT_EQ(shrunk["findings"][0]["fault"], "wrong-sat");
  EXPECT_LE(shrunk["findings"][0]["clauses"], 16);
}

TEST(RealSolvers, RaiseNoFalseAlarm) {
  for (const char* command : {"minisat {}", "minisat {} /dev/stdout", "picosat", "picosat --all {}",
                              "cadical {}", "z3 -dimacs {}"}) {
    const Ran ran = Workspace().run({"hunt", "--cmd", command, "--cases", "40", "--json"});
    EXPECT_EQ(ran.status, 0) << command << ran.out << ran.err;
    EXPECT_EQ(Json::parse(ran.out)["answers"]["unknown"], 0) << command;
  }
}

TEST(UsersText, StaysTextEverywhere) {
  const Workspace here;
  const std::string command =
      R"(sh -c 'cat; printf "$0"; kill -SEGV $$' '<script>&\033[2J ``` \\input{x} $_%%\377')";
  const Ran ran =
      here.run({"hunt", "--cmd", command, "--cases", "1", "--html", "h.html", "--junit", "j.xml"});
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.out, Not(HasSubstr("\x1b")));
  EXPECT_THAT(here.read("h.html"),
              testing::AllOf(HasSubstr("&lt;script&gt;"), Not(HasSubstr("<script"))));
  EXPECT_EQ(here.shell("python3 -c 'import xml.dom.minidom as m; m.parse(\"j.xml\")'").status, 0);
  EXPECT_THAT(here.run({"show", "sataudit-out", "--format", "latex"}).out,
              testing::AllOf(HasSubstr("input\\{x\\} \\$\\_"), Not(HasSubstr("\\input{"))));
  EXPECT_THAT(here.run({"show", "sataudit-out", "--format", "markdown"}).out, HasSubstr("````\n"));
  EXPECT_THAT(here.run({"show", "sataudit-out"}).out, Not(HasSubstr("\x1b")));
}

}  // namespace
}  // namespace sataudit::tests
