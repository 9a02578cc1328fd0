#include "complexity/scale.hpp"

#include <algorithm>
#include <cmath>

#include "complexity/cpu_time.hpp"
#include "support/error.hpp"

namespace sataudit::complexity {
namespace {

std::optional<Bound> claim_of(const ScaleOptions& options) {
  return options.claim.empty() ? std::nullopt : std::optional(Bound(options.claim));
}

// Up to eight sizes, evenly spread. Under a budget they stop a few short of the largest, where a
// search could try next to nothing.
WorstCaseSearch plan_search(const ScaleOptions& options, const Study& study,
                            const std::vector<Row>& rows) {
  std::vector<int> sizes;
  for (const Row& row : rows) {
    if (!row.reading.censored && (sizes.empty() || sizes.back() != row.size)) {
      sizes.push_back(row.size);
    }
  }
  if (options.sizes.empty())
    sizes.resize(std::max(std::min<std::size_t>(sizes.size(), 5), sizes.size() * 2 / 3));
  WorstCaseSearch search{.steps = options.worst_steps};
  const std::size_t count = std::min<std::size_t>(sizes.size(), 8);
  for (std::size_t i = 0; i < count; ++i) {
    search.sizes.push_back(sizes[i * (sizes.size() - 1) / std::max<std::size_t>(count - 1, 1)]);
  }
  search.seconds = study.seconds / std::ceil(static_cast<double>(count) / study.jobs);
  return search;
}

}  // namespace

std::optional<Standing> Scaling::standing() const {
  if (!analysis.claim) return std::nullopt;
  const Standing typical = analysis.claim->standing;
  const Standing of_worst = worst && worst->claim ? worst->claim->standing : typical;
  if (typical == Standing::contradicted || of_worst == Standing::contradicted) {
    return Standing::contradicted;
  }
  return typical == of_worst ? typical : Standing::inconclusive;
}

Study plan_study(const Target& target, const ScaleOptions& options) {
  claim_of(options);  // a slip in it should show before the work, not after
  if (options.runs.value_or(1) < 1 || !(options.quantile > 0 && options.quantile <= 1)) {
    fail("a study needs at least one run a size, and a quantile above 0 and at most 1");
  }
  const Traits traits = target.traits();
  const double seconds = options.seconds.value_or(options.sizes.empty() ? 20 : forever);
  const bool narrowed = traits.form == Form::cnf && target.without.contains(Feature::long_clause);
  const Form form = narrowed ? Form::three : traits.form;
  Study study{
      .workload = options.workload ? *options.workload : make_workload(options.formulas, form),
      .meter = options.meter,
      .sizes = options.sizes,
      .seconds = options.worst_case ? seconds / 2 : seconds,
      .quantile = options.quantile,
      .seed = options.seed,
      .jobs = options.jobs,
      .deadline = options.deadline,
      .progress = options.progress};
  study.runs = options.runs.value_or(study.workload.varies || traits.randomised ? 30 : 5);
  std::ranges::sort(study.sizes);
  study.sizes.erase(std::unique(study.sizes.begin(), study.sizes.end()), study.sizes.end());
  if (study.meter.timeout == forever) study.meter.timeout = seconds / 10;
  // Deciding which formulas are satisfiable can take longer than the target does.
  study.deadline = options.deadline.within(2 * seconds + study.meter.timeout);

  const bool solvable = study.workload.satisfiable != false && options.satisfiable != false;
  if (options.cost == CostKind::solution && !solvable) {
    fail("the cost to reach a solution needs formulas that have one");
  }
  study.meter.to_solution =
      options.cost == CostKind::solution ||
      (options.cost == CostKind::automatic && solvable && (!traits.complete || traits.randomised));
  if (study.meter.to_solution || options.satisfiable) {
    study.workload = filtered(study.workload, options.satisfiable.value_or(true), study.deadline);
  }
  return study;
}

Scaling conclude(const Target& target, const ScaleOptions& options, const Study& study,
                 StudyResult result) {
  const std::optional<Bound> claim = claim_of(options);
  const auto fit = [&](const std::string& title, const std::string& counter,
                       const std::vector<Observation>& costs, const std::optional<Bound>& bound) {
    const std::string unit = counter != seconds_counter ? counter
                             : study.meter.start_up > 0 ? "CPU seconds beyond starting"
                                                        : "CPU seconds";
    return (counter == seconds_counter ? analyse_cpu_time : analyse)(
        {title, study.workload.size_name, unit.empty() ? "cost" : unit}, costs, bound,
        options.quantile, options.seed);
  };
  const std::string one_run = "Cost of one run";
  const std::string title =
      study.meter.to_solution ? "Cost to reach a solution, restarts included" : one_run;
  Scaling scaling{.subject = target.name + " on " + study.workload.name,
                  .analysis = fit(title, result.counter, costs_of(result.rows), claim)};
  for (const std::string& counter : counters_of(result.rows)) {
    const bool beside = study.meter.to_solution && counter == result.counter;
    scaling.loops.push_back(fit(study.meter.to_solution ? one_run + ", solved or not" : one_run,
                                counter, first_runs_of(result.rows, counter),
                                beside ? claim : std::nullopt));
    if (beside) scaling.one_run = scaling.loops.back();
  }
  if (options.worst_case && !result.expired) {
    scaling.champions =
        find_worst_cases(target, study, result.rows, plan_search(options, study, result.rows));
    scaling.worst = fit(title + ", on the worst formulas found", result.counter,
                        costs_of(scaling.champions), claim);
  }
  scaling.study = std::move(result);
  return scaling;
}

Scaling scale(const Target& target, const ScaleOptions& options) {
  const Study study = plan_study(target, options);
  return conclude(target, options, study, run_study(target, study));
}

}  // namespace sataudit::complexity
