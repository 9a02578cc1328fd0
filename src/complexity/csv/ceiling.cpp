#include "complexity/csv/cutoffs.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <span>

namespace sataudit::complexity {
namespace {

using Costliest = std::span<const Observation>;  // by falling cost

constexpr double zero_cost = 1e-100;         // a smaller cost has no useful logarithm
constexpr std::size_t runs_for_a_trend = 4;  // fewer runs show no trend for a ceiling to break
constexpr std::size_t runs_per_outlier = 4;  // what more than one run in four does is no exception

// A cluster is a group of the costliest runs whose costs lie within one factor, its width.
constexpr double alike = 1.002;               // costs within this factor differ only by clock noise
constexpr double least_width = alike * 1.01;  // no cost is known better than to 1%
constexpr double scatter_ratio = 1.1;         // a larger ratio of two costs is not clock noise
constexpr double fine_steps = 30;             // costs with fewer possible values tie by chance
constexpr std::size_t many_alike = 3;         // two runs may be alike by chance, but hardly three
constexpr std::size_t many_close = 5;         // it takes more runs if they are only close
constexpr int widths_below = 3;  // an even spread has more runs there than in the cluster
// Noise can hide a few widths of growth across the sizes of a cluster, but not ten.
constexpr double suspect_widths = 4;
constexpr double flat_widths = 10;

constexpr double plateau_band = 2;           // the medians of a few runs wander by this factor
constexpr std::ptrdiff_t plateau_sizes = 3;  // two sizes may be level by chance
constexpr double steep_rise = 30;            // a smaller rise may be an effect of caches
constexpr double plateau_shortfall = 8;      // missing growth must be well beyond the band

// A limit that people choose, such as 300, 3600 or a day in seconds, if the cost is just below
// that limit or at most `above` times the limit.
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
    if (runs_per_outlier * first <= end - first && end - first > best.size())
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
  return runs.front().cost < fine_steps * step;
}

// Whether the runs of some one size differ in cost.
bool scatters(Costliest runs) {
  std::map<double, double> costliest;  // by size
  return std::ranges::any_of(runs, [&](const Observation& run) {
    return costliest.emplace(run.size, run.cost).first->second > scatter_ratio * run.cost;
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

std::optional<Ceiling> cluster_within(Costliest runs, double width) {
  const Costliest cluster = top_cluster(runs, width);
  const double least = cluster.back().cost;
  const auto just_below = std::ranges::count_if(runs, [&](const Observation& run) {
    return run.cost < least && run.cost * std::pow(width, widths_below) > least;
  });
  if (cluster.size() < 2 || 2 * just_below > std::ssize(cluster)) return std::nullopt;
  const bool same = cluster.front().cost <= alike * least;
  const auto limit = round_limit(cluster[cluster.size() / 2].cost, same ? overshoot : width);
  const double widths = missing_growth(runs, cluster) / std::log(same ? least_width : width);
  const bool flat = widths > flat_widths;
  const bool many = cluster.size() >= (same ? many_alike : many_close);
  const bool tied = scatters(runs) && (same ? many || limit : many && limit && width == overshoot);
  Ceiling ceiling{.runs = cluster.size(), .cost = limit.value_or(least)};
  if (cluster.size() == runs.size()) return same && limit ? std::optional(ceiling) : std::nullopt;
  const bool suspect =
      tied || (flat && (cluster.size() >= many_alike || same)) || (widths > suspect_widths && many);
  if (!suspect) return std::nullopt;
  if (is_coarse(runs)) return ceiling;
  if (flat && many) ceiling.evidence = Ceiling::Evidence::strong;
  if (limit && width == overshoot && (flat ? many || same : many && same))
    ceiling.evidence = Ceiling::Evidence::conclusive;
  return ceiling;
}

// One run alone is suspect if it is round and the others are not.
std::optional<Ceiling> lone_round_cost(Costliest runs) {
  const auto limit_at = [](const Observation& run) { return round_limit(run.cost, alike); };
  const auto round = std::ranges::count_if(
      runs, [&](const Observation& run) { return limit_at(run).has_value(); });
  const auto limit = limit_at(runs[0]);
  if (!limit || runs_per_outlier * static_cast<std::size_t>(round) > runs.size() ||
      runs[1].cost * overshoot > runs[0].cost)
    return std::nullopt;
  return Ceiling{.runs = 1, .cost = *limit};
}

// A limit on something else, such as time where conflicts are counted, leaves no cluster.
// Instead the medians rise steeply, and then stay level for several sizes.
std::optional<Ceiling> plateau(Costliest runs) {
  std::map<double, std::vector<double>> costs;  // by size
  for (const Observation& run : runs) costs[run.size].push_back(run.cost);
  const auto median = [](auto at) { return at->second[at->second.size() / 2]; };
  const auto last = std::prev(costs.end());
  auto knee = last;
  double low = median(last);
  double high = low;
  Ceiling ceiling{.cost = low};
  for (; knee != costs.begin(); --knee) {
    ceiling.runs += knee->second.size();
    ceiling.cost = std::min(ceiling.cost, knee->second.back());
    low = std::min(low, median(std::prev(knee)));
    high = std::max(high, median(std::prev(knee)));
    if (high > plateau_band * low) break;
  }
  const double rise = std::log(median(knee) / median(costs.begin()));
  if (std::distance(knee, costs.end()) < plateau_sizes || rise < std::log(steep_rise))
    return std::nullopt;
  const double exponent = rise / std::log(knee->first / costs.begin()->first);
  const double missing = exponent * std::log(last->first / knee->first);
  return missing > std::log(plateau_shortfall) ? std::optional(ceiling) : std::nullopt;
}

}  // namespace

std::optional<Ceiling> find_ceiling(std::vector<Observation> runs) {
  // Below a limit that is marked, the costs of the finished runs level off anyway.
  const bool marked = std::ranges::any_of(runs, &Observation::censored);
  std::erase_if(runs, [](const Observation& run) { return run.censored || run.cost < zero_cost; });
  if (runs.size() < runs_for_a_trend) return std::nullopt;
  std::ranges::sort(runs, std::ranges::greater(), &Observation::cost);
  const std::optional<Ceiling> narrow = cluster_within(runs, overshoot);
  const std::optional<Ceiling> wide = cluster_within(runs, loose_overshoot);
  for (const auto& ceiling : {narrow, wide}) {
    if (ceiling && ceiling->evidence != Ceiling::Evidence::slight) return ceiling;
  }
  const std::optional<Ceiling> level = marked ? std::nullopt : plateau(runs);
  // A cluster with most of the plateau's runs locates the limit more exactly.
  if (level && !(narrow && 2 * narrow->runs > level->runs)) return level;
  return narrow ? narrow : wide ? wide : lone_round_cost(runs);
}

}  // namespace sataudit::complexity
