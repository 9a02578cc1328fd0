// Proofs, options and layouts, from a hunt to an entry and back.
#include "cnf/layout.hpp"
#include "properties/draw.hpp"
#include "tests/harness/outside.hpp"

namespace sataudit::tests {
namespace {

using testing::ElementsAre;

TEST(Proofs, ABadOneIsShrunkArchivedAndCheckedAgain) {
  const Workspace here;
  const std::string command = "mock_solver bad-proof {} {proof}";
  const Hunted hunted(here, {"--cmd", command, "--junit", "j.xml", "--shard", "1/1"});
  ASSERT_THAT(hunted.faults(), ElementsAre("bad-proof"));
  EXPECT_LE(hunted.json["findings"][0]["clauses"], 4);
  EXPECT_THAT(here.read("j.xml"), HasSubstr(R"(<failure type="bad-proof")"));
  EXPECT_THAT(here.run({"verify", "--cmd", command}).out, HasSubstr("fails at step 1, replayed"));
  here.shell("cp -r sataudit-out only; rm -r only/counterexamples; sataudit merge only --out all");
  EXPECT_THAT(here.run({"verify", "all"}).out, HasSubstr("1 valid"));
  here.write(hunted.json["findings"][0]["path"].get<std::string>() + "/solver.proof",
             "1 0\n-1 0\n2 0\n-2 0\n");
  EXPECT_THAT(here.run({"verify"}).out, HasSubstr("solver.proof checks"));
}

TEST(Proofs, AreCheckedWhenTheAnswerIsSatisfiableToo) {
  const Workspace here;
  here.write("solver",
             "picosat -R $2 $1; s=$?; [ $s = 10 ] && printf '1 0\\n-1 0\\n' >>$2; exit $s\n");
  EXPECT_THAT(Hunted(here, {"--cmd", "sh solver {} {proof}", "--first"}).faults(),
              ElementsAre(testing::StartsWith("bad-proof")));
}

TEST(Proofs, OfRealSolversRaiseNoAlarm) {
  for (const char* command :
       {"cadical -q {} {proof}", "cadical -q --no-binary {} {proof}", "picosat -R {proof} {}"}) {
    const Hunted hunted(Workspace(), {"--cmd", command}, 150);
    EXPECT_TRUE(hunted.is_clean()) << command;
    EXPECT_EQ(hunted.json["proofs_checked"], 150) << command;
  }
}

TEST(Proofs, InAnotherFormatOrNoneAreAnErrorOfSetUp) {
  for (const auto& [writes, said] :
       {std::pair("echo o 1 1 2 3 0 >$2", "FRAT"), std::pair(":", "writes nothing")}) {
    const Workspace here;
    here.write("solver", std::string(writes) + "; exec picosat $1\n");
    const Hunted hunted(here, {"--cmd", "sh solver {} {proof}"});
    EXPECT_EQ(hunted.status, 2);
    EXPECT_THAT(hunted.notes, HasSubstr(said));
  }
}

TEST(Options, AreShrunkWithTheFormulaAndReplayed) {
  const Workspace here;
  here.write("options", "--chrono=0|1\n--elimint=1..1000\n--flag\n");
  const std::string command = "mock_solver option {} {options}";
  const Hunted hunted(here, {"--cmd", command, "--solver-options", "options"});
  ASSERT_THAT(hunted.faults(), ElementsAre("wrong-unsat"));
  EXPECT_EQ(hunted.json["findings"][0]["options"], Json{"--chrono=1"});
  EXPECT_EQ(hunted.json["findings"][0]["clauses"], 4);
  const std::string entry = hunted.json["findings"][0]["path"];
  EXPECT_EQ(here.shell(Json::parse(here.run({"show", entry, "--json"}).out)["command"]).status, 20);
  EXPECT_THAT(here.run({"verify", "--cmd", command, "--solver-options", "options"}).out,
              HasSubstr("replayed\n1 valid"));
  EXPECT_THAT(Hunted(here, {"--cmd", command, "--solver-options", "options"}, 1).faults(),
              ElementsAre("wrong-unsat"));
  here.shell("sed -i 's|\"--chrono=1\"|\"/etc/passwd\"|' " + entry + "/finding.json");
  EXPECT_THAT(here.run({"verify", "--cmd", command}).out, HasSubstr("is not an option"));
}

TEST(Options, ThatAreRefusedOrChangeTheOutputAreNoFault) {
  const Workspace here;
  here.write("options", "--no-such-thing\n-n\n--chrono=0..9\n--version\n--elimint=1..2e9\n");
  const Hunted hunted(here,
                      {"--cmd", "cadical {options} {} {proof}", "--solver-options", "options"}, 60);
  EXPECT_TRUE(hunted.is_clean());
  EXPECT_THAT(hunted.json["warnings"].dump(),
              testing::AllOf(HasSubstr(": --no-such-thing"), HasSubstr(": -n")));
  EXPECT_THAT(hunted.notes, HasSubstr("output or rules: --version"));
  EXPECT_EQ(Hunted(here, {"--cmd", "cadical {options} {}"}).status, 2);
  EXPECT_EQ(Hunted(here, {"--cmd", "cadical {}", "--solver-options", "options"}).status, 2);
}

TEST(Options, OfAnotherSolversEntryAccuseNoOneWhoRefusesThem) {
  const Workspace here;
  here.write("options", "--chrono=1\n");
  ASSERT_EQ(
      Hunted(here, {"--cmd", "mock_solver option {} {options}", "--solver-options", "options"})
          .status,
      1);
  here.write("options", "--plain\n");
  EXPECT_TRUE(
      Hunted(here, {"--cmd", "picosat {options} {}", "--solver-options", "options"}).is_clean());
}

TEST(Options, AreVettedOnASolverThatNeverSaysUnsatisfiable) {
  const Workspace here;
  here.write("options", "--no-such-thing\n");
  here.write(
      "solver",
      "[ $2 ] && { echo invalid option; exit 1; }; picosat $1 | sed s/UNSATISFIABLE/UNKNOWN/\n");
  EXPECT_EQ(Hunted(here, {"--cmd", "sh solver {} {options}", "--solver-options", "options"}).status,
            0);
}

TEST(Proofs, OfAConvertedFileBelongToTheConvertedFormula) {
  const Workspace here;
  here.write("f.cnf", "p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n");
  EXPECT_EQ(here.run({"check", "--cmd", "mock_solver bad-proof {} {proof}", "--input", "exact-3cnf",
                      "f.cnf"})
                .status,
            1);
  EXPECT_THAT(here.run({"verify"}).out, HasSubstr("3v8c"));
}

TEST(Layouts, KeepTheFormulaAndAreRecognised) {
  EXPECT_TRUE(properties::holds(500, [] {
    const Formula formula = *gen::formula(Form::cnf, 8);
    Layout layout = *rc::gen::container<Layout>(3, rc::gen::elementOf(well_formed_traits()));
    RC_ASSERT(parse_dimacs(lay_out(formula, layout), "").formula == formula);
    RC_ASSERT(lay_out(formula, {}) == to_dimacs(formula));
  }));
  const Formula formula(3, {{1, 2, 3}, {-1, 2}, {-3}});
  for (const std::string& trait : well_formed_traits())
    EXPECT_THAT(layout_of(lay_out(formula, {trait}), formula), testing::Contains(trait));
  EXPECT_THAT(layout_of(to_dimacs(formula), formula), testing::IsEmpty());
}

TEST(Layouts, AHuntNamesTheOneTraitAndListsARefusal) {
  for (const std::string trait : {"header-in-comment", "blank-line", "across-lines"}) {
    const Workspace here;
    const std::string command = "mock_solver " + trait + " {}";
    EXPECT_TRUE(Hunted(here, {"--cmd", command}).is_clean());
    const Hunted hunted(here, {"--cmd", command, "--layouts", "--first"}, 200);
    ASSERT_EQ(hunted.faults().size(), 1U) << trait;
    EXPECT_THAT(hunted.json["findings"][0]["layout"].get<Layout>(),
                ElementsAre(HasSubstr(trait == "blank-line" ? "blank" : trait)));
    EXPECT_THAT(here.run({"verify", "--cmd", command}).out, HasSubstr("replayed\n1 valid"))
        << trait;
  }
  const Hunted refusing(Workspace(), {"--cmd", "mock_solver mid-comment {}", "--layouts"}, 100);
  EXPECT_TRUE(refusing.is_clean());
  EXPECT_EQ(refusing.json["warnings"],
            Json{"the solver does not take files with the trait mid-comment"});
}

TEST(Layouts, ARefusalThatEasyFormulasDoNotShowIsOnlyListed) {
  const Workspace here;
  here.write("solver",
             "[ $(wc -l <$1) -gt 30 ] && [ -n \"$(tail -c 1 $1)\" ] && echo error && exit 1\n"
             "exec mock_solver none $1\n");
  const Hunted hunted(here, {"--cmd", "sh solver {}", "--layouts"}, 300);
  EXPECT_EQ(hunted.status, 0);
  EXPECT_EQ(hunted.json["warnings"],
            Json{"the solver does not take some files with the trait no-final-newline"});
}

TEST(Layouts, TheUsersOwnBytesAreRunToo) {
  for (const auto& file : std::filesystem::directory_iterator(test_data("cases/layouts"))) {
    const std::string name = file.path().stem();
    for (const std::string command : {"check", "shrink"}) {
      const Workspace here;
      std::vector<std::string> words{command,     "--cmd",     "mock_solver " + name + " {}",
                                     file.path(), "--lenient", "--json",
                                     "--timeout", "0.5"};
      const Ran warned = here.run(words);
      EXPECT_EQ(warned.status, 0) << name;
      EXPECT_THAT(Json::parse(warned.out)["warnings"].dump(),
                  HasSubstr("--layouts makes that a finding"))
          << name;
      words.emplace_back("--layouts");
      const Json found = Json::parse(here.run(words).out)["findings"];
      ASSERT_EQ(found.size(), 1U) << name;
      EXPECT_EQ(found[0]["layout"], Json{name == "final-newline" ? "no-final-newline" : name});
      if (command == "check")
        EXPECT_EQ(here.read(found[0]["path"].get<std::string>() + "/input.cnf"),
                  read_file(file.path()));
      EXPECT_THAT(here.run({"verify", "--cmd", words[2]}).out, HasSubstr("replayed\n1 valid"))
          << name;
    }
  }
  EXPECT_EQ(Workspace()
                .run({"check", "--cmd", "minisat {}", test_data("cases/layouts/percent.cnf"),
                      "--layouts"})
                .status,
            1);
}

}  // namespace
}  // namespace sataudit::tests
