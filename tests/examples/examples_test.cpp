#include "support/json.hpp"
#include "support/text.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

std::string example_path(const std::string& name) {
  return shell_word((source_folder() / "examples" / name).string());
}

TEST(PythonExample, IsCaughtPlainAndInBatch) {
  const Workspace here;
  const std::string solver = "python3 " + example_path("solver.py");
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

// Installs this build, and builds a copy of the example against that alone.
Ran build_and_run(const std::string& example, const std::string& program) {
  return Workspace().shell(fmt::format(
      "set -e; cp -r {} project; cmake --install {} --prefix $PWD/usr >log; test -s "
      "usr/share/man/man1/sataudit.1;"
      "cmake -S project -B built -G Ninja -DCMAKE_PREFIX_PATH=$PWD/usr >log; cmake --build built "
      ">&2; built/{}",
      example_path(example), shell_word(program_path().parent_path().string()), program));
}

class InstalledPackage : public testing::Test {
 protected:
  void SetUp() override {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    GTEST_SKIP() << "a sanitized library does not link into a plain project";
#endif
  }
};

TEST_F(InstalledPackage, BuildsTheAssertionExample) {
  const Ran ran = build_and_run("assertion", "solver_test");
  EXPECT_THAT(ran.out, HasSubstr("PASSED  ] 2 tests")) << ran.err;
  EXPECT_EQ(ran.status, 0);
}

TEST_F(InstalledPackage, BuildsTheNewPaperExample) {
  const Ran ran = build_and_run("new_paper", "new_paper");
  EXPECT_THAT(ran.out, HasSubstr("narrow.decides  refuted")) << ran.err;
  EXPECT_LT(
      std::ranges::count(read_file(source_folder() / "examples/new_paper/new_paper.cpp"), '\n'),
      100);
}

}  // namespace
}  // namespace sataudit::tests
