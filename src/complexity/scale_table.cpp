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

bool tell_the_same(const Analysis& one, const Analysis& other) {
  if (one.growth.best != other.growth.best || standing_in(one) != standing_in(other)) return false;
  if (one.growth.models.empty() || other.growth.models.empty()) return true;
  const std::size_t law = one.growth.best == GrowthClass::exponential ? 1 : 0;
  const double value = one.growth.models[law].fit.parameter().value;
  const Interval interval = other.growth.models[law].fit.parameter();
  return interval.low <= value && value <= interval.high;
}

// A penalty that is taken for a cost would accuse, and a limit that is taken for a penalty would
// excuse. So where the cost of unfinished runs could be either, both readings are fitted.
Analysis analyse_series(const Measurements& table, const Series& series,
                        const ScaleOptions& options, std::vector<std::string>& notes) {
  std::optional<Bound> claim;
  if (!options.claim.empty()) claim.emplace(options.claim);
  const auto fit = [&](const std::vector<Observation>& runs) {
    return analyse({series.solver.empty() ? "Measured cost" : series.solver, table.size_name,
                    series.cost_name},
                   runs, claim, options.quantile, options.seed);
  };
  Analysis as_written = fit(series.runs);
  if (series.possible_penalty == 0) return as_written;
  Analysis cautious = fit(without_penalty(series));
  if (tell_the_same(as_written, cautious)) return as_written;
  notes.push_back(fmt::format(
      "the cost {:g} of unfinished runs{} may be a penalty such as PAR2 or PAR10, so they count "
      "only as slower than all that finished; give the true limit with --cutoff",
      series.possible_penalty, series.solver.empty() ? "" : " of " + quoted_list({series.solver})));
  if (cautious.claim && standing_in(cautious) != standing_in(as_written) &&
      standing_in(cautious) != Standing::contradicted) {
    cautious.claim->standing = Standing::inconclusive;
    cautious.claim->reason = fmt::format(
        "that depends on whether {:g} is the limit or a penalty. Give the limit with --cutoff.",
        series.possible_penalty);
  }
  return cautious;
}

}  // namespace

Scaling scale_table(const Measurements& table, const ScaleOptions& options) {
  Scaling scaling{.notes = table.notes};
  std::size_t runs = 0;
  for (const Series& series : table.series) {
    runs += series.runs.size();
    scaling.solvers.push_back(analyse_series(table, series, options, scaling.notes));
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
