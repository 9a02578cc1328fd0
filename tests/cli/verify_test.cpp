#include "evidence/archive.hpp"
#include "support/text.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

TEST(Verify, AcceptsTheCommittedArchive) {
  const Ran ran = Workspace().run({"verify", source_folder() / "counterexamples"});
  EXPECT_EQ(ran.status, 0) << ran.out;
  for (const char* name : {"gubin-basic", "gubin-async", "gubin-triangular", "gubin-square",
                           "mueller", "dea1", "dea2", "valuation-walk", "pagnis-released"}) {
    EXPECT_THAT(ran.out, HasSubstr(name));
  }
}

TEST(Verify, NamesATamperedEntry) {
  const Workspace here;
  ASSERT_EQ(here.shell("sataudit hunt mueller --cases 5000 --first --out good").status, 1);
  const std::vector<std::pair<std::string, std::string>> tampering{
      {R"(sed -i -E '2s/^/-/; 2s/^--//' formula.cnf)", "proof.lrat, line"},
      {"sed -i '$d' formula.cnf", "formula.cnf:1:"},
      {"sed -i '$d' proof.lrat", "without deriving the empty clause"},
      {"echo '999 0 1 2 0' >proof.lrat", "proof.lrat, line 1"},
      {"rm proof.lrat", "the file is missing"},
      {"rm finding.json", "the file is missing"},
      {"rm proof.lrat; mkfifo proof.lrat", "not a plain file"},
      {R"(sed -i 's/"proof.lrat"/null/' finding.json)", "needs proof.lrat"},
      {"sed -i s/wrong-sat/wrong-unsat/ finding.json", "needs model.txt"},
      {"sed -i s/wrong-sat/crash/ finding.json", "the replay shows no fault"},
      {"sed -i 's/mueller/dpll/; /tuples/d' finding.json", "the replay shows no fault"},
      {R"(sed -i 's/"format": 1/"format": 2/' finding.json)", "format"}};
  for (const auto& each : tampering) {
    const Ran ran = here.shell("rm -rf bad; cp -r good bad; (cd bad/counterexamples/*; " +
                               each.first + "); sataudit verify bad");
    EXPECT_EQ(ran.status, 1) << each.first;
    EXPECT_THAT(ran.out, testing::AllOf(HasSubstr("INVALID bad/counterexamples/mueller-wrong-sat"),
                                        HasSubstr(each.second)))
        << each.first;
  }
}

TEST(Verify, AcceptsAnEntryThatWasSavedAgainOnWindows) {
  const Ran ran = Workspace().shell(
      "sataudit hunt --cmd 'echo SAT' --cases 5 --first >log; cd sataudit-out/counterexamples/*;"
      "for f in *; do sed 's/$/\\r/' $f | iconv -t UTF-16 >wide; mv wide $f; done; sataudit verify "
      ".");
  EXPECT_THAT(ran.out, HasSubstr("1 valid, 0 invalid"));
}

TEST(Verify, RunsNoRecordedCommand) {
  const Workspace here;
  const std::string solver = "sh -c 'touch ran; echo UNSAT'";
  ASSERT_EQ(here.run({"hunt", "--cmd", solver, "--cases", "5"}).status, 1);
  std::filesystem::remove(here.path("ran"));
  EXPECT_EQ(here.run({"verify"}).status, 0);
  EXPECT_EQ(here.shell("sataudit show sataudit-out && sataudit merge sataudit-out --out all && "
                       "sataudit hunt --cmd picosat --cases 1")
                .status,
            0);
  EXPECT_FALSE(std::filesystem::exists(here.path("ran")));
  EXPECT_EQ(here.run({"verify", "--cmd", solver}).status, 0);
  EXPECT_EQ(here.run({"verify", "--cmd", "picosat"}).status, 1);
}

TEST(Archive, StoresAFindingOnceUpToRenaming) {
  const Workspace here;
  const auto store = [&](const Formula& formula, const evidence::Minimality& minimality = {}) {
    return evidence::store(here.path(), {.target = "t",
                                         .formula = formula,
                                         .certificate = evidence::certify(formula),
                                         .minimality = minimality});
  };
  const evidence::Finding first = store(Formula(2, {{1, 2}, {-1}, {-2}}));
  const evidence::Finding again =
      store(Formula(2, {{1}, {2, -1}, {-2}}), {.fewest_variables = true});
  EXPECT_EQ(again.path, first.path);
  EXPECT_EQ(again.formula, first.formula);
  EXPECT_TRUE(evidence::load_entry(first.path).minimality.fewest_variables);
  write_file(first.path / "proof.lrat", "9 0 0\n");
  EXPECT_NE(store(first.formula).path, first.path);
}

}  // namespace
}  // namespace sataudit::tests
