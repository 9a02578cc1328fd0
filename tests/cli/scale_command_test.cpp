#include <gmock/gmock.h>

#include "support/json.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

using testing::HasSubstr;
using testing::Not;

class ScaleCommand : public testing::Test {
 protected:
  Json json_of(const std::string& script, int status = 0) const {
    const Ran ran = here.shell(script + " --json");
    EXPECT_EQ(ran.status, status) << ran.err;
    return parse_json(ran.out, "the output");
  }

  Workspace here;
  std::string cubes = here.write("cubes.csv", "n;<b>time\n10;1,0\n20;8,0\n40;64,0\n80;512,0\n");
};

TEST_F(ScaleCommand, FitsATableAndExitsWithOneOnlyIfTheClaimIsContradicted) {
  const Json json = json_of("sataudit scale --from cubes.csv --claim n^3");
  EXPECT_EQ(json["best_model"], "polynomial");
  EXPECT_NEAR(json["polynomial"]["exponent"].get<double>(), 3, 1e-9);
  EXPECT_LT(json["exponential"]["low"], json["exponential"]["base"]);
  EXPECT_EQ(json["verdict"], "supported");
  EXPECT_EQ(json_of("cat cubes.csv | sataudit scale --from - --claim n^2", 1)["verdict"],
            "contradicted");
}

TEST_F(ScaleCommand, WritesAPlotAndAPageInWhichHeadersStayText) {
  const Ran ran = here.shell("sataudit scale --from cubes.csv --svg p.svg --html p.html");
  EXPECT_THAT(ran.out, HasSubstr("Growth is polynomial for n from 10 to 80"));
  for (const char* file : {"p.svg", "p.html"}) {
    EXPECT_THAT(here.read(file),
                testing::AllOf(HasSubstr("&lt;b&gt;time"), Not(HasSubstr("<b>time"))));
  }
}

TEST_F(ScaleCommand, BadUsageIsNamedAndLosesNothing) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"--from cubes.csv --claim m", "no count of clauses"},
      {"--from cubes.csv --claim 0", "not a positive number"},
      {"--from cubes.csv --runs 3", "does not go with --from"},
      {"--from cubes.csv --svg ./cubes.csv", "would overwrite"},
      {"dpll --svg same --csv same", "would overwrite"},
      {"dpll --decimal comma", "goes with --from"},
      {"dpll --sizes 9..3", "small to large"},
      {"dpll --sizes 2,10", "sizes go from 3"},
      {"dpll --counter decision", "decisions"},
      {"dpll --family pigeonhole --cost solution", "formulas that have one"},
      {"--cmd 'echo hello'", "gave no answer"},
      {"--cmd 'echo SAT' --count-pattern flips", "matches the pattern"}};
  for (const auto& [arguments, message] : cases) {
    const Ran ran = here.shell("sataudit scale " + arguments);
    EXPECT_EQ(ran.status, 2) << arguments;
    EXPECT_THAT(ran.err, HasSubstr(message));
  }
  EXPECT_THAT(here.read(cubes), HasSubstr("80;512,0"));
}

TEST_F(ScaleCommand, TakesACountFromASolversOutputOrElseItsCpuTime) {
  here.write("solver.awk", "/^p/ { print \"c work: \" $3 * $4; print \"s SATISFIABLE\" }\n");
  const std::string command =
      "sataudit scale --cmd 'awk -f solver.awk {}' --sizes 10,20,40,80 --runs 2";
  const Json counted = json_of(command + " --count-pattern work --claim 'n*m'");
  EXPECT_NEAR(counted["polynomial"]["exponent"].get<double>(), 2, 0.01);
  EXPECT_THAT(counted["claim"]["tie"].get<std::string>(), HasSubstr("tie m to n"));
  EXPECT_EQ(json_of(command + " --count seconds")["cost"], "CPU seconds");
}

TEST_F(ScaleCommand, MergedShardsGiveTheFitOfOneRun) {
  const std::string command = "sataudit scale schoening --sizes 6..14:2 --runs 9 --cap 200";
  const Json whole = json_of(command);
  ASSERT_EQ(here.shell(command + " --shard 1/2 --out a && " + command +
                       " --shard 2/2 --out b && sataudit merge a b --out all")
                .status,
            0);
  const Json merged = json_of("sataudit scale --from $(find all -name '*.csv')");
  EXPECT_EQ(merged["sizes"], whole["sizes"]);
  EXPECT_EQ(merged["polynomial"], whole["polynomial"]);
}

TEST_F(ScaleCommand, KeepsChampionsThatCostWhatItSays) {
  const Json json = json_of("sataudit scale dpll --sizes 6,8,10 --runs 3 --worst-steps 50");
  const Ran ran =
      here.run({"solve", "dpll", json["files"]["champions"].get<std::string>() + "/size-10.cnf"});
  const long cost = std::lround(json["worst_case"]["sizes"][2]["cost"].get<double>());
  EXPECT_THAT(ran.out, testing::ContainsRegex("assignments:? +" + std::to_string(cost) + "\n"));
}

}  // namespace
}  // namespace sataudit::tests
