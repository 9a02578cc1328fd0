// Searches for the formulas on which a program does most work, and judges a bound by them.
//
// As in Lemieux and others, "PerfFuzz", the search keeps a champion for each place in the code, and
// not only for the total, so that a loop that is still cheap gets its turn. A champion is a recipe.
// The most promising champions are grown into series, and series.hpp has the rules for those.
#pragma once

#include "complexity/bound/bound_check.hpp"
#include "complexity/worst/bench.hpp"
#include "complexity/worst/blame.hpp"

namespace sataudit::complexity {

struct WorstSearchOptions {
  std::optional<Bound> bound;          // without one, the claim is that the work is polynomial
  std::optional<Workload> own_family;  // the user's, which is grown first
  // With a budget in runs and none in seconds, exact counts give the same result on any machine.
  double seconds = forever;
  std::uint64_t runs = UINT64_MAX;
  std::uint64_t seed = 1;
  int jobs = 1;
  Deadline deadline;
  std::function<void(const std::string&)> progress;
};

struct WorstSearch {
  Standing standing = Standing::inconclusive;
  std::string evidence;  // a few sentences
  // The family that contradicts the claim, or else comes nearest to that.
  std::string family;
  std::vector<Measured> series;
  std::vector<Formula> formulas;  // one for each of the series
  bool is_exact = false;
  std::uint64_t runs = 0;
  Blame blame;
};

// Throws Error if the target cannot be measured at all, and Expired after options.deadline.
WorstSearch search_worst_case(const Target& target, const Gauge& gauge,
                              const WorstSearchOptions& options);

}  // namespace sataudit::complexity
