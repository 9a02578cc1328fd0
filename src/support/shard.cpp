#include "support/shard.hpp"

#include <cstdlib>
#include <optional>
#include <utility>

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit {
namespace {

std::optional<std::uint64_t> environment_count(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? parse_count(value) : std::nullopt;
}

Shard ranked(std::uint64_t rank, const char* rank_name, const char* size_name) {
  const std::uint64_t size = environment_count(size_name).value_or(0);
  if (rank >= size)
    fail("--shard auto: {} is {}, and {} is not above that; give --shard K/N", rank_name, rank,
         size_name);
  return {rank + 1, size};
}

// mpirun is asked first, as it may run within a step of Slurm.
std::optional<Shard> shard_of_mpi() {
  for (const auto& [rank_name, size_name] :
       {std::pair("OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"),
        std::pair("PMI_RANK", "PMI_SIZE")}) {
    if (const auto rank = environment_count(rank_name)) return ranked(*rank, rank_name, size_name);
  }
  return std::nullopt;
}

// A batch script has SLURM_PROCID=0 and SLURM_NTASKS too, but is only one process. Only srun starts
// a step; the shell of salloc has a step with one of the highest numbers.
std::optional<Shard> shard_of_srun() {
  constexpr std::uint64_t first_special_step = 0xfffffff0;
  const auto rank = environment_count("SLURM_PROCID");
  auto step = environment_count("SLURM_STEP_ID");
  if (!step) step = environment_count("SLURM_STEPID");
  const bool has_size = environment_count("SLURM_STEP_NUM_TASKS").has_value();
  if (!rank || step >= first_special_step || (!step && !has_size && rank == 0)) return std::nullopt;
  return ranked(*rank, "SLURM_PROCID", has_size ? "SLURM_STEP_NUM_TASKS" : "SLURM_NTASKS");
}

// Slurm tells a task only of the array that it is in, so a part that is submitted again would pass
// for a whole run with fewer shards.
std::optional<Shard> shard_of_job_array() {
  const auto task = environment_count("SLURM_ARRAY_TASK_ID");
  if (!task) return std::nullopt;
  const std::uint64_t count = environment_count("SLURM_ARRAY_TASK_COUNT").value_or(0);
  const std::uint64_t first = environment_count("SLURM_ARRAY_TASK_MIN").value_or(0);
  const std::uint64_t step = environment_count("SLURM_ARRAY_TASK_STEP").value_or(1);
  const std::uint64_t last = first + (count - 1) * step;
  const bool is_whole = step > 0 && count > (step == 1 ? 1 : 2) && first <= step &&
                        environment_count("SLURM_ARRAY_TASK_MAX").value_or(last) == last;
  if (!is_whole || *task < first || *task > last || (*task - first) % step != 0) {
    fail(
        "--shard auto needs a whole job array with evenly spaced task numbers, such as "
        "--array=1-64, and this one may be a part of another. For task {0} of the tasks 1 to N, "
        "give --shard {0}/N",
        *task);
  }
  return Shard{(*task - first) / step + 1, count};
}

Shard shard_of_environment() {
  auto rank = shard_of_mpi();
  if (!rank) rank = shard_of_srun();
  const auto task = shard_of_job_array();
  if (rank && task)
    return {(task->index - 1) * rank->count + rank->index, task->count * rank->count};
  if (rank) return *rank;
  if (task) return *task;
  const auto tasks = environment_count("SLURM_NTASKS");
  if (tasks == 1) return {};
  if (tasks) {
    fail(
        "--shard auto: this job has {} tasks, but srun has not started this process, so it is the "
        "only one; put srun before the command, or give --shard K/N",
        *tasks);
  }
  fail("--shard auto found no rank from MPI or Slurm in the environment; give --shard K/N");
}

}  // namespace

Shard parse_shard(std::string_view text) {
  if (text == "auto") return shard_of_environment();
  const auto parts = split(text, '/');
  if (parts.size() == 2) {
    const auto index = parse_count(parts[0]);
    const auto count = parse_count(parts[1]);
    if (index && count && *index >= 1 && *index <= *count && *count <= 1'000'000) {
      return {*index, *count};
    }
  }
  fail("--shard takes K/N with K from 1 to N (at most a million), or auto; not '{}'", text);
}

}  // namespace sataudit
