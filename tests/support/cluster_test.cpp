#include "support/json.hpp"
#include "support/machine.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

// "K/N", or the message with which --shard auto refuses these variables.
std::string shard_under(const std::string& variables) {
  const Workspace here;
  const Ran ran = here.shell(
      variables +
      " sataudit hunt dpll --cases 1 --shard auto >/dev/null && cat sataudit-out/shards/*");
  if (ran.status != 0) return ran.err;
  const Json checkpoint = Json::parse(ran.out);
  return checkpoint["shard"].dump() + "/" + checkpoint["shards"].dump();
}

std::string array_task(int id, int first, int last, int count, int step = 1) {
  return fmt::format(
      "SLURM_ARRAY_TASK_ID={} SLURM_ARRAY_TASK_MIN={} SLURM_ARRAY_TASK_MAX={} "
      "SLURM_ARRAY_TASK_COUNT={} SLURM_ARRAY_TASK_STEP={} ",
      id, first, last, count, step);
}

TEST(ShardAuto, CountsOnlyProcessesThatAreStarted) {
  const std::string script = "SLURM_PROCID=0 SLURM_NTASKS=4";
  const std::string srun = "SLURM_PROCID=1 SLURM_NTASKS=4 SLURM_STEP_ID=0 SLURM_STEP_NUM_TASKS=2";
  EXPECT_EQ(shard_under(array_task(17, 1, 64, 64) + script), "17/64");
  EXPECT_EQ(shard_under(array_task(17, 1, 64, 64) + srun), "34/128");
  EXPECT_EQ(shard_under(array_task(4, 0, 12, 4, 4)), "2/4");
  EXPECT_EQ(shard_under(srun), "2/2");
  EXPECT_EQ(shard_under("SLURM_PROCID=0 SLURM_NTASKS=1"), "1/1");
  EXPECT_EQ(shard_under(srun + " PMI_RANK=2 PMI_SIZE=3"), "3/3");
  EXPECT_THAT(shard_under(script), HasSubstr("put srun before the command"));
  EXPECT_THAT(shard_under(script + " SLURM_STEP_ID=4294967290 SLURM_STEP_NUM_TASKS=4"),
              HasSubstr("put srun before the command"));
}

TEST(ShardAuto, RefusesASliceThatIsInDoubt) {
  for (const std::string& part : {array_task(17, 17, 17, 1), array_task(17, 17, 20, 4),
                                  array_task(17, 1, 17, 2, 16), array_task(17, 1, 17, 3)})
    EXPECT_THAT(shard_under(part), HasSubstr("give --shard 17/N")) << part;
  EXPECT_THAT(shard_under(array_task(2, 1, 17, 3)), HasSubstr("give --shard 2/N"));
  EXPECT_THAT(shard_under("PMI_RANK=2"), HasSubstr("PMI_SIZE"));
  EXPECT_THAT(shard_under(""), HasSubstr("found no rank"));
}

TEST(Cgroup, LimitsAreTheLeastOfTheGroupAndThoseAboveIt) {
  const Workspace root;
  EXPECT_EQ(cgroup_limits(root.path()).cores, forever);
  root.write("proc/self/cgroup", "0::/slurm/job/step\n");
  root.write("sys/fs/cgroup/slurm/memory.max", "8000\n");
  root.write("sys/fs/cgroup/slurm/cpu.max", "max 100000\n");
  root.write("sys/fs/cgroup/slurm/job/memory.max", "2000\n");
  root.write("sys/fs/cgroup/slurm/job/cpu.max", "150000 100000\n");
  root.write("sys/fs/cgroup/slurm/job/step/memory.max", "max\n");
  root.write("sys/fs/cgroup/other/memory.max", "10\n");
  EXPECT_EQ(cgroup_limits(root.path()).cores, 1.5);
  EXPECT_EQ(cgroup_limits(root.path()).bytes, 2000);
}

TEST(Cgroup, OfVersionOneMayBeMountedAsTheTop) {
  const Workspace root;
  root.write("proc/self/cgroup", "5:memory:/docker/abc\n4:cpu,cpuacct:/job\n");
  root.write("sys/fs/cgroup/memory/memory.limit_in_bytes", "3000\n");
  for (const auto& [group, quota] : {std::pair("", "-1"), std::pair("job/", "400000")}) {
    root.write(fmt::format("sys/fs/cgroup/cpu,cpuacct/{}cpu.cfs_quota_us", group), quota);
    root.write(fmt::format("sys/fs/cgroup/cpu,cpuacct/{}cpu.cfs_period_us", group), "100000");
  }
  EXPECT_EQ(cgroup_limits(root.path()).cores, 4);
  EXPECT_EQ(cgroup_limits(root.path()).bytes, 3000);
}

}  // namespace
}  // namespace sataudit::tests
