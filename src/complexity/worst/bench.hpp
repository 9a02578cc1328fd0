// Runs a target on the formulas of recipes, under limits that suit the measure. The limits are
// counts wherever that is possible, so that the results do not depend on the machine's load.
#pragma once

#include <atomic>

#include "complexity/worst/recipe.hpp"
#include "complexity/worst/series.hpp"

namespace sataudit::complexity {

// What one run may cost.
struct RunLimits {
  double count = 0;
  double cpu_seconds = 0;  // beyond starting
  double length = 0;       // of the formula
};

// One recipe's series, as far as it has been grown.
struct GrownRecipe {
  Recipe recipe;
  std::vector<Measured> series;
  // The smallest formula beyond the series that passed the limits.
  std::optional<Extent> too_costly;
  int too_costly_size = 0;
  bool is_pushed = false;  // it has been grown under the wider limits
};

// Thread-safe. Whatever runs the target throws Expired.
class WorkBench {
 public:
  // Measures the work of starting. All must outlive the bench. Throws Error if that run fails.
  WorkBench(const Target& target, const Gauge& gauge, const Yardstick& yardstick,
            std::uint64_t seed, const Deadline& deadline);

  // Nothing if the recipe has no such formula for this target, or if the run fails.
  std::optional<Measured> measure(const Recipe& recipe, int size, const RunLimits& limits,
                                  std::uint64_t repeat = 0);
  // Adds sizes to the series, until the next would pass the limits.
  void grow(GrownRecipe& grown, const RunLimits& limits);
  // Adds sizes between those over which the work has jumped, so that one jump can show as steps.
  void fill_in(GrownRecipe& grown);
  // Replaces each of these sizes by the median of fresh runs, where runs differ.
  void steady(GrownRecipe& grown, std::size_t from);

  std::optional<Formula> formula_of(const Recipe& recipe, int size) const;

  // For comparing recipes, for growing one, and for confirming a rise.
  RunLimits search_limits;
  RunLimits growth_limits;
  RunLimits wide_limits;
  Margins margins;
  int largest_search_size = 0;
  bool is_exact = false;  // two runs on one formula have given the same counts

  std::atomic<std::uint64_t> runs = 0;
  std::atomic<std::uint64_t> failures = 0;
  std::atomic<std::uint64_t> unsolved = 0;  // satisfiable formulas on which a search gave up
  std::atomic<bool> has_uncounted_work = false;

 private:
  Work run(const Formula& formula, std::uint64_t seed, const RunLimits& limits);

  const Target& target_;
  const Gauge& gauge_;
  const Yardstick& yardstick_;
  std::uint64_t seed_;
  Deadline deadline_;
  Measured start_;
};

}  // namespace sataudit::complexity
