// audit --cmd, and the tutorial that shows it.
#include <map>

#include "tests/harness/outside.hpp"

namespace sataudit::tests {
namespace {

std::map<std::string, std::string> verdicts_in(const Workspace& here) {
  std::map<std::string, std::string> verdicts;
  const Json audit = Json::parse(here.read("sataudit-out/audit.json"));
  for (const Json& claim : audit["claims"]) verdicts[claim["id"]] = claim["verdict"];
  return verdicts;
}

TEST(AuditOfASolver, SupportsTheCorrectnessOfPicoSat) {
  const Workspace here;
  std::vector<std::string> words{"audit", "--cmd", "picosat {}", "--time", "6"};
  for (const char* id : {"solver.sound", "solver.decides", "solver.models", "solver.robust"})
    words.insert(words.end(), {"--claim", id});
  EXPECT_EQ(here.run(words).status, 0);
  EXPECT_THAT(
      verdicts_in(here),
      testing::AllOf(testing::SizeIs(4), testing::Each(testing::Pair(testing::_, "supported"))));
  EXPECT_THAT(here.read("sataudit-out/report.html"),
              HasSubstr("sataudit audit --cmd &#39;picosat {}&#39; --time 6 --claim solver.sound"));
}

TEST(AuditOfASolver, RefutesLocalReasoningAndSaysThatNoModelWasChecked) {
  const Workspace here;
  EXPECT_EQ(here.run({"audit", "--cmd", "sataudit solve consistency {}", "--time", "10", "--claim",
                      "solver.decides", "--claim", "solver.models"})
                .status,
            1);
  EXPECT_EQ(verdicts_in(here),
            (std::map<std::string, std::string>{{"solver.decides", "refuted"},
                                                {"solver.models", "inconclusive"}}));
  EXPECT_EQ(here.run({"verify", "--cmd", "sataudit solve consistency {}"}).status, 0);
}

TEST(AuditOfASolver, FindsWherePicoSatOutgrowsALowBound) {
  const Workspace here;
  const Ran ran = here.run(
      {"audit", "--cmd", "picosat {}", "--bound", "n^2", "--runs", "40", "--claim", "solver.time"});
  EXPECT_EQ(ran.status, 1) << ran.out;
  EXPECT_EQ(verdicts_in(here).at("solver.time"), "contradicted");
}

TEST(AuditOfASolver, RefusesBadUsageBeforeAnyWork) {
  const Workspace here;
  EXPECT_THAT(here.run({"audit", "--bound", "n^2"}).err, HasSubstr("needs --cmd"));
  EXPECT_EQ(here.run({"audit", "--cmd", "picosat {}", "--bound", "n^^"}).status, 2);
  EXPECT_EQ(here.run({"audit", "gubin", "--cmd", "picosat {}"}).status, 2);
  EXPECT_FALSE(std::filesystem::exists(here.path("sataudit-out")));
}

// Each line of a `console` block is a command after "$ ", or a line that the command prints, in
// which "…" stands for what depends on the clock.
TEST(Tutorial, ShowsWhatTheCommandsPrint) {
  const Workspace here;
  std::filesystem::copy(source_folder() / "examples", here.path("examples"),
                        std::filesystem::copy_options::recursive);
  const std::string page = read_file(source_folder() / "docs/tutorial.md");
  std::string output;
  std::size_t at = 0;
  int commands = 0;
  bool inside = false;
  for (const std::string_view line : split(page, '\n')) {
    if (line.starts_with("```")) inside = line == "```console";
    if (!inside || line.starts_with("```")) continue;
    if (line.starts_with("$ ")) {
      output = here.shell(std::string(line.substr(2)) + " 2>&1").out;
      at = 0;
      ++commands;
      continue;
    }
    for (std::string_view rest = line; !rest.empty();) {
      const std::string_view piece = rest.substr(0, rest.find("…"));
      at = output.find(piece, at);
      ASSERT_NE(at, output.npos) << line << "\nis not in\n" << output;
      at += piece.size();
      rest.remove_prefix(std::min(rest.size(), piece.size() + std::string_view("…").size()));
    }
  }
  EXPECT_GE(commands, 4);
}

}  // namespace
}  // namespace sataudit::tests
