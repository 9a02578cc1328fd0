#include "complexity/worst/bench.hpp"

#include <cmath>

#include "solver/oracle.hpp"
#include "support/error.hpp"

namespace sataudit::complexity {
namespace {

// Each kind of limit is so many times the one before.
constexpr double widening_of_limits = 10;
// The next size of a series aims at this factor in the work, and is at most twice the last.
constexpr double rise_a_step = 3;
// A randomised search that has not found a model gets so many runs in all.
constexpr int most_restarts = 20;

// A run of each measure takes about 30 ms at the limit of the search. A limit on CPU time stands in
// where the count cannot be seen during a run; elsewhere it only catches work that is not counted.
RunLimits search_limits_for(const Gauge& gauge) {
  constexpr double length = 40'000;
  switch (gauge.measure) {
    case Measure::loops:
      return {gauge.is_python ? 6e5 : 1e7, 2, length};
    case Measure::counters:
      return {1e7, 0.2, length};
    case Measure::instructions:
      return {gauge.is_slow ? 5e7 : 1e8, gauge.is_slow ? 0.6 : 2, length};
    default:
      return {4e4, 0.04, length};
  }
}

}  // namespace

WorkBench::WorkBench(const Target& target, const Gauge& gauge, const Yardstick& yardstick,
                     std::uint64_t seed, const Deadline& deadline)
    : target_(target), gauge_(gauge), yardstick_(yardstick), seed_(seed), deadline_(deadline) {
  const Formula least = least_formula(target);
  const bool by_clock = gauge.measure == Measure::seconds;
  for (int i = 0; i < (by_clock ? 5 : 1); ++i) {
    const Work work = run(least, 1, {forever, 20});
    if (work.over_limit || !work.failure.empty())
      fail("on a formula of one clause the solver {}",
           work.over_limit ? "does not finish" : work.failure);
    if (i == 0 || work.counts->total < start_.work.counts->total)
      start_ = measured(extent_in(least), work);
  }
  search_limits = search_limits_for(gauge);
  largest_search_size = gauge.is_python ? 256 : 512;
  if (by_clock) {
    // Caches can make a step ten times slower as a formula grows a hundredfold.
    margins = {
        .floor = std::max(1500.0, start_.work.counts->total / 2), .step = 2.2, .exponent = 0.7};
    search_limits.count = std::max(search_limits.count, 8 * margins.floor);
    search_limits.cpu_seconds = search_limits.count / 1e6;
    largest_search_size = 4096;
  }
  if (gauge.measure == Measure::instructions)
    margins.floor = 2e4;  // a library's first call costs that
  const auto widened = [&](RunLimits limits, double length) {
    const double factor = gauge.is_slow || by_clock ? widening_of_limits * 0.7 : widening_of_limits;
    return RunLimits{limits.count * factor,
                     limits.cpu_seconds * (limits.cpu_seconds < 2 ? factor : 3), length};
  };
  growth_limits = widened(search_limits, gauge.is_python || gauge.is_slow ? 50'000 : 150'000);
  wide_limits = widened(growth_limits, 4 * growth_limits.length);

  const Recipe typical = typical_recipe(target.traits().form);
  const auto first = measure(typical, 8, growth_limits);
  const auto second = measure(typical, 8, growth_limits, 1);
  is_exact = !by_clock && !target.traits().randomised && first && second &&
             first->places == second->places;
}

std::optional<Formula> WorkBench::formula_of(const Recipe& recipe, int size) const {
  const Traits traits = target_.traits();
  // A bound that does not mention the clauses takes for granted that none is repeated.
  const bool distinct = yardstick_.bound() && !yardstick_.bound()->uses_clauses();
  try {
    Formula formula = complexity::formula_of(recipe, size, traits.form, distinct);
    if (!target_.takes(formula)) formula = target_.fitted(formula);
    if (formula.empty() || (traits.max_variables > 0 && formula.variables() > traits.max_variables))
      return std::nullopt;
    return formula;
  } catch (const Error&) {
    return std::nullopt;
  }
}

Work WorkBench::run(const Formula& formula, std::uint64_t seed, const RunLimits& limits) {
  ++runs;
  const double started = start_.work.counts ? start_.work.counts->total : 0;
  const double cpu_seconds = 1.5 * start_.work.cpu_seconds + limits.cpu_seconds;
  // The limit on wall time is for a program that sleeps, or leaves its work to a child or a batch.
  const double seconds =
      gauge_.measure == Measure::loops ? 10 * cpu_seconds : 4 * cpu_seconds + 0.2;
  return measure_work(target_, gauge_, formula, seed,
                      {.most_count = started + limits.count, .most_cpu_seconds = cpu_seconds},
                      seconds, deadline_);
}

std::optional<Measured> WorkBench::measure(const Recipe& recipe, int size, const RunLimits& limits,
                                           std::uint64_t repeat) {
  const Traits traits = target_.traits();
  const std::optional<Formula> formula = formula_of(recipe, size);
  if (!formula || extent_in(*formula).length() > limits.length) return std::nullopt;
  if (!traits.complete) {  // such a solver need not end on a formula that has no model
    try {
      if (!is_satisfiable(*formula, Oracle::quick, deadline_.within(1))) return std::nullopt;
    } catch (const Expired&) {
      deadline_.check();
      return std::nullopt;
    }
  }
  const std::uint64_t seed = derive_seed(derive_seed(seed_, formula->hash()), repeat) >> 33;
  Measured result = measured(extent_in(*formula), run(*formula, seed, limits), &start_);
  std::tie(result.size, result.seed) = std::tie(size, seed);
  // The work of a search that may give up is that of all its runs until it finds a model.
  Work& work = result.work;
  double total = work.counts->total;
  for (int tries = 1;
       !traits.complete && work.answer != Answer::sat && !work.over_limit && work.failure.empty();
       ++tries) {
    if (is_exact || tries == most_restarts) {
      ++unsolved;
      break;
    }
    const Measured more =
        measured(result.extent, run(*formula, derive_seed(seed, tries), limits), &start_);
    for (const auto& [place, count] : more.places) result.places[place] += count;
    total += more.work.counts->total - start_.work.counts->total;
    work.answer = more.work.answer;
    work.over_limit = more.work.over_limit || total > start_.work.counts->total + limits.count;
  }
  if (!work.failure.empty()) {
    ++failures;
    return std::nullopt;
  }
  // No counted step takes nearly so long, even on a busy machine or under a sanitizer.
  const double explained = 0.3 + 2 * start_.work.cpu_seconds + 5e-6 * result.extent.length() +
                           total * (gauge_.is_python ? 3e-6 : 1e-7);
  if (gauge_.measure == Measure::loops &&
      (work.cpu_seconds > explained || (work.over_limit && total <= limits.count)))
    has_uncounted_work = true;
  return result;
}

void WorkBench::grow(GrownRecipe& grown, const RunLimits& limits) {
  constexpr int first_size = 4;
  constexpr int most_overruns = 3;
  std::vector<Measured>& series = grown.series;
  const auto work_of = [&](const Measured& each) {
    return std::max(each.at(each.busiest()), margins.floor);
  };
  grown.too_costly.reset();
  int size = series.empty() ? first_size - 1 : series.back().size;
  double factor = 1;
  for (int overruns = 0, misses = 0;
       overruns < most_overruns && misses < (series.empty() ? 8 : 3);) {
    if (series.size() >= 2) {
      const Measured& last = series.back();
      const Measured& before = series[series.size() - std::min<std::size_t>(series.size(), 3)];
      const double exponent =
          std::log(work_of(last) / work_of(before)) / std::log(1.0 * last.size / before.size);
      factor =
          std::min(std::pow(rise_a_step, 1 / std::max(exponent, 0.1)), last.size < 32 ? 1.5 : 2);
      const double started = start_.work.counts->total;
      if ((last.work.counts->total - started) * std::pow(factor, exponent) > limits.count) return;
    }
    int next = std::max(size + 1, static_cast<int>(size * factor));
    // After an overrun, the sizes in between are tried.
    if (grown.too_costly) next = std::min(next, (size + grown.too_costly_size) / 2);
    if (next <= size || next > 4 * limits.length) return;
    std::optional<Measured> point = measure(grown.recipe, next, limits);
    if (point && point->work.over_limit) {
      ++overruns;
      grown.too_costly = point->extent;
      grown.too_costly_size = next;
      continue;
    }
    size = next;
    factor = 1.5;
    misses = point ? 0 : misses + 1;
    if (point && (series.empty() || point->extent.length() > series.back().extent.length())) {
      series.push_back(std::move(*point));
    } else if (point && size > 4 * series.back().size) {
      return;  // the recipe has stopped growing
    }
  }
}

void WorkBench::fill_in(GrownRecipe& grown) {
  constexpr int most_sizes = 8;
  std::vector<Measured>& series = grown.series;
  int tried = 0;
  for (std::size_t at = series.size(); at-- > 1 && tried < most_sizes;) {
    const Measured& before = series[at - 1];
    const Measured& after = series[at];
    const int size = (before.size + after.size) / 2;
    if (size == before.size ||
        after.at(after.busiest()) <
            rise_a_step * rise_a_step * std::max(before.at(before.busiest()), margins.floor))
      continue;
    ++tried;
    std::optional<Measured> point = measure(grown.recipe, size, wide_limits);
    if (!point || point->work.over_limit || point->extent.length() <= before.extent.length() ||
        point->extent.length() >= after.extent.length())
      continue;
    series.insert(series.begin() + static_cast<std::ptrdiff_t>(at), std::move(*point));
    at += 2;  // both halves are looked at again
  }
}

void WorkBench::steady(GrownRecipe& grown, std::size_t from) {
  const std::uint64_t repeats = target_.traits().randomised ? 5 : 3;
  for (std::size_t at = from; !is_exact && at < grown.series.size(); ++at) {
    std::vector<Measured> points;
    for (std::uint64_t repeat = 1; repeat <= repeats; ++repeat) {
      auto point = measure(grown.recipe, grown.series[at].size, wide_limits, repeat);
      if (point && !point->work.over_limit) points.push_back(std::move(*point));
    }
    std::ranges::sort(points, {}, [](const Measured& each) { return each.at(each.busiest()); });
    if (!points.empty()) grown.series[at] = points[(points.size() - 1) / 2];
  }
}

}  // namespace sataudit::complexity
