// The entry point: measure how the cost of any target grows, and judge a bound.
//
//   const Scaling scaling = scale(target, {.claim = "n*m", .sizes = {10, 20, 40, 80, 160}});
//   scaling.analysis.growth.best;  scaling.standing();
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "complexity/analysis.hpp"
#include "complexity/measure/study.hpp"
#include "complexity/measure/worst_case.hpp"

namespace sataudit::detail {
struct Insight;
}

namespace sataudit::complexity {

enum class CostKind {
  automatic,  // `solution` for an incomplete or randomised target, if the formulas can have a model
  run,
  solution,
};

struct ScaleOptions {
  std::string claim;        // a Bound, or empty
  std::vector<int> sizes;   // if empty, a ladder that is climbed for `seconds`
  std::optional<int> runs;  // a size; by default 30, or 5 where they would all be alike
  double quantile = 0.5;
  CostKind cost = CostKind::automatic;

  WorkloadChoice formulas;
  std::optional<Workload> workload;  // one's own, in place of `formulas`
  std::optional<bool> satisfiable;   // keeps only the formulas that are, or only the others
  // `cost` sets its to_solution. Without a timeout, a budget of seconds gives one of a tenth of it.
  Meter meter;

  std::optional<double> seconds;  // for everything; by default 20 for a ladder, else no limit
  bool worst_case = false;        // takes half of the seconds
  std::uint64_t worst_steps = 2000;

  std::uint64_t seed = 1;
  int jobs = 1;
  Deadline deadline;
  std::function<void(const std::string&)> progress;
};

struct Scaling {
  std::string subject;  // what was measured on what
  StudyResult study;
  Analysis analysis;                // of the cost that was asked for
  std::optional<Analysis> one_run;  // beside a cost to reach a solution
  std::vector<Analysis> loops;      // each counter of one run
  std::vector<Champion> champions;
  std::optional<Analysis> worst;  // of the champions
  // Of a table with several solvers, each with its name as the title. `analysis` is then the first
  // of those by which the claim fares worst.
  std::vector<Analysis> solvers;
  std::vector<std::string> notes;  // what was decided in reading a table
  std::shared_ptr<const sataudit::detail::Insight> internal;

  // Of the claim: contradicted if the typical or the worst formulas contradict it, and supported if
  // all that were measured support it.
  std::optional<Standing> standing() const;
};

// Throws Error for bad options, and if not even the first size can be measured.
Scaling scale(const Target& target, const ScaleOptions& options = {});

// Its two halves, for a caller that runs the study itself, such as in shards.
Study plan_study(const Target& target, const ScaleOptions& options);
Scaling conclude(const Target& target, const ScaleOptions& options, const Study& study,
                 StudyResult result);

// growth_plot() of the main analysis, with the cost of one run and of the worst formulas beside it.
// Of several solvers, the points and the better fit of each.
Plot scaling_plot(const Scaling& scaling);
// One row a solver.
Table solver_table(const Scaling& scaling);
// One row a champion.
Table champion_table(const Scaling& scaling);

}  // namespace sataudit::complexity
