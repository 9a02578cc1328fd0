#include "complexity/csv/cutoffs.hpp"

#include <cmath>

#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

constexpr double least_penalty = 2;  // times the limit, as in PAR2
constexpr int kinds_of_limit = 2;    // time and memory

// The largest finite cost of the censored or of the finished runs; 0 if there is none.
double largest_cost(const Series& series, bool censored) {
  double largest = 0;
  for (const Observation& run : series.runs) {
    if (run.censored == censored && std::isfinite(run.cost)) largest = std::max(largest, run.cost);
  }
  return largest;
}

// Returns how many runs were not censored before.
std::size_t censor_from(Series& series, double limit) {
  std::size_t count = 0;
  for (Observation& run : series.runs) {
    if (run.cost < undershoot * limit || std::isinf(run.cost)) continue;
    count += !run.censored;
    run.censored = true;
    run.cost = std::min(run.cost, limit);
  }
  return count;
}

std::string runs_of(const Series& series, std::size_t count) {
  return count_of(count, "run") +
         (series.solver.empty() ? "" : " of " + quoted_list({series.solver}));
}

void censor_ceiling(Sheet& sheet, Series& series, double cost) {
  sheet.note(
      "counted {} at a cost of {:g} as cut off, because that looks like a limit; if it is not, "
      "pass the true limit with --cutoff, or --cutoff none",
      runs_of(series, censor_from(series, cost)), cost);
}

// A column called PAR2 or PAR10 charges that many times the limit for a run that did not finish.
void undo_named_penalty(Sheet& sheet, Series& series) {
  const Words title(series.cost_name);
  const double factor = title.hold("par10") ? 10 : title.hold("par2") ? 2 : 0;
  const double top = std::max(largest_cost(series, true), largest_cost(series, false));
  const auto between = [&](const Observation& run) {
    return !run.censored && run.cost < top && run.cost > overshoot * top / factor;
  };
  if (factor == 0 || top == 0 || top != std::round(top) ||
      std::ranges::any_of(series.runs, between))
    return;
  const auto count = std::ranges::count(series.runs, top, &Observation::cost);
  censor_from(series, top / factor);
  series.bounds_given = true;
  sheet.note(
      "counted {} with the penalty {:g} as cut off at {:g}; --cutoff sets another limit, or 'none'",
      runs_of(series, static_cast<std::size_t>(count)), top, top / factor);
}

// Real costs of 0 occur at the smallest size first. Elsewhere, 0 may be a mark for a timeout.
void question_zeros(Sheet& sheet, const Series& series) {
  double smallest = HUGE_VAL;  // size with a run that costs nothing
  for (const Observation& run : series.runs) {
    if (run.cost == 0 && !run.censored) smallest = std::min(smallest, run.size);
  }
  const auto below = [&](const Observation& run) { return run.size < smallest; };
  if (std::isinf(smallest) || std::ranges::none_of(series.runs, below)) return;
  const auto zeros = std::ranges::count(series.runs, 0.0, &Observation::cost);
  sheet.note(
      "the cost is 0 for {}, but never at the smallest size; if that marks a run that was cut off, "
      "pass --unfinished 0",
      runs_of(series, static_cast<std::size_t>(zeros)));
}

void question_ceiling(Sheet& sheet, Series& series) {
  const auto ceiling = find_ceiling(series.runs);
  if (!ceiling) return;
  const std::string text = fmt::format(
      "the costs stop growing at about {0:g}, so {1} may have been cut off{2}; if there was a "
      "limit, pass it, as in --cutoff {0:g}, and otherwise pass --cutoff none",
      ceiling->cost, runs_of(series, ceiling->runs),
      series.said_finished ? " although marked as finished" : "");
  if (ceiling->evidence != Ceiling::Evidence::slight) sheet.refuse(text);
  sheet.note("{}", text);
  series.possible_cutoff = ceiling->cost;
}

}  // namespace

void settle_cutoffs(Sheet& sheet, std::vector<Series>& all, std::optional<double> cutoff) {
  if (cutoff) {
    for (Series& series : all) censor_from(series, *cutoff);
    return;
  }
  std::vector<double> limits;
  for (Series& series : all) {
    undo_named_penalty(sheet, series);
    // Each kind of limit may leave a ceiling. The higher ceiling is then a penalty, and its runs
    // are lowered to the other.
    for (int i = 0; i < kinds_of_limit && !series.said_finished; ++i) {
      const auto ceiling = find_ceiling(series.runs);
      if (!ceiling || ceiling->evidence != Ceiling::Evidence::conclusive) break;
      censor_ceiling(sheet, series, ceiling->cost);
      limits.push_back(ceiling->cost);
    }
  }
  for (Series& series : all) {
    // One solver's limit is the others' too, even if they reach it only once.
    for (const double limit : limits) {
      const double top = largest_cost(series, false);
      if (!series.said_finished && top >= undershoot * limit && top <= overshoot * limit)
        censor_ceiling(sheet, series, limit);
    }
    question_ceiling(sheet, series);
    question_zeros(sheet, series);
    // A measured time has decimals, so a whole number far above all finished runs may be a penalty.
    const double top = largest_cost(series, true);
    const double finished = largest_cost(series, false);
    if (!series.bounds_given && finished > 0 && top >= least_penalty * finished &&
        top == std::round(top))
      series.possible_penalty = top;
  }
}

Series with_cutoff(Series series) {
  censor_from(series, series.possible_cutoff);
  series.possible_penalty = series.possible_cutoff;
  return series;
}

std::vector<Observation> without_penalty(const Series& series) {
  const double finished = largest_cost(series, false);
  std::vector<Observation> runs = series.runs;
  for (Observation& run : runs) {
    if (run.censored && run.cost >= undershoot * series.possible_penalty && std::isfinite(run.cost))
      run.cost = finished;
  }
  return runs;
}

}  // namespace sataudit::complexity
