#include "support/checkpoint.hpp"

#include "support/error.hpp"
#include "support/files.hpp"
#include "support/json.hpp"
#include "support/random.hpp"

namespace sataudit {

std::string Checkpoint::campaign_name() const {
  return fmt::format("{}-{:012x}", command, derive_seed(shard.count, campaign) >> 16);
}

std::string Checkpoint::file_name() const {
  return fmt::format("{}-{}-of-{}.json", campaign_name(), shard.index, shard.count);
}

void save_checkpoint(const std::filesystem::path& folder, const Checkpoint& checkpoint) {
  const Json json{{"format", 1},
                  {"command", checkpoint.command},
                  {"campaign", checkpoint.campaign},
                  {"shard", checkpoint.shard.index},
                  {"shards", checkpoint.shard.count},
                  {"finished", checkpoint.finished},
                  {"next", checkpoint.next},
                  {"seconds", checkpoint.seconds},
                  {"totals", checkpoint.totals},
                  {"table", checkpoint.table},
                  {"state", checkpoint.state}};
  write_file(folder / checkpoint.file_name(), to_text(json));
}

Checkpoint load_checkpoint(const std::filesystem::path& file) {
  const Json json = parse_json(read_file(file), file.string());
  try {
    require_format(json, file.string());
    Checkpoint checkpoint;
    json.at("command").get_to(checkpoint.command);
    json.at("campaign").get_to(checkpoint.campaign);
    checkpoint.shard = parse_shard(json.at("shard").dump() + "/" + json.at("shards").dump());
    json.at("finished").get_to(checkpoint.finished);
    json.at("next").get_to(checkpoint.next);
    json.at("seconds").get_to(checkpoint.seconds);
    json.at("totals").get_to(checkpoint.totals);
    json.at("table").get_to(checkpoint.table);
    json.at("state").get_to(checkpoint.state);
    if (checkpoint.command.find_first_not_of("abcdefghijklmnopqrstuvwxyz") != std::string::npos) {
      fail("{}: a damaged checkpoint: its command is not a name", file.string());
    }
    return checkpoint;
  } catch (const Json::exception& error) {
    fail("{}: a damaged checkpoint: {}", file.string(), cause_of(error));
  }
}

Checkpoint resume_checkpoint(const std::filesystem::path& folder, const Checkpoint& fresh) {
  const std::filesystem::path file = folder / fresh.file_name();
  return std::filesystem::exists(file) ? load_checkpoint(file) : fresh;
}

}  // namespace sataudit
