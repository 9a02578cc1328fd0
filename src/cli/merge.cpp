#include "audit/hunt/merge.hpp"

#include <fmt/format.h>

#include "cli/shared.hpp"
#include "evidence/archive.hpp"
#include "report/json.hpp"
#include "report/summary.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::cli {
namespace {

std::string shard_names(const std::vector<std::uint64_t>& indices, std::uint64_t of) {
  std::vector<std::string> names;
  names.reserve(indices.size());
  for (const std::uint64_t index : indices) names.push_back(fmt::format("{}/{}", index, of));
  return join(names, ", ");
}

Json merged_json(const audit::Merged& merged) {
  Json json = report::to_json(merged.result);
  json["campaigns"] = Json::array();
  for (const audit::MergedCampaign& each : merged.campaigns) {
    json["campaigns"].push_back({{"command", each.command},
                                 {"campaign", each.campaign},
                                 {"shards", each.shards},
                                 {"missing", each.missing},
                                 {"unfinished", each.unfinished},
                                 {"seconds", each.seconds},
                                 {"totals", each.totals},
                                 {"table", each.table.string()}});
  }
  json["problems"] = merged.problems;
  return json;
}

void print_merged(const audit::Merged& merged, const std::filesystem::path& out) {
  for (const audit::MergedCampaign& each : merged.campaigns) {
    fmt::print("{}\n  {} of {} shards\n", printable(each.campaign),
               each.shards - each.missing_count, each.shards);
    if (!each.missing.empty())
      fmt::print("  missing: {}\n", shard_names(each.missing, each.shards));
    if (!each.unfinished.empty())
      fmt::print("  unfinished: {}\n", shard_names(each.unfinished, each.shards));
    if (!each.table.empty()) fmt::print("  rows: {}\n", printable(each.table.string()));
    if (each.command == "hunt") continue;
    for (const auto& [name, total] : each.totals)
      fmt::print("  {}: {}\n", printable(name), with_commas(total));
  }
  if (merged.result.cases > 0) fmt::print("Together: {}.\n", report::totals_line(merged.result));
  fmt::print("Entries in {}: {}\n", printable((evidence::archive_folder(out)).string()),
             merged.result.findings.size());
  for (const evidence::Finding& finding : merged.result.findings)
    fmt::print("  {}\n", printable(finding.path.filename().string()));
}

int run_merge(Arguments& arguments) {
  if (arguments.operands.empty()) fail("missing DIR; see --help");
  Console console(arguments);
  const audit::Merged merged =
      audit::merge({arguments.operands.begin(), arguments.operands.end()}, out_folder(arguments));
  for (const std::string& problem : merged.problems) console.error("left out: " + problem);
  if (arguments.has("json")) {
    for (const audit::MergedCampaign& each : merged.campaigns) {
      if (!each.missing.empty())
        console.notice("missing shards: " + shard_names(each.missing, each.shards));
    }
    fmt::print("{}", to_text(merged_json(merged)));
  } else {
    print_merged(merged, out_folder(arguments));
  }
  if (merged.result.interrupted) console.error("interrupted; the same command merges the rest");
  return !merged.problems.empty() ? 2 : merged.result.interrupted ? 130 : 0;
}

const Registration merge_command({
    .name = "merge",
    .rank = 110,
    .operands = "DIR...",
    .summary = "Join the output of shards",
    .details =
        "Copies the entries, corpora and checkpoints under each DIR to --out, adds up the totals "
        "with each shard counted once, and names the shards that are missing or unfinished. "
        "The exit status is 0, or 2 if something damaged had to be left out.",
    .options = shared_options({"out"}),
    .examples = {"sataudit merge node1 node2 --out all"},
    .run = run_merge,
});

}  // namespace
}  // namespace sataudit::cli
