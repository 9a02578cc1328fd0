#include "cli/siblings.hpp"

#include <cstdlib>
#include <thread>

#include "cli/shared.hpp"
#include "support/checkpoint.hpp"
#include "support/error.hpp"

namespace sataudit::cli {
namespace {

// The file of this shard that was written last; empty if there is none.
std::filesystem::path own_checkpoint(const std::filesystem::path& folder,
                                     const std::string& command, Shard own) {
  std::filesystem::path newest;
  std::error_code ignored;
  for (const auto& file : std::filesystem::directory_iterator(folder, ignored)) {
    const std::string name = file.path().filename().string();
    if (!name.starts_with(command + "-") ||
        !name.ends_with(fmt::format("-{}-of-{}.json", own.index, own.count)))
      continue;
    if (newest.empty() || file.last_write_time() > std::filesystem::last_write_time(newest))
      newest = file.path();
  }
  return newest;
}

}  // namespace

void wait_for_sibling_shards(const Command& command, const Arguments& arguments) {
  constexpr double patience_for_start = 3;
  constexpr double patience_for_progress = 120;
  if (!arguments.has("shard") || std::getenv("OMPI_COMM_WORLD_SIZE") == nullptr) return;
  const std::filesystem::path folder = shards_folder(out_folder(arguments));
  const std::filesystem::path file = own_checkpoint(folder, command.name, shard(arguments));
  if (file.empty()) return;
  const Checkpoint own = load_checkpoint(file);
  Checkpoint absent{
      .command = own.command, .campaign = own.campaign, .shard = {1, own.shard.count}};
  const Deadline start = Deadline::after(patience_for_start);
  for (; absent.shard.index <= absent.shard.count; ++absent.shard.index) {
    Deadline deadline = start;
    for (double seconds = 0;; std::this_thread::sleep_for(std::chrono::milliseconds(50))) {
      const Checkpoint other = peek_checkpoint(folder, absent);
      if (other.seconds > seconds) deadline = Deadline::after(patience_for_progress);
      seconds = other.seconds;
      if (other.finished || deadline.expired()) break;
    }
  }
}

}  // namespace sataudit::cli
