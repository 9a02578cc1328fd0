#include <fmt/format.h>

#include "evidence/coq.hpp"
#include "support/command_words.hpp"
#include "support/json.hpp"
#include "support/subprocess.hpp"
#include "support/text.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

TEST(AuditCommand, HasEveryClaimOfThePublicList) {
  if (public_data().empty()) GTEST_SKIP() << "no public data";
  const Ran ids = Workspace().shell(
      "cd " + shell_word(public_data().parent_path().string()) +
      " && grep -h '^| `' CLAIMS.md MORE-PAPERS.md | cut -d'|' -f2 | tr -d '`,' | grep -v txt");
  ASSERT_GT(split_words(ids.out).size(), 40U);
  for (const std::string_view id : split_words(ids.out))
    EXPECT_NO_THROW(papers::catalogue().claim(id)) << id;
}

// These tests read the one audit of all papers that ctest makes before them.
class WholeAudit : public testing::Test {
 protected:
  void SetUp() override {
    const std::filesystem::path out = program_path().parent_path() / "audit/sataudit-out";
    ASSERT_TRUE(std::filesystem::exists(out / "report.html")) << "run this test through ctest";
    std::filesystem::copy(out, here.path("sataudit-out"), std::filesystem::copy_options::recursive);
    audit = Json::parse(here.read("sataudit-out/audit.json"));
    std::ranges::copy_if(audit["claims"], std::back_inserter(main_claims),
                         [](const Json& each) { return each["main"] == true; });
  }

  Workspace here;
  Json audit;
  std::vector<Json> main_claims;
};

TEST_F(WholeAudit, GivesTheVerdictsOfTheReadme) {
  const std::string readme = read_file(source_folder() / "README.md");
  ASSERT_EQ(main_claims.size(), papers::catalogue().papers.size());
  for (const Json& claim : main_claims) {
    // The README's verdicts are those with Coq.
    if (!evidence::has_coq() &&
        claim["evidence"].get<std::string>().starts_with("Coq is not installed"))
      continue;
    const std::size_t link =
        readme.find(fmt::format("(docs/papers/{}.md) | ", claim["paper"].get<std::string>()));
    ASSERT_NE(link, std::string::npos) << claim["paper"];
    const std::string row = readme.substr(link, readme.find('\n', link) - link);
    EXPECT_EQ(claim["voice"], "author's claim");
    EXPECT_THAT(row, HasSubstr(fmt::format("| **{}** |", claim["verdict"].get<std::string>())));
    if (claim["findings"].empty()) continue;
    const Json& smallest = claim["findings"][0];
    EXPECT_THAT(row,
                HasSubstr(fmt::format(
                    "{} formula of {} variables, {} clauses",
                    smallest["fault"] == "wrong-sat" ? "accepts an unsatisfiable" : " satisfiable",
                    smallest["variables"].get<int>(),
                    with_commas(smallest["clauses"].get<std::uint64_t>()))));
  }
}

TEST_F(WholeAudit, ReportIsSelfContainedAndItsCommandsWork) {
  const std::string page = here.read("sataudit-out/report.html");
  EXPECT_THAT(page, testing::AllOf(HasSubstr("<svg"), HasSubstr("default-src 'none'"),
                                   Not(HasSubstr("<script")), Not(HasSubstr("=\"https:"))));
  std::string entries;
  for (const Json& claim : main_claims) {
    for (const Json& finding : claim["findings"])
      entries += finding["path"].get<std::string>() + "\n";
  }
  here.write("entries", entries);
  // Each entry has a `verify` among them, and most have a `solve`.
  const Ran commands = here.shell(
      "grep -o '<code>sataudit [sv][^<]*' sataudit-out/report.html | cut -c7- | grep -Ff entries | "
      "sort -u |"
      "while read -r line; do eval \"$line\" >/dev/null </dev/null; echo $?; done");
  EXPECT_GE(split_words(commands.out).size(), 10U);
  EXPECT_THAT(split_words(commands.out), testing::Each(testing::AnyOf("0", "10", "20")));
}

TEST_F(WholeAudit, ReportOpensInABrowser) {
  if (find_program("chromium").empty()) GTEST_SKIP() << "chromium is not installed";
  const Ran browser = here.shell(
      "chromium --headless --disable-gpu --disable-quic --no-first-run "
      "--disable-background-networking --disable-component-update --disable-sync "
      "$([ $(id -u) = 0 ] && echo --no-sandbox) --user-data-dir=$PWD/profile "
      "--enable-logging=stderr --dump-dom file://$PWD/sataudit-out/report.html");
  EXPECT_THAT(browser.out, HasSubstr("<h2 id=\"pagnis\">"));
  EXPECT_THAT(browser.err, Not(HasSubstr("CONSOLE")));  // where a refused request would show too
}

TEST(AuditCommand, PlacesEachReadingOnTheScaleOfLevels) {
  const Workspace here;
  const Json audit = Json::parse(here.run({"audit", "quigley", "--json"}).out);
  ASSERT_EQ(audit["levels"].size(), 2U);
  EXPECT_EQ(audit["levels"][0]["level"], 4);
  EXPECT_EQ(audit["levels"][1]["algorithm"], "quigley long=resolved");
  EXPECT_EQ(audit["levels"][1]["level"], 5);
  EXPECT_EQ(audit["claims"][0]["findings"][0]["consistency"], Json({{"k", 5}, {"rejects", true}}));
  EXPECT_THAT(here.read("sataudit-out/report.html"),
              testing::AllOf(HasSubstr("level it agrees with"), HasSubstr("and no proof"),
                             HasSubstr("rejects it is k = 5.")));
}

TEST(AuditCommand, GivesTheSameEvidenceForTheSameSeed) {
  const Workspace here;
  const auto evidence_of = [&](const std::string& command) {
    return Json::parse(here.shell(command + " --json").out)["claims"][0];
  };
  const Json first = evidence_of("sataudit audit --claim quigley.sound --seed 7 --jobs 1");
  EXPECT_EQ(evidence_of(first["command"])["evidence"], first["evidence"]);
  EXPECT_NE(evidence_of("sataudit audit --claim quigley.sound")["evidence"], first["evidence"]);
}

}  // namespace
}  // namespace sataudit::tests
