#include "audit/hunt/merge.hpp"

#include <algorithm>

#include "audit/examine/unanswered.hpp"
#include "audit/hunt/corpus_files.hpp"
#include "audit/hunt/coverage.hpp"
#include "audit/hunt/hunt_state.hpp"
#include "evidence/archive.hpp"
#include "evidence/entry.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/signals.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

namespace fs = std::filesystem;

using ShardsByIndex = std::map<std::uint64_t, Checkpoint>;

class Merger {
 public:
  explicit Merger(fs::path out) : out_(std::move(out)) {}

  void read(const fs::path& folder) {
    for (const fs::path& entry : evidence::list_entries(folder))
      attempt([&] { copy_entry(entry); });
    std::vector<fs::path> files;
    for (const fs::directory_entry& file :
         fs::recursive_directory_iterator(folder, fs::directory_options::skip_permission_denied)) {
      const fs::path& path = file.path();
      if (file.is_directory() && path == corpus_folder(path.parent_path()))
        attempt([&] { copy_corpora(path.parent_path(), out_); });
      if (file.is_regular_file() && path.extension() == ".json" &&
          path.parent_path().filename() == shards_folder(""))
        files.push_back(path);
    }
    std::ranges::sort(files);
    for (const fs::path& file : files) attempt([&] { read_checkpoint(file); });
  }

  Merged finish() {
    const Grace until_done(forever);
    for (const auto& [name, shards] : campaigns_)
      merged_.campaigns.push_back(join_shards(name, shards));
    // A checkpoint does not say whether its solver is complete.
    Result& sum = merged_.result;
    sum.too_little = too_many_unanswered(sum, false, "each shard's own summary says what helps");
    if (sum.too_little.empty() && sum.cases > 0) sum.too_little = shortfall_of(sum, 0);
    for (auto& [path, finding] : entries_) merged_.result.findings.push_back(std::move(finding));
    std::ranges::stable_sort(merged_.result.findings, {}, [](const evidence::Finding& each) {
      return std::pair(each.fault, each.formula.size());
    });
    return std::move(merged_);
  }

 private:
  // After Ctrl-C no more is read, and what has been is joined.
  void attempt(const std::function<void()>& step) {
    merged_.result.interrupted = interrupted();
    if (merged_.result.interrupted) return;
    const Grace until_done(forever);
    try {
      step();
    } catch (const Error& error) {
      merged_.problems.emplace_back(error.what());
    }
  }

  // An external solver cannot be asked here which of two numberings fails, so both are kept.
  fs::path keep(const evidence::Finding& finding) {
    evidence::Finding stored = evidence::store(
        evidence::archive_folder(out_), finding,
        [](const evidence::Finding& old) { return capabilities_of(old).repeatable; });
    const fs::path path = stored.path;
    return entries_.insert_or_assign(path, std::move(stored)).first->first;
  }

  void copy_entry(const fs::path& folder) {
    const evidence::Finding finding = evidence::load_entry(folder);
    if (const std::string problem = evidence::certificate_problem(finding); !problem.empty())
      fail("{}: {}", folder.string(), problem);
    const fs::path copy = keep(finding);
    if (entries_.at(copy).formula != finding.formula) return;
    for (const fs::directory_entry& file : fs::directory_iterator(folder)) {  // such as a theorem
      const fs::path there = copy / file.path().filename();
      if (fs::is_regular_file(file.symlink_status()) && !fs::exists(there))
        write_file(there, read_file(file.path()));
    }
  }

  void read_checkpoint(const fs::path& file) {
    const Checkpoint checkpoint = load_checkpoint(file);
    try {
      if (checkpoint.command == "hunt") state_in(checkpoint);
    } catch (const Error& error) {
      fail("{}: a damaged checkpoint: {}", file.string(), error.what());
    }
    const auto [place, fresh] =
        campaigns_[checkpoint.campaign_name()].emplace(checkpoint.shard.index, checkpoint);
    const auto progress = [](const Checkpoint& each) {
      return std::pair(each.finished, each.next);
    };
    if (progress(checkpoint) > progress(place->second)) place->second = checkpoint;
  }

  void add_hunt(const Checkpoint& checkpoint) {
    const HuntState state = state_in(checkpoint);
    add_totals(merged_.result, state.result);
    for (const evidence::Finding& finding : state.best.findings()) keep(finding);
  }

  MergedCampaign join_shards(const std::string& name, const ShardsByIndex& shards) {
    const Checkpoint& any = shards.begin()->second;
    MergedCampaign campaign{.command = any.command,
                            .campaign = any.campaign,
                            .shards = any.shard.count,
                            .missing_count = any.shard.count - shards.size()};
    std::vector<std::string> table;
    for (const auto& [index, checkpoint] : shards) {
      if (!checkpoint.finished) campaign.unfinished.push_back(index);
      for (const auto& [key, total] : checkpoint.totals) campaign.totals[key] += total;
      campaign.seconds += checkpoint.seconds;
      if (!checkpoint.table.empty())
        table.insert(table.end(), checkpoint.table.begin() + (table.empty() ? 0 : 1),
                     checkpoint.table.end());
      if (checkpoint.command == "hunt") add_hunt(checkpoint);
      // One that is there already has not been read then, and may be further on.
      if (!merged_.result.interrupted) save_checkpoint(shards_folder(out_), checkpoint);
    }
    for (std::uint64_t index = 1; index <= campaign.shards && campaign.missing.size() < 1000;
         ++index) {
      if (!shards.contains(index)) campaign.missing.push_back(index);
    }
    if (!table.empty()) {
      campaign.table = out_ / (name + ".csv");
      write_file(campaign.table, join(table, "\n") + "\n");
    }
    return campaign;
  }

  fs::path out_;
  std::map<std::string, ShardsByIndex> campaigns_;
  std::map<fs::path, evidence::Finding> entries_;
  Merged merged_;
};

}  // namespace

Merged merge(const std::vector<fs::path>& folders, const fs::path& out) {
  for (const fs::path& folder : folders) {
    if (!fs::is_directory(folder)) fail("{}: no such folder", folder.string());
  }
  make_folder(evidence::archive_folder(out));
  Merger merger(out);
  for (const fs::path& folder : folders) merger.read(folder);
  if (fs::exists(shards_folder(out))) merger.read(out);  // what is there already is not set back
  return merger.finish();
}

}  // namespace sataudit::audit
