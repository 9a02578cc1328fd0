// What one shard of a campaign has done so far: enough to resume it, and to merge it with the rest.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "support/shard.hpp"

namespace sataudit {

struct Checkpoint {
  std::string command;   // "hunt", "minimum" or "scale"
  std::string campaign;  // every setting that decides the work; equal for the shards of one run
  Shard shard;
  bool finished = false;
  std::uint64_t next = 0;  // every item of this shard below it is done
  double seconds = 0;
  std::map<std::string, std::uint64_t> totals;  // merge adds these up
  std::vector<std::string> table;  // CSV lines, the header first; merge joins the shards' rows
  std::vector<std::string> state;  // whatever else the command needs in order to resume

  // The same for all shards of one campaign.
  std::string campaign_name() const;
  std::string file_name() const;
};

// The folder under --out that holds checkpoints.
inline std::filesystem::path shards_folder(const std::filesystem::path& out) {
  return out / "shards";
}

void save_checkpoint(const std::filesystem::path& folder, const Checkpoint& checkpoint);

// Throws Error if the file is damaged or of a later format.
Checkpoint load_checkpoint(const std::filesystem::path& file);

// The checkpoint in `folder` for the command, campaign and shard of `fresh`, or else `fresh`. A
// file that is damaged, or for which `check` throws Error, is renamed with a warning. Throws Error
// if the file cannot be read or is of a later format.
Checkpoint resume_checkpoint(const std::filesystem::path& folder, const Checkpoint& fresh,
                             const std::function<void(const std::string&)>& warn,
                             const std::function<void(const Checkpoint&)>& check = {});

// Reads another shard's checkpoint without touching the file. Returns `fresh` on any Error.
Checkpoint peek_checkpoint(const std::filesystem::path& folder, const Checkpoint& fresh);

}  // namespace sataudit
