// `scale --from` on the tables of tests/data/cases/tables.
#include <gmock/gmock.h>

#include "support/json.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

using testing::HasSubstr;
using testing::Not;

class ScaleFrom : public testing::Test {
 protected:
  Ran scale(const std::string& table, std::vector<std::string> options = {}) const {
    options.insert(options.begin(), {"scale", "--from", test_data("cases/tables/" + table)});
    return here.run(options);
  }

  Json fit(const std::string& table, std::vector<std::string> options = {}, int status = 0) const {
    options.emplace_back("--json");
    const Ran ran = scale(table, options);
    EXPECT_EQ(ran.status, status) << table << ": " << ran.err;
    return parse_json(ran.out, "the output");
  }

  static double exponent(const Json& json) { return json["polynomial"]["exponent"].get<double>(); }

  Workspace here;
};

TEST_F(ScaleFrom, ExponentialTimesThatWereCutOffContradictAPolynomial) {
  for (const char* table : {"runsolver.csv", "starexec.csv", "status-memout.csv",
                            "status-unknown.csv", "cap-unmarked.csv", "benchexec-n.csv"}) {
    const Json json = fit(table, {"--claim", "n^4"}, 1);
    EXPECT_EQ(json["verdict"], "contradicted") << table;
    EXPECT_NEAR(json["exponential"]["base"].get<double>(), 1.2, 0.01) << table;
    EXPECT_EQ(json["sizes"].back()["censored"], 5) << table;
    EXPECT_THAT(json["notes"].dump(), HasSubstr("25 runs")) << table;
  }
}

TEST_F(ScaleFrom, TheRealRunsolversFilesNeedNoOptions) {
  const Json json = fit("runsolver.txt");
  EXPECT_EQ(json["cost"], "CPUTIME");
  ASSERT_EQ(json["sizes"].size(), 6);
  for (const Json& size : json["sizes"]) EXPECT_EQ(size["censored"], size["size"] == 10 ? 1 : 0);
}

TEST_F(ScaleFrom, TheRealStarExecTableWithABareCommaIsFitted) {
  if (public_data().empty()) GTEST_SKIP() << "no public data";
  const Ran ran = here.run({"scale", "--from", public_data() / "starexec-fischer.csv",
                            "--size-pattern", R"(FISCHER(\d+))", "--json"});
  ASSERT_EQ(ran.status, 0) << ran.err;
  EXPECT_GT(parse_json(ran.out, "the output")["sizes"].size(), 1U);
}

TEST_F(ScaleFrom, ShowsNoIntervalThatTheRunsCannotGive) {
  const auto shown = [&](int runs) {
    std::string table = "size,cost\n";
    for (int i = 0; i < 6 * runs; ++i)
      table += std::to_string(10 << i % 6) + "," + std::to_string((100 << i % 6) + i) + "\n";
    return here.run({"scale", "--from", here.write("t.csv", table)}).out;
  };
  EXPECT_THAT(shown(3), testing::AllOf(HasSubstr("censored"), Not(HasSubstr("95% low"))));
  EXPECT_THAT(shown(6), HasSubstr("95% low"));
}

TEST_F(ScaleFrom, GoogleBenchmarksCostIsItsCpuTime) {
  const Json json = fit("gbench-counter.csv", {"--claim", "n"}, 1);
  EXPECT_EQ(json["verdict"], "contradicted");
  EXPECT_EQ(json["cost"], "cpu_time");
}

TEST_F(ScaleFrom, QuadraticTablesNeedNoOptions) {
  for (const char* table : {"total-row.csv", "gbench.csv", "gbench-bigo.csv", "hyperfine-n.csv"}) {
    const Json json = fit(table);
    EXPECT_NEAR(exponent(json), 2, 0.03) << table;
    EXPECT_EQ(json["range"], Json({100, 3200})) << table;
  }
  EXPECT_THAT(scale("total-row.csv").err, HasSubstr("on line 20"));
}

TEST_F(ScaleFrom, TwoSolversGetAFitEach) {
  const Json json = fit("two-solvers.csv", {"--claim", "n^2"}, 1);
  ASSERT_EQ(json["solvers"].size(), 2);
  EXPECT_EQ(json["solvers"][0]["name"], "old");
  EXPECT_NEAR(exponent(json["solvers"][0]), 3, 0.03);
  EXPECT_EQ(json["solvers"][0]["verdict"], "contradicted");
  EXPECT_NEAR(exponent(json["solvers"][1]), 1, 0.03);
  EXPECT_EQ(json["solvers"][1]["verdict"], "supported");
  EXPECT_EQ(json["solver"], "old");
  const std::string plot = here.read(json["files"]["svg"].get<std::string>());
  for (const std::string& shown : {plot, scale("two-solvers.csv").out})
    EXPECT_THAT(shown, testing::ContainsRegex("old: [^ ]*size.3.*new: [^ ]*size.(1|0.9)"));
  EXPECT_EQ(fit("two-solvers.csv", {"--claim", "n^2", "--only-solver", "new"})["verdict"],
            "supported");
  EXPECT_THAT(scale("two-solvers.csv", {"--only-solver", "odl"}).err, HasSubstr("old"));
}

TEST_F(ScaleFrom, ACompetitionsTableIsReadOnceTheCostIsNamed) {
  const Ran ran = scale("satcomp.csv");
  EXPECT_EQ(ran.status, 2);
  EXPECT_THAT(ran.err, HasSubstr("--cost-column"));
  const Json json = fit("satcomp.csv", {"--cost-column", "solverA", "--claim", "n^4"}, 1);
  EXPECT_NEAR(json["exponential"]["base"].get<double>(), 1.2, 0.01);
  EXPECT_EQ(json["sizes"][0]["size"], 20);
  EXPECT_EQ(json["sizes"].back()["censored"], 5);
  const Json both =
      fit("satcomp.csv", {"--cost-column", "solverA", "--cost-column", "solverB", "--cutoff=5000"});
  EXPECT_EQ(both["solvers"][1]["name"], "solverB");
  EXPECT_EQ(both["solvers"][1]["sizes"].back()["cost"], 5000);
}

TEST_F(ScaleFrom, BenchExecsColumnsAreNamedWithOrWithoutTheirUnit) {
  EXPECT_EQ(fit("benchexec-n.csv", {"--cost-column", "cputime (s)"})["cost"], "cputime (s)");
  const Json json = fit("benchexec-n.csv", {"--cost-column", "walltime", "--size-column", "1"});
  EXPECT_EQ(json["cost"], "walltime (s)");
  EXPECT_EQ(json["sizes"].back()["size"], 100);
}

TEST_F(ScaleFrom, NamesOfSolversAndStatusesStayText) {
  std::string text = "solver,n,time,status\n";
  for (const char* row : {",1,1,ok\n", ",2,4,ok\n", ",3,9,ok\n", ",4,9.5,<i>timeout\n"})
    text += std::string("<b>x\x1b\xff") + row + "a&b" + row;
  const Ran ran = here.run({"scale", "--from", here.write("t.csv", text), "--svg", "p.svg",
                            "--html", "p.html", "--claim", "n^2"});
  EXPECT_THAT(ran.out + ran.err, Not(HasSubstr("\x1b")));
  EXPECT_THAT(here.read("p.html"), HasSubstr("&lt;i&gt;timeout"));
  for (const char* file : {"p.svg", "p.html"}) {
    EXPECT_THAT(here.read(file), testing::AllOf(HasSubstr("&lt;b&gt;x"), HasSubstr("a&amp;b"),
                                                Not(HasSubstr("<b>x")), Not(HasSubstr("\xff"))));
  }
}

}  // namespace
}  // namespace sataudit::tests
