#include "complexity/csv/cutoffs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "complexity/csv/piles.hpp"
#include "complexity/csv/words.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

// 0 if there is no such run.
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

void censor_pile(Sheet& sheet, Series& series, double cost) {
  const std::size_t count = censor_from(series, cost);
  sheet.note(fmt::format(
      "taken as cut off: {} at a cost of {:g}; give the limit with --cutoff, or say --cutoff none",
      runs_of(series, count), cost));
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
  sheet.note(fmt::format(
      "taken as cut off at {:g}: {} with the penalty {:g}; --cutoff gives another limit, or none",
      top / factor, runs_of(series, static_cast<std::size_t>(count)), top));
}

void question_zeros(Sheet& sheet, const Series& series) {
  double smallest = HUGE_VAL;  // size with a run that costs nothing
  for (const Observation& run : series.runs) {
    if (run.cost == 0 && !run.censored) smallest = std::min(smallest, run.size);
  }
  const auto below = [&](const Observation& run) { return run.size < smallest; };
  if (std::isinf(smallest) || std::ranges::none_of(series.runs, below)) return;
  const auto zeros = std::ranges::count(series.runs, 0.0, &Observation::cost);
  sheet.note(fmt::format(
      "the cost is 0 for {}, but never at the smallest size; if that marks a run that was cut off, "
      "say --unfinished 0",
      runs_of(series, static_cast<std::size_t>(zeros))));
}

void question_pile(Sheet& sheet, Series& series) {
  const auto pile = find_pile(series.runs);
  if (!pile) return;
  const std::string text = fmt::format(
      "the costs go little beyond {0:g}, so {1} may have been cut off{2}; if so, give the limit, "
      "as in --cutoff {0:g}, and if not, say --cutoff none",
      pile->cost, runs_of(series, pile->runs),
      series.said_finished ? " although marked as finished" : "");
  if (pile->evidence != Pile::Evidence::slight) sheet.refuse(text);
  sheet.note(text);
  series.possible_cutoff = pile->cost;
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
    // Running out of time and out of memory may each have a pile. The higher is then a penalty,
    // and comes down to the lower.
    for (int i = 0; i < 2 && !series.said_finished; ++i) {
      const auto pile = find_pile(series.runs);
      if (!pile || pile->evidence != Pile::Evidence::plain) break;
      censor_pile(sheet, series, pile->cost);
      limits.push_back(pile->cost);
    }
  }
  for (Series& series : all) {
    // One solver's limit is the others' too, even if they reach it only once.
    for (const double limit : limits) {
      const double top = largest_cost(series, false);
      if (!series.said_finished && top >= undershoot * limit && top <= overshoot * limit)
        censor_pile(sheet, series, limit);
    }
    question_pile(sheet, series);
    question_zeros(sheet, series);
    // A time that was measured has decimals, and the least penalty in use is twice the limit.
    const double top = largest_cost(series, true);
    const double finished = largest_cost(series, false);
    if (!series.bounds_given && finished > 0 && top >= 2 * finished && top == std::round(top))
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
