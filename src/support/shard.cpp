#include "support/shard.hpp"

#include <cstdlib>
#include <optional>

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit {
namespace {

std::optional<std::uint64_t> environment_count(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? parse_count(value) : std::nullopt;
}

std::optional<Shard> shard_of_rank(const char* rank_name, const char* size_name) {
  const auto rank = environment_count(rank_name);
  const auto size = environment_count(size_name);
  if (!rank || !size || *rank >= *size) return std::nullopt;
  return Shard{*rank + 1, *size};
}

std::optional<Shard> shard_of_job_array() {
  const auto task = environment_count("SLURM_ARRAY_TASK_ID");
  const auto count = environment_count("SLURM_ARRAY_TASK_COUNT");
  if (!task || !count) return std::nullopt;
  const std::uint64_t first = environment_count("SLURM_ARRAY_TASK_MIN").value_or(0);
  const std::uint64_t step = environment_count("SLURM_ARRAY_TASK_STEP").value_or(1);
  if (step == 0 || *task < first || (*task - first) % step != 0 ||
      (*task - first) / step >= *count) {
    fail("--shard auto needs a job array with evenly spaced task numbers, such as --array=1-16");
  }
  return Shard{(*task - first) / step + 1, *count};
}

Shard shard_of_environment() {
  auto rank = shard_of_rank("OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE");
  const auto task = shard_of_job_array();
  if (!rank) rank = shard_of_rank("SLURM_PROCID", "SLURM_NTASKS");
  if (rank && task)
    return {(task->index - 1) * rank->count + rank->index, task->count * rank->count};
  if (rank) return *rank;
  if (task) return *task;
  fail("--shard auto found no rank from Open MPI or Slurm in the environment; give --shard K/N");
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
