#include "complexity/analysis.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "complexity/fit/number_text.hpp"
#include "support/require.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

std::string range_text(const Analysis& analysis, double smallest, double largest) {
  return fmt::format("{} from {} to {}", analysis.labels.size, size_text(smallest),
                     size_text(largest));
}

std::string describe_undecided(const Growth& growth) {
  if (!growth.grows) return "The cost does not grow measurably.";
  std::string text = fmt::format(
      "This range cannot separate a polynomial of exponent {} from an exponential of base {}.",
      interval_text(growth.polynomial().fit.parameter()),
      interval_text(growth.exponential().fit.parameter()));
  if (!growth.size_needed) return text + " A wider range of sizes is needed.";
  text += fmt::format(" Sizes up to about {} should decide", figure(*growth.size_needed));
  if (growth.runs_needed)
    text += fmt::format(", or {} times the runs", figure(*growth.runs_needed));
  return text + ".";
}

std::string describe_winner(const Growth& growth) {
  const bool polynomial = growth.best == GrowthClass::polynomial;
  const Model& winner = polynomial ? growth.polynomial() : growth.exponential();
  const Model& loser = polynomial ? growth.exponential() : growth.polynomial();
  const std::string_view parameter = polynomial ? "exponent" : "base";
  std::string text = fmt::format("The {} is {}", parameter, interval_text(winner.fit.parameter()));
  if (!growth.contest.extra_term.empty()) {
    text += fmt::format("; a law with {} fits better, and has {} {:.4g}", growth.contest.extra_term,
                        parameter, growth.contest.parameter);
  }
  text += ".";
  if (loser.prediction == Model::Prediction::too_high ||
      loser.prediction == Model::Prediction::too_low) {
    text += fmt::format(" Fitted to sizes up to {}, the {} law {} the larger ones {}-fold.",
                        size_text(growth.split), polynomial ? "exponential" : "polynomial",
                        name_of(loser.prediction),
                        figure(std::max(loser.ratio.value, 1 / loser.ratio.value)));
  }
  return text;
}

}  // namespace

Analysis analyse(Labels labels, const std::vector<Observation>& observations,
                 const std::optional<Bound>& claim, double quantile, std::uint64_t seed) {
  Analysis analysis{std::move(labels), fit_growth(observations, quantile, seed)};
  if (claim) analysis.claim = check_bound(*claim, observations, analysis.growth, seed);
  return analysis;
}

std::string describe_growth(const Analysis& analysis) {
  const Growth& growth = analysis.growth;
  if (growth.models.empty()) {
    return fmt::format(
        "Growth is undecided: a fit needs the {} at three sizes, and it is known at {}.",
        quantile_name(growth.quantile), count_measured(growth.sample.points));
  }
  std::string text = fmt::format(
      "Growth is {} for {}. {}", name_of(growth.best),
      range_text(analysis, growth.smallest, growth.largest),
      growth.best == GrowthClass::undecided ? describe_undecided(growth) : describe_winner(growth));
  if (growth.models.size() > 2 && growth.grows && growth.best != GrowthClass::exponential) {
    text += fmt::format(" A logarithm fits as well: it adds {} when the size doubles.",
                        interval_text(growth.models[2].fit.parameter()));
  }
  return text;
}

std::string describe_caveats(const Analysis& analysis) {
  const Growth& growth = analysis.growth;
  const Sample& sample = growth.sample;
  std::vector<std::string> sentences;
  std::size_t runs = 0;
  std::size_t censored = 0;
  for (const Point& point : sample.points) {
    runs += point.runs;
    censored += point.censored;
  }
  if (censored > 0) {
    sentences.push_back(fmt::format("{} of {} had not finished, and count as lower bounds.",
                                    with_commas(censored), count_of(runs, "run")));
  }
  if (const std::size_t bounds = sample.points.size() - count_measured(sample.points); bounds > 0) {
    sentences.push_back(fmt::format("At {} the {} itself is only a lower bound.",
                                    count_of(bounds, "size"), quantile_name(growth.quantile)));
  }
  if (!sample.left_out.empty()) {
    sentences.push_back(
        fmt::format("No fit can use {} (the first is {}) whose {} is zero or unknown.",
                    count_of(sample.left_out.size(), "size"), size_text(sample.left_out[0]),
                    quantile_name(growth.quantile)));
  }
  if (growth.contest.overhead_degree > 0) {
    sentences.push_back(
        fmt::format("A constant plus a polynomial of degree {:.1f} fits about as well as an "
                    "exponential: if the cost includes start-up time, measure larger sizes.",
                    growth.contest.overhead_degree));
  }
  if (sample.pooled)
    sentences.emplace_back("Few runs share a size, so neighbouring sizes are pooled.");
  if (!growth.models.empty() && growth.smallest > sample.points[0].size) {
    sentences.push_back(fmt::format("No one law fits all sizes, so the fits start at {}.",
                                    size_text(growth.smallest)));
  }
  return join(sentences, " ");
}

std::string describe_claim(const Analysis& analysis) {
  SATAUDIT_REQUIRE(analysis.claim.has_value());
  const BoundCheck check = analysis.claim.value_or(BoundCheck());
  const std::string range =
      check.largest > 0 ? " for " + range_text(analysis, check.smallest, check.largest) : "";
  return fmt::format("The bound {} is {}{}: {}", check.bound,
                     check.standing == Standing::inconclusive ? "neither supported nor contradicted"
                                                              : name_of(check.standing),
                     range, check.reason);
}

std::string quantile_name(double quantile) {
  if (quantile == 0.5) return "median";
  return quantile == 1 ? "maximum" : fmt::format("{} quantile", quantile);
}

}  // namespace sataudit::complexity
