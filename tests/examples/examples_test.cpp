#include "support/json.hpp"
#include "support/text.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/installed.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

std::string example_path(const std::string& name) {
  return shell_word((source_folder() / "examples" / name).string());
}

TEST(PythonExample, IsCaughtPlainAndInBatch) {
  const Workspace here;
  // It starts hundreds of times, and -S spares it the search for packages.
  const std::string solver = "python3 -S " + example_path("solver.py");
  const Json found = Json::parse(
      here.run({"hunt", "--cmd", solver + " --batch", "--batch", "--cases", "300", "--json"}).out);
  ASSERT_EQ(found["findings"].size(), 1U);
  EXPECT_EQ(found["findings"][0]["fault"], "wrong-unsat");
  EXPECT_LE(found["findings"][0]["clauses"], 6);
  EXPECT_EQ(here.run({"verify", "--cmd", solver + " {}"}).status, 0);
  EXPECT_EQ(here.run({"hunt", "--cmd", solver, "--cases", "1", "--first"}).status, 1);
  EXPECT_EQ(here.run({"hunt", "--cmd", solver + " --fixed --batch", "--batch", "--cases", "500",
                      "--max-variables", "30"})
                .status,
            0);
}

TEST_F(InstalledPackage, BuildsTheAssertionExample) {
  const Ran ran = build_and_run(source_folder() / "examples/assertion", "solver_test");
  EXPECT_THAT(ran.out, HasSubstr("PASSED  ] 3 tests")) << ran.err;
  EXPECT_EQ(ran.status, 0);
}

TEST_F(InstalledPackage, BuildsTheRecipesWhichCatchTheirPlantedFaults) {
  setenv("RC_PARAMS", "seed=1", 1);
  const Ran ran =
      build_and_run(source_folder() / "examples/recipes", "recipes; built/recipes --faulty");
  unsetenv("RC_PARAMS");
  EXPECT_EQ(ran.status, 3) << ran.out << ran.err;
  EXPECT_THAT(ran.err, testing::ContainsRegex("(OK, passed 100 tests.*){3}(Falsifiable.*){3}"));
}

TEST_F(InstalledPackage, BuildsTheNewPaperExample) {
  const Ran ran = build_and_run(source_folder() / "examples/new_paper", "new_paper");
  EXPECT_THAT(ran.out, HasSubstr("narrow.decides  refuted")) << ran.err;
  EXPECT_LT(
      std::ranges::count(read_file(source_folder() / "examples/new_paper/new_paper.cpp"), '\n'),
      100);
}

TEST(SetUpScript, NamesThePackageThatIsNotToBeHad) {
  const Workspace here;
  here.write("bin/dpkg-query", "#!/bin/sh\n");
  here.write("bin/sudo", "#!/bin/sh\nexec \"$@\"\n");
  here.write("bin/apt-get", "#!/bin/sh\necho \"$@\" >>asked\n");
  here.write("bin/apt-cache", "#!/bin/sh\n[ $2 = \"$ABSENT\" ] || echo $2 Packages\n");
  const std::string setup =
      "PATH=$PWD/bin:$PATH " + shell_word((source_folder() / "scripts/setup").string());
  const Ran refused = here.shell("chmod +x bin/*; ABSENT=libcadical-dev " + setup);
  EXPECT_EQ(refused.status, 2);
  EXPECT_THAT(refused.err, HasSubstr("offers no package libcadical-dev."));
  EXPECT_THAT(here.read("asked"), Not(HasSubstr("install")));
  EXPECT_EQ(here.shell("ABSENT=libnauty2-dev " + setup).status, 0);
  EXPECT_THAT(here.read("asked"), HasSubstr(" libnauty-dev "));
}

}  // namespace
}  // namespace sataudit::tests
