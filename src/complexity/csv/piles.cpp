#include "complexity/csv/piles.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <span>

namespace sataudit::complexity {
namespace {

using Costliest = std::span<const Observation>;  // by falling cost

constexpr double alike = 1.002;  // costs within this factor are the same but for the clock's noise

// Such as 300, 3600, 5000 or a day in seconds, if the cost is at most `above` times that.
std::optional<double> round_limit(double cost, double above) {
  const double decade = std::pow(10, std::floor(std::log10(cost)) - 2);
  for (const double leading : {1000, 900, 864, 800, 720, 700, 600, 500, 480, 400,
                               360,  300, 250, 240, 200, 180, 150, 144, 120, 100}) {
    const double limit = leading * decade;
    if (cost >= undershoot * limit && cost <= above * limit) return limit;
  }
  return std::nullopt;
}

// The most runs within a factor of `width`, with at most a few stragglers above them.
Costliest top_cluster(Costliest runs, double width) {
  Costliest best;
  for (std::size_t first = 0, end = 0; first < runs.size(); ++first) {
    while (end < runs.size() && runs[end].cost * width >= runs[first].cost) ++end;
    if (4 * first <= end - first && end - first > best.size())
      best = runs.subspan(first, end - first);
  }
  return best;
}

// Small counts, and times near the clock's resolution, tie by chance.
bool is_coarse(Costliest runs) {
  double step = runs.back().cost;
  for (std::size_t i = 1; i < runs.size(); ++i) {
    if (runs[i].cost < runs[i - 1].cost) step = std::min(step, runs[i - 1].cost - runs[i].cost);
  }
  return runs.front().cost < 30 * step;
}

bool scatters(Costliest runs) {
  std::map<double, double> costliest;  // by size
  return std::ranges::any_of(runs, [&](const Observation& run) {
    return costliest.emplace(run.size, run.cost).first->second > 1.1 * run.cost;
  });
}

// The logarithm of the factor by which the cost should grow across the sizes of the cluster.
double missing_growth(Costliest runs, Costliest cluster) {
  const auto span = [](Costliest some) {
    const auto [least, most] = std::ranges::minmax(some, {}, &Observation::size);
    return std::log(most.size / least.size);
  };
  if (span(cluster) == 0) return 0;
  return std::log(cluster.back().cost / runs.back().cost) * span(cluster) / span(runs);
}

std::optional<Pile> pile_within(Costliest runs, double width) {
  const Costliest cluster = top_cluster(runs, width);
  const double least = cluster.back().cost;
  const auto just_below = std::ranges::count_if(runs, [&](const Observation& run) {
    return run.cost < least && run.cost * std::pow(width, 3) > least;
  });
  if (cluster.size() < 2 || 2 * just_below > std::ssize(cluster)) return std::nullopt;
  const bool same = cluster.front().cost <= alike * least;
  const auto limit = round_limit(cluster[cluster.size() / 2].cost, same ? overshoot : width);
  // How many times the cluster's width the cost should have grown across its sizes.
  const double widths = missing_growth(runs, cluster) / std::log(same ? alike * 1.01 : width);
  const bool flat = widths > 10;
  const bool many = cluster.size() >= (same ? 3 : 5);
  const bool tied = scatters(runs) && (same ? many || limit : many && limit && width == overshoot);
  Pile pile{.runs = cluster.size(), .cost = limit.value_or(least)};
  if (cluster.size() == runs.size()) return same && limit ? std::optional(pile) : std::nullopt;
  const bool suspect = tied || (flat && (cluster.size() > 2 || same)) || (widths > 4 && many);
  if (!suspect) return std::nullopt;
  if (is_coarse(runs)) return pile;
  if (flat && many) pile.evidence = Pile::Evidence::strong;
  if (limit && width == overshoot && (flat ? many || same : many && same))
    pile.evidence = Pile::Evidence::plain;
  return pile;
}

// One run alone is suspect if it is round and the others are not.
std::optional<Pile> lone_round_cost(Costliest runs) {
  const auto limit_at = [](const Observation& run) { return round_limit(run.cost, alike); };
  const auto round = std::ranges::count_if(
      runs, [&](const Observation& run) { return limit_at(run).has_value(); });
  const auto limit = limit_at(runs[0]);
  if (!limit || 4 * round > std::ssize(runs) || runs[1].cost * overshoot > runs[0].cost)
    return std::nullopt;
  return Pile{.runs = 1, .cost = *limit};
}

// A limit on something else, such as time where conflicts are counted, leaves no pile. But the
// medians rise steeply, and then stay within a factor of two for three sizes or more.
std::optional<Pile> plateau(Costliest runs) {
  std::map<double, std::vector<double>> costs;  // by size
  for (const Observation& run : runs) costs[run.size].push_back(run.cost);
  const auto median = [](auto at) { return at->second[at->second.size() / 2]; };
  const auto last = std::prev(costs.end());
  auto knee = last;
  double low = median(last);
  double high = low;
  Pile pile{.cost = low};
  for (; knee != costs.begin(); --knee) {
    pile.runs += knee->second.size();
    pile.cost = std::min(pile.cost, knee->second.back());
    low = std::min(low, median(std::prev(knee)));
    high = std::max(high, median(std::prev(knee)));
    if (high > 2 * low) break;
  }
  const double rise = std::log(median(knee) / median(costs.begin()));
  if (std::distance(knee, costs.end()) < 3 || rise < std::log(30)) return std::nullopt;
  const double exponent = rise / std::log(knee->first / costs.begin()->first);
  return exponent * std::log(last->first / knee->first) > std::log(8) ? std::optional(pile)
                                                                      : std::nullopt;
}

}  // namespace

std::optional<Pile> find_pile(std::vector<Observation> runs) {
  // Below a limit that is marked, the costs of the finished runs level off anyway.
  const bool marked = std::ranges::any_of(runs, &Observation::censored);
  std::erase_if(runs, [](const Observation& run) { return run.censored || run.cost < 1e-100; });
  if (runs.size() < 4) return std::nullopt;
  std::ranges::sort(runs, std::ranges::greater(), &Observation::cost);
  const std::optional<Pile> narrow = pile_within(runs, overshoot);
  // Under load, a limit on the wall clock is kept less exactly.
  const std::optional<Pile> wide = pile_within(runs, 1.1);
  for (const auto& pile : {narrow, wide}) {
    if (pile && pile->evidence != Pile::Evidence::slight) return pile;
  }
  const std::optional<Pile> level = marked ? std::nullopt : plateau(runs);
  if (level && !(narrow && 2 * narrow->runs > level->runs)) return level;
  return narrow ? narrow : wide ? wide : lone_round_cost(runs);
}

}  // namespace sataudit::complexity
