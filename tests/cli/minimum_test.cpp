// `minimum` and `verify --coq`, as a user runs them.
#include <gmock/gmock.h>

#include "support/command_words.hpp"
#include "support/json.hpp"
#include "support/subprocess.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

using testing::HasSubstr;

std::string entry_named(const std::string& start) {
  for (const auto& entry :
       std::filesystem::directory_iterator(source_folder() / "counterexamples")) {
    if (entry.path().filename().string().starts_with(start)) return entry.path().string();
  }
  return start;
}

TEST(MinimumCommand, ProvesFiveVariablesAndTwentyClausesForMueller) {
  const Workspace here;
  const Ran ran = here.run({"minimum", "mueller", "--json", "--proofs", "--clauses", "9"});
  ASSERT_EQ(ran.status, 1) << ran.err;
  const Json json = Json::parse(ran.out);
  EXPECT_EQ(json["fewest_variables"], 5);
  EXPECT_EQ(json["fewest_variables_proved"], true);
  const Json& first = json["frontier"][0];
  EXPECT_EQ(first["clauses"], 20);
  EXPECT_EQ(first["proved"], true);
  EXPECT_EQ(first["stored"], false);
  EXPECT_EQ(json["frontier"].back()["clauses"], 14);
  EXPECT_EQ(json["frontier"].back()["stored"], true);
  EXPECT_EQ(json["clause_lower_bound"], 14);
  EXPECT_EQ(json["computed_clause_lower_bound"], 10);
  EXPECT_THAT(here.read(first["path"].get<std::string>() + "/finding.json"),
              HasSubstr("\"fewest_clauses\": true"));
  EXPECT_NE(here.read("sataudit-out/proofs/mueller-5-19.lrat"), "");
  EXPECT_EQ(here.run({"verify"}).status, 0);
}

TEST(MinimumCommand, ProvesSixVariablesForGubinAndShowsStoredBoundsAsStored) {
  const Ran ran = Workspace().run({"minimum", "gubin-basic", "--clauses", "9"});
  EXPECT_EQ(ran.status, 1) << ran.err;
  EXPECT_THAT(ran.out, HasSubstr("Fewest variables: 6, proved.\n"));
  EXPECT_THAT(ran.out, HasSubstr("16  proved (stored)"));
  EXPECT_THAT(ran.out, HasSubstr("this run proved 10"));
  EXPECT_THAT(ran.out, HasSubstr("to recompute: sataudit minimum gubin-basic --"));
}

TEST(MinimumCommand, TheLastShardToFinishGivesTheBound) {
  const Workspace here;
  for (const auto& [shard, bound] : {std::pair("2/2", 0), {"1/2", 10}, {"2/2", 10}}) {
    const Ran ran =
        here.run({"minimum", "gubin-async", "--clauses", "9", "--shard", shard, "--json"});
    EXPECT_EQ(ran.status, 0) << ran.err;
    EXPECT_EQ(Json::parse(ran.out)["computed_clause_lower_bound"], bound);
  }
}

TEST(MinimumCommand, EnumeratesForACommand) {
  const Workspace here;
  here.write("yes.sh", "echo s SATISFIABLE\n");
  const Ran ran = here.run({"minimum", "--cmd", "sh yes.sh {}", "--input", "3cnf", "--json"});
  ASSERT_EQ(ran.status, 1) << ran.err;
  const Json json = Json::parse(ran.out);
  EXPECT_EQ(json["fewest_variables"], 1);
  EXPECT_EQ(json["frontier"][0]["clauses"], 2);
  EXPECT_EQ(json["clause_lower_bound"], 2);
  EXPECT_EQ(json["assumptions"].size(), 2U);
}

TEST(MinimumCommand, FindsNothingInARightSolver) {
  const Ran ran = Workspace().run({"minimum", "dpll", "--clauses", "3"});
  EXPECT_EQ(ran.status, 0) << ran.err;
  EXPECT_THAT(ran.out, HasSubstr("at least 4"));
}

TEST(MinimumCommand, RefusesWhatItCannotDo) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
      {{"minimum", "walksat"}, "randomised"},
      {{"minimum", "mueller", "--shard", "1/2"}, "--shard needs --clauses"},
      {{"minimum", "mueller", "--clauses", "15"}, "at most 14"},
      {{"minimum", "dpll", "--variables", "14"}, "from 1 to 13"}};
  for (const auto& [arguments, message] : cases) {
    const Ran ran = Workspace().run(arguments);
    EXPECT_EQ(ran.status, 2);
    EXPECT_THAT(ran.err, HasSubstr(message));
  }
}

TEST(VerifyWithCoq, LeavesTheoremsAndFailsOnATamperedEntry) {
  if (find_program("coqc").empty()) GTEST_SKIP() << "coqc is not on PATH";
  const Workspace here;
  std::filesystem::copy(entry_named("mueller-wrong-sat-5v20c"), here.path("an entry"));
  std::filesystem::copy(entry_named("pagnis-prose-wrong-unsat"), here.path("model"));
  const Ran ran = here.run({"verify", "an entry", "model", "--coq"});
  EXPECT_EQ(ran.status, 0) << ran.out << ran.err;
  EXPECT_THAT(here.read("sataudit-out/coq/an_entry.v"),
              HasSubstr("Theorem claim_is_false : ~ Mueller.claim."));
  EXPECT_THAT(here.read("sataudit-out/coq/model.v"), HasSubstr("Theorem has_model"));

  std::string formula = here.read("an entry/formula.cnf");
  formula.erase(formula.find('-'), 1);
  here.write("an entry/formula.cnf", formula);
  EXPECT_EQ(here.run({"verify", "an entry", "--coq"}).status, 1);
}

TEST(VerifyWithCoq, SaysWhatToInstallWhileTheRestWorks) {
  const Workspace here;
  std::filesystem::copy(entry_named("mueller-wrong-sat-5v20c"), here.path("entry"));
  const std::string verify =
      "program=$(command -v sataudit); PATH=/nowhere \"$program\" verify entry";
  const Ran ran = here.shell(verify + " --coq");
  EXPECT_EQ(ran.status, 2);
  EXPECT_THAT(ran.err, HasSubstr("apt install coq"));
  EXPECT_EQ(here.shell(verify).status, 0);
}

}  // namespace
}  // namespace sataudit::tests
