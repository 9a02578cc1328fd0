// What each released commit offered and wrote must keep working. tests/data/released has a folder
// for each, and these tests run on every folder there.
#include <set>

#include "evidence/archive.hpp"
#include "support/json.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/installed.hpp"

namespace sataudit::tests {
namespace {

namespace fs = std::filesystem;

// The commits whose folder has this part.
std::vector<std::string> released_commits(const std::string& part = "archive") {
  std::vector<std::string> commits;
  for (const auto& each : fs::directory_iterator(test_data("released"))) {
    if (fs::exists(each.path() / part)) commits.push_back(each.path().filename().string());
  }
  return commits;
}

// As "a.b", at any depth and through arrays.
void collect_keys(const Json& json, const std::string& prefix, std::set<std::string>& keys) {
  if (!json.is_structured()) return;
  for (const auto& item : json.items()) {
    if (json.is_object()) keys.insert(prefix + item.key());
    collect_keys(item.value(), json.is_object() ? prefix + item.key() + "." : prefix, keys);
  }
}

// Each test works in a copy of the commit's folder.
class Released : public testing::TestWithParam<std::string> {
 protected:
  Released() {
    fs::copy(test_data("released") / GetParam(), here.path(), fs::copy_options::recursive);
  }

  Json json_of(const std::string& command) const {
    const Ran ran = here.shell("sataudit " + command + " --json");
    EXPECT_NE(ran.status, 2) << command << ": " << ran.err;
    return Json::parse(ran.out);
  }

  std::vector<std::vector<std::string>> rows_of(const std::string& file) const {
    const std::string text = here.read(file);
    std::vector<std::vector<std::string>> rows;
    for (const std::string_view line : split(trim(text), '\n')) {
      const auto cells = split(line, '\t');
      rows.emplace_back(cells.begin(), cells.end());
    }
    return rows;
  }

  Json checkpoint_in(const std::string& out) const {
    const std::vector<fs::path> files{fs::directory_iterator(here.path(out) / "shards"), {}};
    EXPECT_EQ(files.size(), 1U) << "a second checkpoint means that the first was not found";
    return Json::parse(read_file(files.at(0)));
  }

  Workspace here;
};

TEST_P(Released, ArchiveVerifiesAndReplays) {
  const Json verified = json_of("verify archive");
  EXPECT_EQ(verified["valid"], 8);
  EXPECT_EQ(verified["invalid"], 0);
  int external = 0;
  for (const Json& entry : verified["entries"]) {
    if (entry.dump().find("not replayed") == std::string::npos) continue;
    const std::string folder = entry["path"];
    const Json stored = Json::parse(here.read(folder + "/finding.json"));
    const Json replayed = json_of("verify " + folder + " " + shell_line(stored["arguments"]));
    EXPECT_EQ(replayed["entries"][0]["checked"].back(), "replayed") << replayed;
    ++external;
  }
  EXPECT_GT(external, 0);
}

TEST_P(Released, KilledHuntResumesWithItsFindingsAndTotals) {
  const Json before = checkpoint_in("hunt-killed");
  const Ran ran = here.shell("sataudit " + before["campaign"].get<std::string>() +
                             " --shard 1/2 --out hunt-killed --json");
  EXPECT_THAT(ran.err, HasSubstr("resuming at case " + with_commas(before["next"])));
  const Json after = Json::parse(ran.out);
  EXPECT_EQ(after["cases"], 200'000);
  EXPECT_GT(after["failing"], before["totals"]["failing"]);
  for (std::size_t at = 1; at < before["state"].size(); at += 3) {
    const Json kept = Json::parse(before["state"][at].get<std::string>());
    EXPECT_TRUE(std::ranges::any_of(after["findings"], [&](const Json& each) {
      return each["origin"] == kept["origin"] && each["clauses"] == kept["clauses"];
    })) << kept["origin"];
  }
  EXPECT_EQ(checkpoint_in("hunt-killed")["finished"], true);
}

class ReleasedMinimum : public Released {};

TEST_P(ReleasedMinimum, KilledRunResumesAndSkipsNothing) {
  const std::string command = "minimum mueller --clauses 11 --shard 1/1 --out ";
  const Json resumed = json_of(command + "minimum-killed");
  const Json unbroken = json_of(command + "unbroken");
  EXPECT_EQ(resumed["computed_clause_lower_bound"], 12);
  EXPECT_EQ(resumed["formulas"], unbroken["formulas"]);
  EXPECT_EQ(checkpoint_in("minimum-killed")["finished"], true);
}

TEST_P(Released, FinishedShardsMerge) {
  const Json merged = json_of("merge hunt-finished scale-finished --out all");
  ASSERT_EQ(merged["campaigns"].size(), 2U);
  EXPECT_EQ(merged["cases"], checkpoint_in("hunt-finished")["totals"]["cases"]);
  const std::size_t entries = evidence::list_entries(here.path("hunt-finished")).size();
  EXPECT_GT(entries, 0U);
  EXPECT_EQ(merged["findings"].size(), entries);
  EXPECT_EQ(here.shell("cat all/scale-*.csv | wc -l").out,
            fmt::format("{}\n", checkpoint_in("scale-finished")["table"].size()));
  EXPECT_EQ(json_of("verify all")["valid"], entries);
}

// With --help a command parses its options and does nothing else. A flag takes the 1 as an operand.
TEST_P(Released, OptionsAreAccepted) {
  std::map<std::string, std::string> options;
  for (const auto& row : rows_of("options.tsv")) options[row.at(0)] += " " + row.at(1) + " 1";
  for (const auto& [command, words] : options) {
    const Ran ran = here.shell(fmt::format("sataudit {}{} --help", command, words));
    EXPECT_EQ(ran.status, 0) << command << " " << ran.err;
  }
  EXPECT_EQ(here.run({"hunt", "--no-such-option", "1", "--help"}).status, 2);
}

TEST_P(Released, ClaimsExist) {
  for (const auto& row : rows_of("claims.txt"))
    EXPECT_NO_THROW(papers::catalogue().claim(row.at(0)));
}

TEST_P(Released, JsonKeysArePrinted) {
  for (const auto& row : rows_of("json-keys.tsv")) {
    std::set<std::string> keys;
    collect_keys(json_of(row.at(0)), "", keys);
    for (const std::string_view key : split_words(row.at(1)))
      EXPECT_TRUE(keys.contains(std::string(key))) << row[0] << " no longer prints " << key;
  }
}

INSTANTIATE_TEST_SUITE_P(Commit, Released, testing::ValuesIn(released_commits()));
INSTANTIATE_TEST_SUITE_P(Commit, ReleasedMinimum,
                         testing::ValuesIn(released_commits("minimum-killed")));

class ReleasedProgram : public InstalledPackage, public testing::WithParamInterface<std::string> {
 protected:
  static fs::path project(const std::string& name) {
    return test_data("released") / GetParam() / name;
  }
};

TEST_P(ReleasedProgram, AssertionExampleBuildsAndPasses) {
  const Ran ran = build_and_run(project("examples/assertion"), "solver_test");
  EXPECT_THAT(ran.out, HasSubstr("PASSED  ] 2 tests")) << ran.err;
}

TEST_P(ReleasedProgram, NewPaperExampleBuildsAndRefutes) {
  const Ran ran = build_and_run(project("examples/new_paper"), "new_paper");
  EXPECT_THAT(ran.out, HasSubstr("narrow.decides  refuted")) << ran.err;
}

TEST_P(ReleasedProgram, UseOfEveryInstalledNameBuildsAndRuns) {
  const Ran ran = build_and_run(project("interface"), "interface");
  EXPECT_EQ(ran.out, "as released\n") << ran.err;
}

INSTANTIATE_TEST_SUITE_P(Commit, ReleasedProgram, testing::ValuesIn(released_commits()));

}  // namespace
}  // namespace sataudit::tests
