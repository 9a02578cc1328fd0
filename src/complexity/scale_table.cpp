#include "complexity/scale_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "complexity/csv/cutoffs.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

Standing standing_in(const Analysis& analysis) {
  return analysis.claim ? analysis.claim->standing : Standing::inconclusive;
}

// Whether two fits have the same law and verdict, and agree on the exponent or base.
bool tell_the_same(const Analysis& one, const Analysis& other) {
  if (one.growth.best != other.growth.best || standing_in(one) != standing_in(other)) return false;
  if (one.growth.models.empty() || other.growth.models.empty()) return true;
  const std::size_t law = one.growth.best == GrowthClass::exponential ? 1 : 0;
  const double value = one.growth.models[law].fit.parameter().value;
  const Interval interval = other.growth.models[law].fit.parameter();
  return interval.low <= value && value <= interval.high;
}

using Fitter = std::function<Analysis(const std::vector<Observation>&)>;

void leave_open(Analysis& analysis, std::string reason) {
  if (!analysis.claim) return;
  analysis.claim->standing = Standing::inconclusive;
  analysis.claim->reason = std::move(reason);
}

// Mistaking a penalty for the limit makes a solver look too slow, and the opposite mistake makes it
// look too fast. So where the cost of unfinished runs could be either, both readings are fitted.
Analysis allow_for_penalty(const Series& series, const Fitter& fit,
                           std::vector<std::string>& notes) {
  Analysis as_written = fit(series.runs);
  if (series.possible_penalty == 0) return as_written;
  Analysis cautious = fit(without_penalty(series));
  if (tell_the_same(as_written, cautious)) return as_written;
  notes.push_back(fmt::format(
      "the cost {:g} of unfinished runs{} may be a penalty such as PAR2 or PAR10, so those runs "
      "count "
      "only as slower than all that finished; pass the true limit with --cutoff",
      series.possible_penalty, series.solver.empty() ? "" : " of " + quoted_list({series.solver})));
  if (standing_in(cautious) != standing_in(as_written) &&
      standing_in(cautious) != Standing::contradicted) {
    leave_open(cautious, fmt::format("that depends on whether {:g} is the limit or a penalty. Pass "
                                     "the limit with --cutoff.",
                                     series.possible_penalty));
  }
  return cautious;
}

// A verdict becomes inconclusive if censoring the suspect runs would reverse it. Support also does
// if it depends on several such runs, since costs held down by a limit look just like slow growth.
void allow_for_cutoff(Analysis& analysis, const Series& series, const Fitter& fit) {
  const Standing standing = standing_in(analysis);
  if (series.possible_cutoff == 0 || standing == Standing::inconclusive) return;
  const Series cut = with_cutoff(series);
  const Analysis other = fit(standing == Standing::supported ? cut.runs : without_penalty(cut));
  const auto suspects = std::ranges::count_if(cut.runs, &Observation::censored) -
                        std::ranges::count_if(series.runs, &Observation::censored);
  constexpr std::ptrdiff_t several = 3;  // one or two runs may reach a round cost by chance
  const bool needs_them =
      standing == Standing::supported && suspects >= several && suspects < std::ssize(series.runs);
  if (standing_in(other) == standing ||
      (standing_in(other) == Standing::inconclusive && !needs_them))
    return;
  leave_open(analysis, fmt::format("that depends on whether runs were cut off at about {:g}. Pass "
                                   "the limit with --cutoff, or --cutoff none if there was none.",
                                   series.possible_cutoff));
}

}  // namespace

Scaling scale_table(const Measurements& table, const ScaleOptions& options) {
  std::optional<Bound> claim;
  if (!options.claim.empty()) claim.emplace(options.claim);
  Scaling scaling{.notes = table.notes};
  std::size_t runs = 0;
  for (const Series& series : table.series) {
    runs += series.runs.size();
    const Labels labels{series.solver.empty() ? "Measured cost" : series.solver, table.size_name,
                        series.cost_name};
    const Fitter fit = [&](const std::vector<Observation>& reading) {
      return analyse(labels, reading, claim, options.quantile, options.seed);
    };
    scaling.solvers.push_back(allow_for_penalty(series, fit, scaling.notes));
    allow_for_cutoff(scaling.solvers.back(), series, fit);
  }
  scaling.analysis = *std::ranges::min_element(scaling.solvers, {}, [](const Analysis& analysis) {
    const Standing standing = standing_in(analysis);
    return standing == Standing::contradicted ? 0 : standing == Standing::inconclusive ? 1 : 2;
  });
  const std::size_t count = scaling.solvers.size();
  scaling.subject = fmt::format("{}{} in {}", count_of(runs, "run"),
                                count > 1 ? " of " + count_of(count, "solver") : "", table.name);
  if (table.series[0].solver.empty()) scaling.solvers.clear();
  return scaling;
}

}  // namespace sataudit::complexity
