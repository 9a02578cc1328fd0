#include "support/json.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

#include <csignal>

namespace sataudit::tests {
namespace {

const char* const sharded_hunt = "sataudit hunt mueller --cases 4000 --jobs 1 --quiet";

Json json_of(const Workspace& here, const std::string& command) {
  return Json::parse(here.shell(command + " --json").out);
}

void expect_whole_hunt(const Workspace& here, const std::string& folders) {
  const Json merged = json_of(here, "sataudit merge " + folders + " --out all");
  EXPECT_EQ(merged["cases"], 4000);
  EXPECT_EQ(merged["answers"], json_of(here, sharded_hunt)["answers"]);
  EXPECT_TRUE(merged["campaigns"][0]["missing"].empty());
  EXPECT_FALSE(merged["findings"].empty());
  EXPECT_EQ(here.run({"verify", "all"}).status, 0);
}

TEST(Shards, UnderOpenMpiShareOneArchive) {
  const Workspace here;
  const Ran ran = here.shell(std::string("mpirun --allow-run-as-root --oversubscribe -np 2 ") +
                             sharded_hunt + " --shard auto --out shared");
  SCOPED_TRACE(ran.err);
  expect_whole_hunt(here, "shared");
}

TEST(Shards, UnderGnuParallelAreCountedOnce) {
  const Workspace here;
  here.shell(std::string("HOME=$PWD parallel ") + sharded_hunt +
             " --shard {}/3 --out part{} ::: 1 2 3; cp -r part1 copy");
  EXPECT_THAT(here.shell("sataudit merge part1 copy part3 --out some").out,
              HasSubstr("missing: 2/3"));
  expect_whole_hunt(here, "part1 part2 part3 copy part2");
}

TEST(Shards, AreToldApartBySlurm) {
  const Workspace here;
  here.shell(std::string("for i in 0 1; do SLURM_ARRAY_TASK_ID=$i SLURM_ARRAY_TASK_MIN=0 "
                         "SLURM_ARRAY_TASK_MAX=1 SLURM_ARRAY_TASK_COUNT=2 ") +
             sharded_hunt + " --shard auto --out shared; done");
  expect_whole_hunt(here, "shared");
}

TEST(Shards, AKilledOneResumesToTheSameResult) {
  const Workspace here;
  const std::string hunt = "sataudit hunt mueller --cases 30000 --jobs 1 --shard 1/1";
  Json unbroken = json_of(here, hunt + " --out a");
  // Each kill follows a new checkpoint, so that every run has work to lose and work left to do.
  for (const char* pause : {"0", "0.02", "0.05"}) {
    const Ran killed =
        here.shell("old=$(cat b/shards/*.json); " + hunt +
                   " --out b & while [ \"$(cat b/shards/*.json)\" = \"$old\" ] && kill -0 $!; do "
                   "sleep 0.01; done; sleep " +
                   pause + "; kill -9 $!; wait $!; echo status $?; sataudit verify b");
    EXPECT_THAT(killed.out, HasSubstr(fmt::format("status {}\n", 128 + SIGKILL)))
        << "the kill came too late";
    EXPECT_EQ(killed.status, 0) << killed.out;
  }
  Json resumed = json_of(here, hunt + " --out b");
  for (const char* key : {"cases", "solver_calls", "answers"})
    EXPECT_EQ(resumed[key], unbroken[key]) << key;
  EXPECT_EQ(here.shell("diff -r -x '.draft*' a/counterexamples b/counterexamples").status, 0);
}

TEST(Shards, ADamagedCheckpointIsSetAside) {
  for (const std::string command :
       {"hunt dpll --cases 10", "minimum dpll --variables 2 --clauses 2",
        "scale dpll --sizes 5,6,7 --runs 2"}) {
    for (const char* damage :
         {"sed -i s/totals/x/", "truncate -s 0", "sed -i '/\"next\"/s/: /: 1/'"}) {
      const Workspace here;
      const std::string shard = "sataudit " + command + " --shard 1/2";
      const Json whole =
          Json::parse(here.shell(shard + " >/dev/null; cat sataudit-out/shards/*").out);
      here.shell(std::string(damage) + " sataudit-out/shards/*");
      EXPECT_EQ(here.shell("sataudit merge sataudit-out --out all").status, 2);
      const Ran again = here.shell(
          shard +
          " >/dev/null && ls sataudit-out/shards/*.damaged >&2 && cat sataudit-out/shards/*.json");
      EXPECT_THAT(again.err, HasSubstr("it is set aside as")) << command << damage;
      EXPECT_EQ(Json::parse(again.out)["totals"], whole["totals"]);
    }
  }
}

TEST(Shards, ACheckpointOfALaterVersionIsLeftAlone) {
  const Workspace here;
  const std::string hunt = "sataudit hunt dpll --cases 10 --shard 1/2";
  const Ran ran = here.shell(hunt + "; sed -i '/\"format\"/s/1/2/' sataudit-out/shards/*; " + hunt);
  EXPECT_EQ(ran.status, 2);
  EXPECT_THAT(ran.err, HasSubstr("it has format 2"));
}

}  // namespace
}  // namespace sataudit::tests
