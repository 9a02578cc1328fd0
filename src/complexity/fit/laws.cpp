#include "complexity/fit/laws.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "support/require.hpp"

namespace sataudit::complexity {
namespace {

// A class wins by a difference in chi-squared above z^2, for this tail of the normal law. However
// close the two laws are, the wrong class wins with at most this probability.
constexpr double contest_tail = 0.004;
constexpr double price_of_a_term = 14;  // the chi-squared penalty for a third coefficient
constexpr double highest_common_degree = 3.75;
constexpr std::string_view constant_overhead = "a constant overhead";

double abscissa(Law law, double size) {
  return law == Law::exponential ? size : law == Law::polynomial ? std::log(size) : std::log2(size);
}

double log_of_sum(double a, double b) {
  return std::max(a, b) + std::log1p(std::exp(-std::abs(a - b)));
}

struct Entrant {
  GrowthClass side;  // `undecided` for a law that can keep a class from winning, but not win
  double misfit;
  std::string_view extra_term;
  double parameter = 0;
};

// In the laws below, x is the size as a share of the largest, and the first two coefficients are
// those of the plain law.
void enter_longer_laws(std::vector<Entrant>& entrants, Law law, std::vector<Datum> data) {
  const double largest = data.back().x;
  for (Datum& datum : data) datum.x /= largest;
  const bool exponential = law == Law::exponential;
  const GrowthClass side = exponential ? GrowthClass::exponential : GrowthClass::polynomial;
  const auto parameter = [&](const Curve& curve) {
    return exponential ? std::exp(curve.coefficients[1] / largest) : curve.coefficients[1];
  };
  const auto plain = [&](const Coefficients& c, double x) {
    return c[0] + c[1] * abscissa(law, x);
  };
  const Line top = fit_law(law, {data.begin() + std::ssize(data) / 2, data.end()}).line;
  const Datum first = data.front();

  for (const int degree : {0, 1}) {
    const auto with_overhead = [&](const Coefficients& c, double x) {
      return log_of_sum(plain(c, x), c[2] + degree * std::log(x / first.x));
    };
    const Curve curve = fit_curve(data, with_overhead, {top.intercept, top.slope, first.y - 0.3});
    if (curve.coefficients[1] <= 0) continue;
    entrants.push_back({side, curve.misfit, degree == 0 ? constant_overhead : "a linear overhead",
                        parameter(curve)});
  }

  if (!exponential) {
    const auto with_next_power = [&](const Coefficients& c, double x) {
      return log_of_sum(plain(c, x), c[2] + (c[1] - 1) * std::log(x));
    };
    const Curve curve =
        fit_curve(data, with_next_power, {top.intercept, top.slope, top.intercept - 2});
    entrants.push_back({side, curve.misfit, "a lower-order term", parameter(curve)});
  }

  const auto with_factor = [&](const Coefficients& c, double x) {
    return plain(c, x) + c[2] * (exponential ? std::log(x) : first.x / x);
  };
  const Curve curve = fit_curve(data, with_factor, {top.intercept, top.slope, 0});
  const auto& c = curve.coefficients;
  if (!exponential) {
    entrants.push_back({side, curve.misfit, "a lower-order term", parameter(curve)});
  } else if (c[1] > 0) {
    // This law counts as exponential only if, at the largest size, most growth is the
    // exponential's.
    entrants.push_back({c[1] >= std::max(c[2], 1.0) ? side : GrowthClass::undecided, curve.misfit,
                        "a polynomial factor", parameter(curve)});
  }
}

}  // namespace

double FittedLaw::log_cost(double size) const {
  const double value = line.at(abscissa(law, size));
  return law == Law::logarithmic ? std::log(std::max(value, 1e-300)) : value;
}

std::vector<Datum> data_of(const std::vector<Point>& points) {
  std::vector<Datum> data;
  data.reserve(points.size());
  for (const Point& point : points) {
    data.push_back({point.size, point.level.log_cost, 1 / point.variance, point.level.at_least});
  }
  return data;
}

FittedLaw fit_law(Law law, const std::vector<Datum>& data) {
  SATAUDIT_REQUIRE(data.size() >= 2);
  std::vector<Datum> straightened = data;
  for (Datum& datum : straightened) {
    datum.x = abscissa(law, datum.x);
    if (law != Law::logarithmic) continue;
    datum.y = std::exp(datum.y);
    datum.weight /= datum.y * datum.y;
  }
  FittedLaw fitted{law, fit_line(straightened)};
  for (const Datum& datum : data) fitted.misfit += datum.misfit(fitted.log_cost(datum.x));
  if (std::isnan(fitted.misfit)) fitted.misfit = std::numeric_limits<double>::infinity();
  return fitted;
}

std::string_view name_of(GrowthClass growth) {
  return growth == GrowthClass::polynomial    ? "polynomial"
         : growth == GrowthClass::exponential ? "exponential"
                                              : "undecided";
}

Contest hold_contest(const std::vector<Datum>& data, bool replicated) {
  SATAUDIT_REQUIRE(data.size() >= 3);
  const auto measured = static_cast<double>(std::ranges::count(data, false, &Datum::at_least));
  const FittedLaw polynomial = fit_law(Law::polynomial, data);
  std::vector<Entrant> entrants{{GrowthClass::polynomial, polynomial.misfit},
                                {GrowthClass::exponential, fit_law(Law::exponential, data).misfit},
                                {GrowthClass::polynomial, fit_law(Law::logarithmic, data).misfit}};
  if (measured >= 5) {
    enter_longer_laws(entrants, Law::polynomial, data);
    enter_longer_laws(entrants, Law::exponential, data);
  }
  std::erase_if(entrants, [](const Entrant& entrant) {
    return std::isnan(entrant.misfit) || entrant.parameter < 0;
  });
  if (entrants.empty()) return {};

  Contest contest;
  const auto score = [&](const Entrant& entrant) {
    return entrant.misfit / contest.variance_factor +
           (entrant.extra_term.empty() ? 0 : price_of_a_term);
  };
  // The noise is estimated from the law that fits best; the scores are then taken in units of that
  // noise.
  std::ranges::stable_sort(entrants, {}, score);
  contest.misfit = entrants[0].misfit;
  contest.freedom = measured - (entrants[0].extra_term.empty() ? 2 : 3);
  contest.variance_factor =
      variance_factor(contest.misfit, contest.freedom, replicated, contest_tail);
  if (!std::isfinite(contest.variance_factor)) return contest;
  std::ranges::stable_sort(entrants, {}, score);

  const double margin = std::pow(normal_limit(contest_tail), 2);
  const auto best = std::ranges::find_if(
      entrants, [](const Entrant& entrant) { return entrant.side != GrowthClass::undecided; });
  if (best == entrants.end() || score(*best) > score(entrants[0]) + margin) return contest;
  const bool contested = std::ranges::any_of(entrants, [&](const Entrant& rival) {
    return rival.side != best->side && rival.side != GrowthClass::undecided &&
           score(rival) <= score(*best) + margin;
  });
  if (contested || polynomial.line.slope <= 0) return contest;

  // Start-up time on top of a low polynomial is so common that this law can block an exponential
  // winner without paying for its extra term.
  for (const Entrant& rival : entrants) {
    if (best->side != GrowthClass::exponential || rival.side != GrowthClass::polynomial ||
        rival.extra_term != constant_overhead || rival.parameter > highest_common_degree)
      continue;
    const double worse = (rival.misfit - best->misfit) / contest.variance_factor;
    if (worse < margin) contest.overhead_degree = rival.parameter;
    const bool short_rise = data.back().y - data.front().y < std::log(20);
    if (worse < (short_rise ? margin : -1)) return contest;
  }
  contest.winner = best->side;
  contest.extra_term = best->extra_term;
  contest.parameter = best->parameter;
  return contest;
}

}  // namespace sataudit::complexity
