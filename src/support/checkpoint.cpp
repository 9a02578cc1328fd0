#include "support/checkpoint.hpp"

#include "support/error.hpp"
#include "support/files.hpp"
#include "support/json.hpp"
#include "support/random.hpp"

namespace sataudit {
namespace {

class LaterFormat : public Error {
 public:
  using Error::Error;
};

Json fields_of(const Checkpoint& checkpoint) {
  return {{"format", 1},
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
}

// Damage need not break the syntax: one flipped bit in `next` would skip cases.
std::string checksum_of(const Checkpoint& checkpoint) {
  return fmt::format("{:016x}", derive_seed(0, to_text(fields_of(checkpoint))));
}

// Renames a damaged file to the first free name that does not look like a checkpoint.
std::filesystem::path set_aside(const std::filesystem::path& file) {
  std::filesystem::path aside = file.string() + ".damaged";
  for (int copy = 2; std::filesystem::exists(aside); ++copy)
    aside = fmt::format("{}.damaged-{}", file.string(), copy);
  std::filesystem::rename(file, aside);
  return aside;
}

Checkpoint parse_checkpoint(const std::string& text, const std::filesystem::path& file) {
  const Json json = parse_json(text, file.string());
  try {
    if (json.is_object() && json.value("format", 0) > 1)
      throw LaterFormat(
          fmt::format("{}: it has format {}, and this version of sataudit reads format 1",
                      file.string(), json.at("format").dump()));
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
    if (json.contains("checksum") && json.at("checksum") != checksum_of(checkpoint))
      fail("{}: a damaged checkpoint: its checksum is wrong", file.string());
    return checkpoint;
  } catch (const Json::exception& error) {
    fail("{}: a damaged checkpoint: {}", file.string(), cause_of(error));
  }
}

}  // namespace

std::string Checkpoint::campaign_name() const {
  return fmt::format("{}-{:012x}", command, derive_seed(shard.count, campaign) >> 16);
}

std::string Checkpoint::file_name() const {
  return fmt::format("{}-{}-of-{}.json", campaign_name(), shard.index, shard.count);
}

void save_checkpoint(const std::filesystem::path& folder, const Checkpoint& checkpoint) {
  Json json = fields_of(checkpoint);
  json["checksum"] = checksum_of(checkpoint);
  write_file(folder / checkpoint.file_name(), to_text(json));
}

Checkpoint load_checkpoint(const std::filesystem::path& file) {
  return parse_checkpoint(read_file(file), file);
}

Checkpoint resume_checkpoint(const std::filesystem::path& folder, const Checkpoint& fresh,
                             const std::function<void(const std::string&)>& warn,
                             const std::function<void(const Checkpoint&)>& check) {
  const std::filesystem::path file = folder / fresh.file_name();
  if (!std::filesystem::exists(file)) return fresh;
  const std::string text = read_file(file);
  std::string where;  // for a message that does not name the file
  try {
    Checkpoint checkpoint = parse_checkpoint(text, file);
    where = file.string() + ": a damaged checkpoint: ";
    if (checkpoint.file_name() != fresh.file_name()) fail("it is of another run");
    if (check) check(checkpoint);
    return checkpoint;
  } catch (const LaterFormat&) {
    throw;
  } catch (const Error& error) {
    const std::filesystem::path aside = set_aside(file);
    if (warn)
      warn(fmt::format("{}{}; it is set aside as {}, and the shard starts again", where,
                       error.what(), aside.filename().string()));
    return fresh;
  }
}

Checkpoint peek_checkpoint(const std::filesystem::path& folder, const Checkpoint& fresh) {
  try {
    return load_checkpoint(folder / fresh.file_name());
  } catch (const Error&) {
    return fresh;
  }
}

}  // namespace sataudit
