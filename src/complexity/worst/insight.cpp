#include "complexity/worst/insight.hpp"

#include <cmath>

namespace sataudit::complexity {

void add_blame(Scaling& scaling, const Target& target, const ScaleOptions& options,
               const std::function<Formula(const Row&)>& formula_of) {
  constexpr double seconds_to_sample = 60;
  const Gauge& gauge = *options.meter.internal;
  std::map<int, std::vector<const Row*>> by_size;
  for (const Row& row : scaling.study.rows) {
    if (!row.reading.censored) by_size[row.size].push_back(&row);
  }
  std::vector<Measured> series;
  const Row* last = nullptr;
  for (auto& [size, rows] : by_size) {
    std::ranges::stable_sort(rows, {}, [](const Row* each) { return each->reading.cost; });
    last = rows[static_cast<std::size_t>(
                    std::ceil(options.quantile * static_cast<double>(rows.size()))) -
                1];
    const auto& counted = last->reading.internal;
    auto counts =
        std::make_shared<detail::Counting>(counted ? counted->counts : detail::Counting());
    for (const Count& count : last->reading.first_run) {
      if (gauge.measure == Measure::counters)
        counts->units.push_back({CountedUnit::Kind::counter,
                                 count.name,
                                 {{0, static_cast<std::uint64_t>(count.value)}}});
    }
    if (!counts->units.empty())
      series.push_back(measured({1.0 * last->variables, static_cast<double>(last->clauses),
                                 counted ? counted->literals : static_cast<double>(last->clauses)},
                                {counts}));
  }
  const Yardstick yardstick(
      options.claim.empty() ? std::nullopt : std::optional(Bound(options.claim)), false);
  const auto run_again = [&](const detail::Counting& request) {
    return measure_work(target, gauge, formula_of(*last), options.seed, request, seconds_to_sample,
                        options.deadline);
  };
  scaling.internal = std::make_shared<detail::Insight>(detail::Insight{
      gauge.measure, gauge.notes,
      blame_of({series, yardstick, gauge, scaling.standing() == Standing::contradicted,
                std::nullopt, run_again})});
}

void add_search(Scaling& scaling, const ScaleOptions& options, const WorstSearch& search) {
  const Gauge& gauge = *options.meter.internal;
  const Axis axis = axis_of(search.series);
  const double unit = gauge.measure == Measure::seconds ? 1e-6 : 1;
  for (std::size_t i = 0; i < search.series.size(); ++i) {
    const Measured& each = search.series[i];
    const Row row{i,
                  static_cast<int>(axis.of(each.extent)),
                  search.formulas[i].variables(),
                  search.formulas[i].size(),
                  {scaling.study.counter, unit * each.work.counts->total}};
    scaling.champions.push_back({row, search.formulas[i], row.reading.cost});
  }
  Analysis& worst = scaling.worst.emplace(
      analyse({"Cost of one run, on the worst formulas found",
               axis.name == 'n' ? "variables n" : "clauses m", scaling.analysis.labels.cost},
              costs_of(scaling.champions)));
  if (!options.claim.empty())
    worst.claim = {.bound = Bound(options.claim).text(),
                   .standing = search.standing,
                   .reason = search.evidence};
  auto insight = std::make_shared<detail::Insight>(*scaling.internal);
  if (!search.blame.lines.empty() &&
      (search.standing == Standing::contradicted || scaling.standing() != Standing::contradicted))
    insight->blame = search.blame;
  insight->search_evidence = search.evidence;
  scaling.internal = insight;
}

}  // namespace sataudit::complexity
