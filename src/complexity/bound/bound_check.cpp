#include "complexity/bound/bound_check.hpp"

#include <algorithm>
#include <cmath>

#include "complexity/bound/excess.hpp"
#include "complexity/fit/number_text.hpp"
#include "support/error.hpp"

namespace sataudit::complexity {
namespace {

// A warning if n is constant, or if one power law gives m from n at all sizes: the measurements
// then cannot separate the two.
std::string describe_tie(const Bound& bound, const std::vector<Observation>& observations) {
  if (!bound.uses_variables() && !bound.uses_clauses()) return "";
  std::vector<Datum> data;
  for (const Observation& run : observations) {
    if (run.variables <= 0 || run.clauses <= 0) return "";
    data.push_back({std::log(run.variables), std::log(run.clauses)});
  }
  const auto [fewest, most] = std::ranges::minmax(data, {}, &Datum::x);
  if (fewest.x == most.x) {
    return fmt::format("Here n is always {}, so nothing is tested of how the cost depends on n.",
                       size_text(observations[0].variables));
  }
  const Line line = fit_line(data);
  const double scatter = std::sqrt(line.misfit / static_cast<double>(data.size()));
  if (scatter > 0.1 * line.slope * (most.x - fewest.x)) return "";
  const std::string power = std::abs(line.slope - 1) < 0.05 ? "n" : "n^" + figure(line.slope);
  const double factor = std::exp(power == "n" ? line.at(most.x) - most.x : line.intercept);
  return fmt::format(
      "These formulas tie m to n (m is about {}{}), so they cannot tell growth in n from growth in "
      "m.",
      figure(factor) == "1" ? "" : figure(factor) + "*", power);
}

// In brackets, if it is a sum or a product.
std::string as_divisor(const std::string& bound) {
  int depth = 0;
  for (const char c : bound) {
    depth += (c == '(') - (c == ')');
    if (depth == 0 && std::string_view(" */+-").find(c) != std::string_view::npos)
      return "(" + bound + ")";
  }
  return bound;
}

// The mean logarithm of the bound among the runs nearest in size to each point.
std::vector<double> bound_levels(const Bound& bound, const std::vector<Observation>& observations,
                                 const std::vector<Point>& points) {
  std::vector<double> levels(points.size());
  std::vector<double> counts(points.size());
  for (const Observation& run : observations) {
    if (run.size < points.front().size || run.size > points.back().size) continue;
    auto point = std::ranges::lower_bound(points, run.size, {}, &Point::size);
    if (point->size > run.size && point->size - run.size > run.size - point[-1].size) --point;
    const auto i = static_cast<std::size_t>(point - points.begin());
    levels[i] += (bound.log_value(run.variables, run.clauses) - levels[i]) / ++counts[i];
  }
  return levels;
}

std::vector<std::pair<double, double>> anchored_curve(const std::vector<Ratio>& ratios) {
  double constant = -HUGE_VAL;
  for (std::size_t i = 0; i <= ratios.size() / 4; ++i)
    constant = std::max(constant, ratios[i].datum.y);
  std::vector<std::pair<double, double>> curve;
  curve.reserve(ratios.size());
  for (const Ratio& ratio : ratios) {
    curve.emplace_back(ratio.datum.x, std::exp(constant + ratio.log_bound));
  }
  return curve;
}

// Decides the standing of a bound from the ratios of cost to bound. A bound is called steep if it
// outgrows every polynomial.
class BoundJudge {
 public:
  BoundJudge(const Bound& bound, std::vector<Ratio> ratios, bool replicated)
      : ratios_(std::move(ratios)),
        steep_(bound.superpolynomial() && ratios_.back().log_bound > ratios_.front().log_bound),
        replicated_(replicated),
        unit_(steep_ ? 0.1 : 1),
        subject_("cost / " + as_divisor(bound.text())) {}

  // The rise is judged from the lowest ratio on: what comes before it is within the bound.
  bool contradicts(BoundCheck& check, const Growth& growth) const {
    const auto lowest = std::ranges::min_element(ratios_, {}, [](const Ratio& ratio) {
      return ratio.datum.at_least ? HUGE_VAL : ratio.datum.y;
    });
    const std::vector<Ratio> rising(lowest, ratios_.end());
    if (measured(rising) < 3) return false;
    const std::vector<Ratio> top = upper_half(rising);
    const Datum highest =
        std::ranges::max(top, {}, [](const Ratio& at) { return at.datum.y; }).datum;
    const double rise = highest.y - lowest->datum.y;
    if (rise < std::log(2) || plain_excess(top, steep_, replicated_).value < 0.25 * unit_)
      return false;
    const Excess excess = measure_excess(rising, steep_, replicated_);
    const bool outgrows =
        measured(rising) >= 4 && excess.significant && excess.exponent.value >= 0.25 * unit_;
    // An exponential cost may overtake a polynomial only at the last few sizes.
    const double noise =
        std::sqrt(growth.contest.variance_factor * (1 / highest.weight + 1 / lowest->datum.weight));
    const bool overtakes = growth.best == GrowthClass::exponential && !steep_ &&
                           rise > std::log(10) && rise > 5 * noise;
    if (!outgrows && !overtakes) return false;
    check.standing = Standing::contradicted;
    check.smallest = lowest->datum.x;
    check.excess = plain_excess(rising, steep_, replicated_);
    if (!outgrows) {
      check.reason = fmt::format(
          "{} rises {}-fold and is still rising at the largest sizes, and the cost fits an "
          "exponential and no polynomial.",
          subject_, figure(std::exp(rise)));
      return true;
    }
    check.reason = fmt::format(
        "{} rises {}-fold, as {}, and is still rising at the largest sizes. {} does not explain "
        "that, at 99.9% confidence.",
        subject_, figure(std::exp(rise)), trend(*check.excess),
        steep_ ? "A polynomial factor" : "A lower-order term");
    return true;
  }

  // Chooses between supported and inconclusive, for a bound that is not contradicted.
  void weigh(BoundCheck& check, const Growth& growth) const {
    const Interval plain = plain_excess(ratios_, steep_, replicated_);
    const Interval whole = measure_excess(ratios_, steep_, replicated_).exponent;
    const Interval top = plain_excess(upper_half(ratios_), steep_, replicated_);
    const auto level = [&](const Interval& excess) {
      return excess.low <= 0.1 * unit_ && excess.value <= (steep_ ? 0.075 : 0.25) &&
             excess.high <= (steep_ ? 0.15 : 0.5);
    };
    // Lower-order terms fade; they cannot explain a ratio that turns upwards at the end.
    const bool turns_up =
        top.low > std::max(0.1 * unit_, plain.value) || (plain.high < 0 && rebounds());
    check.excess = plain;
    check.reason = fmt::format("{} goes as {}", subject_, trend(plain));
    if (growth.best == GrowthClass::exponential && !steep_ && !level(top)) {
      check.reason += ", and the cost looks exponential, but larger sizes are needed to be sure.";
    } else if (growth.best == GrowthClass::exponential && !steep_) {
      check.reason += ". The cost is within the bound so far, but looks exponential.";
    } else if (const auto peak = passed_peak()) {
      check.standing = Standing::supported;
      check.reason =
          fmt::format("{} is highest at size {}, and has fallen back at the largest sizes.",
                      subject_, size_text(*peak));
    } else if (turns_up) {
      check.reason += ", but rises at the largest sizes. Measure larger sizes to decide.";
    } else if (level(plain)) {
      check.standing = Standing::supported;
      check.reason += plain.high < 0 ? ": it falls." : ": it does not rise appreciably.";
    } else if (level(top)) {
      check.standing = Standing::supported;
      check.excess = top;
      check.reason += fmt::format(", and levels off at the larger sizes, to {}.", trend(top));
    } else if (level(whole) && whole.value <= 0.1 * unit_) {
      check.standing = Standing::supported;
      check.excess = whole;
      check.reason +=
          fmt::format(", which {} explains: allowing for one leaves {}.",
                      steep_ ? "a polynomial factor" : "a lower-order term", trend(whole));
    } else {
      check.reason +=
          ", which neither rules out a rise nor shows one beyond doubt. Larger sizes "
          "or more runs would tell.";
    }
  }

  static std::size_t measured(const std::vector<Ratio>& ratios) {
    return static_cast<std::size_t>(
        std::ranges::count_if(ratios, [](const Ratio& ratio) { return !ratio.datum.at_least; }));
  }

 private:
  // The size at which a ratio that first rises is highest, if the last three lie well below that.
  std::optional<double> passed_peak() const {
    const Datum peak =
        std::ranges::max(ratios_, {}, [](const Ratio& at) { return at.datum.y; }).datum;
    const auto well_below = [&](const Ratio& at) {
      const double noise = std::sqrt(1 / peak.weight + 1 / at.datum.weight);
      return !at.datum.at_least && peak.y - at.datum.y > std::max(std::log(2), 3 * noise);
    };
    const std::vector<Ratio> last(ratios_.end() - 3, ratios_.end());
    if (peak.x >= last[0].datum.x || !well_below(ratios_[0]) ||
        !std::ranges::all_of(last, well_below) ||
        plain_excess(last, steep_, replicated_).value > 0.25 * unit_)
      return std::nullopt;
    return peak.x;
  }

  // Whether the last ratio is clearly above one of the two before it.
  bool rebounds() const {
    const Datum last = ratios_.back().datum;
    return replicated_ && std::any_of(ratios_.end() - 3, ratios_.end() - 1, [&](const Ratio& at) {
             const double noise = std::sqrt(1 / last.weight + 1 / at.datum.weight);
             return !at.datum.at_least && last.y - at.datum.y > std::max(std::log(1.5), 3 * noise);
           });
  }

  // Holds half of the measured sizes, and at least three.
  static std::vector<Ratio> upper_half(std::vector<Ratio> ratios) {
    const std::size_t wanted = std::max<std::size_t>(3, (measured(ratios) + 1) / 2);
    while (measured(ratios) > wanted) ratios.erase(ratios.begin());
    return ratios;
  }

  std::string trend(const Interval& excess) const {
    return fmt::format("{}^{:.2f} ({:.2f} to {:.2f})", steep_ ? "bound" : "size", excess.value,
                       excess.low, excess.high);
  }

  std::vector<Ratio> ratios_;
  bool steep_;
  bool replicated_;
  double unit_;  // of the limits on the excess, whose meaning differs for a steep bound
  std::string subject_;
};

}  // namespace

std::string_view name_of(Standing standing) {
  return standing == Standing::supported      ? "supported"
         : standing == Standing::contradicted ? "contradicted"
                                              : "inconclusive";
}

BoundCheck check_bound(const Bound& bound, const std::vector<Observation>& observations,
                       const Growth& growth, std::uint64_t seed) {
  const auto log_bound = [&](const Observation& run) {
    return bound.log_value(run.variables, run.clauses);
  };
  std::vector<Observation> usable;
  for (const Observation& run : observations) {
    if (bound.uses_clauses() && run.clauses <= 0) {
      fail(
          "the bound {} uses m, but the measurements have no count of clauses; write it in n, or "
          "name that column with --clauses-column",
          bound.text());
    }
    if (bound.uses_variables() && run.variables <= 0) {
      fail("the bound {} uses n, but the measurements have no count of variables", bound.text());
    }
    if (std::isfinite(log_bound(run))) usable.push_back(run);
  }
  if (usable.empty() && !observations.empty()) {
    fail("the bound {} is not a positive number at any size measured", bound.text());
  }

  BoundCheck check{.bound = bound.text()};
  const Sample sample = summarise(usable, growth.quantile, seed, log_bound);
  if (count_measured(sample.points) < 3) {
    check.reason = "fewer than three sizes have a measured cost.";
    return check;
  }
  const std::vector<double> levels = bound_levels(bound, usable, sample.points);
  std::vector<Ratio> ratios;
  for (const Datum& datum : data_of(sample.points)) {
    ratios.push_back({datum, levels[ratios.size()]});
    if (!datum.at_least) check.largest = datum.x;
  }
  check.smallest = ratios.front().datum.x;
  check.curve = anchored_curve(ratios);
  check.tie = describe_tie(bound, usable);
  const BoundJudge judge(bound, ratios, sample.replicated);
  if (!judge.contradicts(check, growth)) judge.weigh(check, growth);
  return check;
}

}  // namespace sataudit::complexity
