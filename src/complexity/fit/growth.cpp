#include "complexity/fit/growth.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "support/random.hpp"

namespace sataudit::complexity {
namespace {

using Data = std::vector<Datum>;

// The right law wins the contest 19 times in 20 if the wrong law is expected to leave this misfit.
constexpr double decisive_misfit = 22;

double normal_draw(Random& random) {
  const double radius = std::sqrt(-2 * std::log(1 - random.unit()));
  return radius * std::cos(2 * std::numbers::pi * random.unit());
}

// The bootstrap samples of the levels, with the noise added that the runs do not account for.
std::vector<Data> resampled(const std::vector<Point>& points, bool replicated, double factor,
                            Random random) {
  std::vector<Data> samples(points.front().replicates.size(), data_of(points));
  for (std::size_t r = 0; r < samples.size(); ++r) {
    for (std::size_t i = 0; i < points.size(); ++i) {
      Datum& datum = samples[r][i];
      double missing = factor * points[i].variance;
      if (replicated) {
        datum.y = points[i].replicates[r].log_cost;
        datum.at_least = points[i].replicates[r].at_least;
        missing -= points[i].variance - least_variance;
      }
      datum.y += std::sqrt(missing) * normal_draw(random);
    }
  }
  return samples;
}

Fit fit_first(std::size_t count, Law law, const Data& data, const std::vector<Data>& samples) {
  const auto fit = [&](const Data& all) {
    return fit_law(law, {all.begin(), all.begin() + static_cast<std::ptrdiff_t>(count)});
  };
  Fit result{fit(data)};
  for (const Data& sample : samples) result.replicates.push_back(fit(sample));
  return result;
}

double mean_overshoot(const FittedLaw& law, const Data& data, std::size_t from) {
  double sum = 0;
  for (std::size_t i = from; i < data.size(); ++i) {
    const double overshoot = law.log_cost(data[i].x) - data[i].y;
    sum += data[i].at_least ? std::min(overshoot, 0.0) : overshoot;
  }
  return sum / static_cast<double>(data.size() - from);
}

void predict(Model& model, std::size_t smaller, const Data& data,
             const std::vector<Data>& samples) {
  model.of_smaller = fit_first(smaller, model.fit.best.law, data, samples);
  std::vector<double> overshoots;
  for (std::size_t r = 0; r < samples.size(); ++r) {
    overshoots.push_back(mean_overshoot(model.of_smaller.replicates[r], samples[r], smaller));
  }
  model.ratio = exponentiated(
      symmetric_interval(mean_overshoot(model.of_smaller.best, data, smaller), overshoots));
  model.prediction = model.ratio.low > 1    ? Model::Prediction::too_high
                     : model.ratio.high < 1 ? Model::Prediction::too_low
                                            : Model::Prediction::consistent;
}

// How many points the predictions start from: half of the measured ones, and at least three.
std::size_t count_smaller(const std::vector<Point>& points) {
  std::size_t wanted = std::max<std::size_t>(3, (count_measured(points) + 1) / 2);
  std::size_t count = 0;
  while (wanted > 0) wanted -= points[count++].level.at_least ? 0 : 1;
  return count;
}

// The misfit that one plain law leaves if the other is true, whichever is less.
double separation(const Growth& growth, Data data) {
  double least = HUGE_VAL;
  for (std::size_t truth = 0; truth < 2; ++truth) {
    for (Datum& datum : data) datum.y = growth.models[truth].fit.best.log_cost(datum.x);
    least = std::min(least, fit_law(growth.models[1 - truth].fit.best.law, data).misfit);
  }
  return least / growth.contest.variance_factor;
}

// Estimates the sizes or the runs that would decide between the two classes.
void plan_more(Growth& growth, Data data) {
  std::erase_if(data, [](const Datum& datum) { return datum.at_least; });
  const double now = separation(growth, data);
  if (growth.contest.variance_factor < 2 && now < decisive_misfit && now > 0.02) {
    growth.runs_needed = std::max(2.0, std::ceil(decisive_misfit / now));
  }
  // If the plain laws are far apart already, the tie is between laws with an extra term.
  const double wanted = std::max(decisive_misfit, 4 * now);
  for (int step = 1; step < 50 && !growth.size_needed; ++step) {
    const double factor = std::pow(1.25, step);
    Data longer = data;
    for (const double power : {1.0 / 3, 2.0 / 3, 1.0}) {
      longer.push_back({growth.largest * std::pow(factor, power), 0, data.back().weight});
    }
    if (separation(growth, longer) >= wanted) growth.size_needed = std::ceil(longer.back().x);
  }
}

}  // namespace

Interval Fit::parameter() const {
  std::vector<double> slopes(replicates.size());
  std::ranges::transform(replicates, slopes.begin(),
                         [](const FittedLaw& law) { return law.line.slope; });
  const Interval slope = symmetric_interval(best.line.slope, slopes);
  return best.law == Law::exponential ? exponentiated(slope) : slope;
}

Interval Fit::cost(double size) const {
  std::vector<double> levels(replicates.size());
  std::ranges::transform(replicates, levels.begin(),
                         [&](const FittedLaw& law) { return law.log_cost(size); });
  return exponentiated(symmetric_interval(best.log_cost(size), levels));
}

std::string_view name_of(Model::Prediction prediction) {
  constexpr std::array<std::string_view, 4> names{"untested", "consistent", "over-predicts",
                                                  "under-predicts"};
  return names.at(static_cast<std::size_t>(prediction));
}

Growth fit_growth(const std::vector<Observation>& observations, double quantile,
                  std::uint64_t seed) {
  Growth growth{.sample = summarise(observations, quantile, seed), .quantile = quantile};
  std::vector<Point> points = growth.sample.points;
  const bool replicated = growth.sample.replicated;
  if (count_measured(points) < 3) return growth;

  // Growth is about the large sizes. While no law fits, the smallest quarter of the sizes is
  // dropped.
  growth.contest = hold_contest(data_of(points), replicated);
  while (replicated && count_measured(points) > 9 &&
         misfit_is_significant(growth.contest.misfit, growth.contest.freedom, 1e-4)) {
    const std::size_t quarter = count_measured(points) / 4;
    points.erase(points.begin(), points.begin() + static_cast<std::ptrdiff_t>(quarter));
    growth.contest = hold_contest(data_of(points), replicated);
  }
  growth.best = growth.contest.winner;
  growth.smallest = points.front().size;
  for (const Point& point : points) {
    if (!point.level.at_least) growth.largest = point.size;
  }

  const Data data = data_of(points);
  const double factor =
      variance_factor(growth.contest.misfit, growth.contest.freedom, replicated, 0.025);
  const Random noise(derive_seed(seed, "noise"));
  const auto samples = resampled(points, replicated, factor, noise);
  const std::size_t smaller = count_smaller(points);
  if (points[smaller - 1].size < growth.largest) growth.split = points[smaller - 1].size;
  for (const Law law : {Law::polynomial, Law::exponential, Law::logarithmic}) {
    const double misfit = fit_law(law, data).misfit;
    if (law == Law::logarithmic) {
      const FittedLaw& power = growth.polynomial().fit.best;
      if (misfit > power.misfit + 2 * factor || power.line.slope > 1.5) break;
    }
    // The parameter of a law that fits badly depends on the sizes chosen, and its interval says so.
    const double own =
        variance_factor(misfit, static_cast<double>(count_measured(points) - 2), replicated, 0.025);
    growth.models.push_back(
        {fit_first(data.size(), law, data,
                   own > 2 * factor ? resampled(points, replicated, own, noise) : samples)});
    if (growth.split > 0) predict(growth.models.back(), smaller, data, samples);
  }
  // The logarithmic law is fitted to the costs themselves, which may overflow.
  if (const Model& last = growth.models.back();
      last.fit.best.law == Law::logarithmic &&
      !std::isfinite(last.fit.parameter().high + last.ratio.value)) {
    growth.models.pop_back();
  }
  growth.grows = growth.best != GrowthClass::undecided ||
                 growth.polynomial().fit.parameter().low > 0 ||
                 growth.exponential().fit.parameter().low > 1;

  // A law that wins the fit is not named if it alone fails to predict.
  if (growth.best != GrowthClass::undecided && growth.contest.extra_term.empty()) {
    const std::size_t winner = growth.best == GrowthClass::polynomial ? 0 : 1;
    const Model::Prediction towards_rival =
        winner == 0 ? Model::Prediction::too_low : Model::Prediction::too_high;
    if (growth.models[winner].prediction == towards_rival &&
        growth.models[1 - winner].prediction == Model::Prediction::consistent) {
      growth.best = GrowthClass::undecided;
    }
  }
  if (growth.best == GrowthClass::undecided && growth.grows) plan_more(growth, data);
  return growth;
}

}  // namespace sataudit::complexity
