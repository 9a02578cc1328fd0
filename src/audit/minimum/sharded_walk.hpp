// Runs through trees of formulas, one stage after another: on several threads, as one shard of
// many, and resuming from a checkpoint. What it finds does not depend on the number of threads.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "audit/minimum/minimum.hpp"
#include "search/enumerate/augmentation.hpp"
#include "support/checkpoint.hpp"

namespace sataudit::audit {

inline constexpr std::string_view one_shard_note =
    "One shard proves no bound. Once all shards have finished and their checkpoints are in one "
    "folder, run any shard again with that folder.";

class ShardedWalk {
 public:
  // Takes the shard, the checkpoints, the jobs and the progress line from `options`, which must
  // outlive it. `campaign` holds every setting that decides the work.
  ShardedWalk(const std::string& campaign, const MinimumOptions& options);

  struct Stage {
    std::uint64_t number = 0;  // the same in all shards, and rising from stage to stage
    std::string name;          // for the progress line
    search::FormulaTree tree;
    std::size_t depth = 0;  // of the stems, which are the pieces of work
    // Gives a formula that fails, if the leaf stands for one. It is called from several threads.
    std::function<std::optional<Formula>(const search::ShortFormula&)> test;
  };

  // The first failing formula in this shard's part of the stage, if there is one. Throws Expired,
  // having saved what is done.
  std::optional<Formula> run(const Stage& stage, const Deadline& deadline);

  // Notes that no stage is left.
  void finish();

  // Whether any shard of this campaign has a checkpoint in the folder of `options`.
  static bool has_begun(const std::string& campaign, const MinimumOptions& options);
  // The leaves that this shard has tried, before a resumption too.
  std::uint64_t formulas() const;
  // Whether every shard has finished into the same folder, and none has found anything.
  bool clean_in_every_shard() const;

 private:
  void save();

  const MinimumOptions& options_;
  Checkpoint checkpoint_;
  Stopwatch since_saved_;
};

}  // namespace sataudit::audit
