#include "complexity/worst/series.hpp"

#include <cmath>

namespace sataudit::complexity {
namespace {

// Shorter formulas are mostly special cases.
constexpr double least_length = 16;

double log_sum(double a, double b) {
  return std::max(a, b) + std::log1p(std::exp(-std::abs(a - b)));
}

// Goes back from the end of the series by so many steps of the ratio, and returns that index.
std::optional<std::size_t> start_of_rise(const std::vector<Measured>& series, PlaceId place,
                                         const Yardstick& yardstick, const Margins& margins,
                                         int steps) {
  const auto ratio = [&](std::size_t i) {
    return std::log(series[i].at(place)) - yardstick.log_lenient_value(series[i].extent);
  };
  std::size_t end = series.size() - 1;
  for (std::size_t at = end; steps > 0;) {
    if (at-- == 0 || series[at].at(place) < margins.floor ||
        series[at].extent.length() < least_length || std::isnan(ratio(at)))
      return std::nullopt;
    const double rise = ratio(end) - ratio(at);
    if (rise < std::log(margins.step)) continue;
    const double widening = std::log(series[end].extent.length() / series[at].extent.length());
    const double allowed = yardstick.log_allowance(series[at].extent, series[end].extent);
    if (!(widening > 0 && rise >= allowed + margins.exponent * widening)) return std::nullopt;
    end = at;
    --steps;
  }
  return end;
}

}  // namespace

PlaceId place_id(const CountedUnit& unit, std::uint32_t place) {
  return derive_seed(0, unit.name) << 32 | place;
}

Extent extent_in(const Formula& formula) {
  return {static_cast<double>(formula.variables()), static_cast<double>(formula.size()),
          static_cast<double>(formula.literals().size())};
}

double Measured::at(PlaceId place) const {
  const auto found = places.find(place);
  return found == places.end() ? 0 : found->second;
}

PlaceId Measured::busiest() const {
  const auto found =
      std::ranges::max_element(places, {}, [](const auto& each) { return each.second; });
  return found == places.end() ? 0 : found->first;
}

Measured measured(const Extent& extent, Work work, const Measured* start) {
  Measured result{extent, std::move(work)};
  for (const CountedUnit& unit : result.work.counts->units) {
    const PlaceId first = place_id(unit, 0);
    for (const auto& [place, count] : unit.counts) {
      const double beyond =
          static_cast<double>(count) - (start != nullptr ? start->at(first | place) : 0);
      if (beyond > 0) result.places[first | place] = beyond;
    }
  }
  return result;
}

// A product of d falling factors is, on average, (d - 1) / 2 below the first.
Yardstick::Yardstick(std::optional<Bound> bound, bool reading_is_free)
    : bound_(std::move(bound)), reading_is_free_(reading_is_free) {
  if (!bound_ || bound_->superpolynomial()) return;
  const auto shift = [](double log_gain) {
    return std::clamp((log_gain / std::log(10) + 1) / 2, 0.0, 10.0);
  };
  variable_shift_ = shift(bound_->log_value(1e9, 10) - bound_->log_value(1e8, 10));
  clause_shift_ = shift(bound_->log_value(10, 1e9) - bound_->log_value(10, 1e8));
}

double Yardstick::log_value(const Extent& extent) const {
  if (!bound_) return std::log(extent.length());
  const double value = bound_->log_value(extent.variables, extent.clauses);
  if (!reading_is_free_) return value;
  return std::isnan(value) ? std::log(extent.length()) : log_sum(value, std::log(extent.length()));
}

double Yardstick::log_lenient_value(const Extent& extent) const {
  return log_value({std::max(extent.variables - variable_shift_, 1.0),
                    std::max(extent.clauses - clause_shift_, 1.0), extent.literals});
}

// A claim such as 2^n is usually meant up to a polynomial factor. It is allowed n^3, or n passes
// over the formula if that is more. One such as 2^n*m has named its factor, and only takes a clause
// as one step.
double Yardstick::log_allowance(const Extent& from, const Extent& to) const {
  if (!bound_ || !bound_->superpolynomial()) return 0;
  const double of_variables = std::log(to.variables / from.variables);
  const double of_length = std::log(to.length() / from.length());
  if (bound_->uses_clauses())
    return std::max(0.0,
                    std::log(to.literals / from.literals) - std::log(to.clauses / from.clauses));
  return std::max(3 * of_variables, of_variables + of_length);
}

std::optional<Rise> find_rise(const std::vector<Measured>& series, const Yardstick& yardstick,
                              const std::vector<Rival>& rivals, const Margins& margins, int steps) {
  std::optional<Rise> best;
  if (series.empty()) return best;
  const Measured& last = series.back();
  for (const auto& [place, count] : last.places) {
    if (best && count <= last.at(best->place)) continue;
    const auto from = start_of_rise(series, place, yardstick, margins, steps);
    if (!from) continue;
    const double first_count = series[*from].at(place);
    const double first_bound = yardstick.log_value(series[*from].extent);
    const double last_ratio = std::log(count) - yardstick.log_value(last.extent);
    const bool is_matched = std::ranges::any_of(rivals, [&](const Rival& rival) {
      return rival.log_bound <= first_bound && rival.peak >= first_count &&
             std::log(rival.peak) - rival.log_bound >
                 last_ratio - (steps - 1) * std::log(margins.step);
    });
    if (is_matched) continue;
    best = {place, *from, *from};
    for (int more = steps + 1;
         const auto earlier = start_of_rise(series, place, yardstick, margins, more); ++more)
      best->earliest = *earlier;
    const Measured& first = series[best->earliest];
    best->factor =
        std::exp(last_ratio - std::log(first.at(place)) + yardstick.log_value(first.extent));
  }
  return best;
}

Axis axis_of(const std::vector<Measured>& series) {
  // Work that is steeper than this in the variables is likely to be exponential in them.
  constexpr double steep = 8;
  if (series.empty()) return {};
  const Measured& middle = series[(series.size() - 1) / 2];
  const Measured& last = series.back();
  const double of_variables = std::log(last.extent.variables / middle.extent.variables);
  const double of_clauses = std::log(last.extent.clauses / middle.extent.clauses);
  const double of_work = std::log((last.at(last.busiest()) + 1) / (middle.at(last.busiest()) + 1));
  const bool is_steep = of_work > steep * of_variables && of_clauses < 3.5 * of_variables;
  return {of_clauses > 1.3 * of_variables && !is_steep ? 'm' : 'n'};
}

Growth growth_of(const std::vector<Measured>& series, PlaceId place, double floor) {
  const Axis axis = axis_of(series);
  std::vector<Observation> observations;
  for (const Measured& each : series) {
    if (each.at(place) < floor) {
      observations.clear();
    } else {
      observations.push_back({axis.of(each.extent), each.at(place), false, each.extent.variables,
                              each.extent.clauses});
    }
  }
  return fit_growth(observations);
}

// While a polynomial's highest term takes over from the others, its log-log plot bends upwards as
// an exponential's does. So the cost must rise by a large factor, and end at a high exponent.
bool outgrows_polynomials(const Growth& growth) {
  constexpr double least_rise = 300;
  constexpr double least_exponent = 7;
  if (growth.best != GrowthClass::exponential) return false;
  const double rate = growth.exponential().fit.best.line.slope;
  return rate * (growth.largest - growth.smallest) >= std::log(least_rise) &&
         rate * growth.largest >= least_exponent;
}

}  // namespace sataudit::complexity
