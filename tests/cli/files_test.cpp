// Users' files that are odd, or larger by their numbers than by their content.
#include "support/json.hpp"
#include "support/text.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

std::string case_file(const std::string& name) { return test_data("cases/files/" + name).string(); }

TEST(Files, MayHaveACommentInsideAClause) {
  EXPECT_EQ(Workspace().run({"solve", "dpll", case_file("comment-inside-clause.cnf")}).status, 10);
  EXPECT_EQ(parse_dimacs("1 # one\n2 // two\n3 c\n0\n", "f").formula, Formula(3, {{1, 2, 3}}));
  for (const char* typo : {"1 c 2 0\n3 0\n", "1 c2\n3 0\n"})
    EXPECT_THAT(refusal([&] { parse_dimacs(typo, "f"); }), HasSubstr("is not a literal"));
}

TEST(Files, OfUniformFormulasFoolBothDeciders) {
  for (const auto& [name, file] :
       {std::pair("mueller", "uniform-60.cnf"), std::pair("gubin-basic", "uniform-80.cnf")}) {
    const Ran ran = Workspace().run({"check", name, case_file(file), "--json"});
    EXPECT_EQ(Json::parse(ran.out)["findings"][0]["fault"], "wrong-sat") << name;
  }
}

class LittleMemory : public testing::Test {
 protected:
  void SetUp() override {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    GTEST_SKIP() << "a sanitizer needs far more address space";
#endif
    here.write("big.cnf", read_file(case_file("big-literal.cnf")));
    here.write("never", "echo s UNSATISFIABLE\n");
    here.write("always", "echo s SATISFIABLE\n");
  }

  // A byte for each variable of big.cnf would not fit.
  Ran run(const std::string& words) const {
    return here.shell("ulimit -v 200000; MALLOC_ARENA_MAX=1 sataudit " + words);
  }

  Workspace here;
};

TEST_F(LittleMemory, IsEnoughToSolveAFormulaWithAHugeVariable) {
  EXPECT_THAT(run("solve dpll big.cnf").out, testing::EndsWith("v -1 200000000 0\n"));
  EXPECT_EQ(Json::parse(run("solve dpll big.cnf --json").out)["model"], Json({-1, 200'000'000}));
  for (const char* name : {"mueller", "gubin-basic", "walksat", "consistency"})
    EXPECT_EQ(run(fmt::format("solve {} big.cnf", name)).status, 10) << name;
}

TEST_F(LittleMemory, IsEnoughToCertifyOne) {
  here.write("none.cnf", "p cnf 200000000 3\n200000000 1 0\n-1 0\n-200000000 1 0\n");
  for (const char* words :
       {"check --cmd 'sh never {}' big.cnf", "check --cmd 'sh always {}' none.cnf"}) {
    const Ran ran = run(std::string(words) + " --jobs 1 --html page.html");
    EXPECT_EQ(ran.status, 1) << ran.err;
  }
  EXPECT_THAT(run("verify --jobs 1").out, HasSubstr("2 valid, 0 invalid"));
  EXPECT_LT(here.shell("cat sataudit-out/counterexamples/*/*").out.size(), 10'000U);
  EXPECT_THAT(run("shrink --cmd 'sh always {}' none.cnf --jobs 1").out,
              HasSubstr("on 1 variable, 2 clauses"));
}

TEST_F(LittleMemory, CostsOnlyTheFileThatDoesNotFit) {
  here.shell("yes 1 0 | head -c 150000000 | gzip -1 >wide.cnf.gz");
  const Ran ran = run("check --cmd 'sh never {}' big.cnf wide.cnf.gz --jobs 1");
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.err, HasSubstr("wide.cnf.gz: out of memory"));
  EXPECT_THAT(ran.out, HasSubstr("1 finding"));
}

}  // namespace
}  // namespace sataudit::tests
