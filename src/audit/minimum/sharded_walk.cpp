// A checkpoint's `next` holds the stage in its upper half and the stem in its lower. Its `state`
// has one entry for each failing formula: the stage on the first line, then DIMACS.
#include "audit/minimum/sharded_walk.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <map>
#include <mutex>

#include "cnf/dimacs.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

constexpr int stem_bits = 32;
constexpr double seconds_between_saves = 1;

struct StemResult {
  std::uint64_t formulas = 0;
  std::optional<Formula> failing;
};

// Ends the work on a stem whose result is settled or no longer wanted.
struct LeaveStem {};

}  // namespace

ShardedWalk::ShardedWalk(const std::string& campaign, const MinimumOptions& options)
    : options_(options),
      checkpoint_{.command = "minimum",
                  .campaign = campaign,
                  .shard = options.shard,
                  .totals = {{"formulas", 0}, {"counterexamples", 0}}} {
  if (!options.checkpoints.empty()) {
    checkpoint_ = resume_checkpoint(options.checkpoints, checkpoint_, options.notice);
  }
}

std::optional<Formula> ShardedWalk::run(const Stage& stage, const Deadline& deadline) {
  const std::uint64_t start = stage.number << stem_bits;
  const std::uint64_t end = (stage.number + 1) << stem_bits;
  const std::string label = fmt::format("{}\n", stage.number);
  if (checkpoint_.next >= end) {
    for (const std::string& entry : checkpoint_.state) {
      if (!entry.starts_with(label)) continue;
      return parse_dimacs(entry.substr(label.size()), checkpoint_.file_name()).formula;
    }
    return std::nullopt;
  }

  const std::vector<search::ShortFormula> stems = stage.tree.stems(stage.depth, deadline);
  std::vector<std::size_t> own;
  for (std::size_t i = 0; i < stems.size(); ++i) {
    if (start + i >= checkpoint_.next && options_.shard.owns(i + stage.number)) own.push_back(i);
  }

  std::mutex mutex;
  std::map<std::size_t, StemResult> waiting;  // results count in the order of their stems
  std::size_t counted = 0;
  std::optional<Formula> failing;
  std::atomic<std::size_t> first_failing = own.size();
  const auto count = [&](std::size_t index, StemResult result) {
    const std::lock_guard lock(mutex);
    if (result.failing) first_failing = std::min(first_failing.load(), index);
    waiting[index] = std::move(result);
    for (; !failing && waiting.contains(counted); waiting.erase(counted++)) {
      checkpoint_.totals["formulas"] += waiting[counted].formulas;
      failing = waiting[counted].failing;
      checkpoint_.next = failing ? end : start + own[counted] + 1;
      if (!failing) continue;
      ++checkpoint_.totals["counterexamples"];
      checkpoint_.state.push_back(label + to_dimacs(*failing));
    }
    if (options_.progress) {
      options_.progress(fmt::format("{}: {} of {} done", stage.name, with_commas(counted),
                                    count_of(own.size(), "part")));
    }
    if (since_saved_.seconds() >= seconds_between_saves) save();
  };
  const auto work = [&](std::size_t index) {
    if (index > first_failing) return;
    StemResult result;
    const auto test = [&](const search::ShortFormula& leaf) {
      ++result.formulas;
      result.failing = stage.test(leaf);
      if (result.failing || index > first_failing) throw LeaveStem();
    };
    try {
      stage.tree.for_each_leaf(stems[own[index]], test, deadline);
    } catch (const LeaveStem&) {
      if (!result.failing) return;
    }
    count(index, std::move(result));
  };
  try {
    parallel_for(own.size(), options_.jobs, work);
  } catch (const Expired&) {
    save();
    if (!failing) throw;
  }
  checkpoint_.next = end;
  save();
  return failing;
}

void ShardedWalk::finish() {
  checkpoint_.finished = true;
  save();
}

bool ShardedWalk::has_begun(const std::string& campaign, const MinimumOptions& options) {
  const std::string name = Checkpoint{"minimum", campaign, options.shard}.campaign_name();
  std::error_code no_folder;
  const std::filesystem::directory_iterator files(options.checkpoints, no_folder);
  return std::any_of(begin(files), end(files), [&](const std::filesystem::directory_entry& file) {
    return file.path().filename().string().starts_with(name) && file.path().extension() == ".json";
  });
}

std::uint64_t ShardedWalk::formulas() const {
  const auto found = checkpoint_.totals.find("formulas");
  return found == checkpoint_.totals.end() ? 0 : found->second;
}

bool ShardedWalk::clean_in_every_shard() const {
  if (options_.checkpoints.empty()) return false;
  Checkpoint fresh{.command = checkpoint_.command, .campaign = checkpoint_.campaign};
  for (std::uint64_t index = 1; index <= options_.shard.count; ++index) {
    fresh.shard = {index, options_.shard.count};
    const Checkpoint other = peek_checkpoint(options_.checkpoints, fresh);
    const bool same_work = other.campaign == fresh.campaign && other.shard == fresh.shard;
    if (!same_work || !other.finished || !other.state.empty()) return false;
  }
  return true;
}

void ShardedWalk::save() {
  checkpoint_.seconds += since_saved_.seconds();
  since_saved_ = {};
  if (!options_.checkpoints.empty()) save_checkpoint(options_.checkpoints, checkpoint_);
}

}  // namespace sataudit::audit
