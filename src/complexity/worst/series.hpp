// A series is the work on one family of formulas at rising sizes. These are the rules by which a
// series speaks against a bound.
//
// A bound holds just if the work, divided by the bound, stays below some constant. That ratio may
// rise for a while on one family, as the family comes nearer to the worst case. So a rise counts
// only if it also leaves behind every other formula that has been tried. And since a series keeps
// to one family, a weak search at a small size cannot make a rise.
#pragma once

#include "complexity/bound/bound.hpp"
#include "complexity/fit/growth.hpp"
#include "complexity/measure/gauge.hpp"

namespace sataudit::complexity {

using PlaceId = std::uint64_t;  // of a unit and a place in it
PlaceId place_id(const CountedUnit& unit, std::uint32_t place);

struct Extent {
  double variables = 0;
  double clauses = 0;
  double literals = 0;

  double length() const { return variables + literals; }
};

Extent extent_in(const Formula& formula);

// The work on one formula.
struct Measured {
  Extent extent;
  Work work;
  int size = 0;  // of its recipe
  std::uint64_t seed = 0;
  std::map<PlaceId, double> places;  // the counts, less those of a run that does nothing but start

  double at(PlaceId place) const;
  PlaceId busiest() const;
};

Measured measured(const Extent& extent, Work work, const Measured* start = nullptr);

// What work is compared with.
class Yardstick {
 public:
  // Without a bound, the claim is that some polynomial will do. If `reading_is_free`, the length of
  // the formula is added to the bound, as no claim is meant to leave out reading the input.
  Yardstick(std::optional<Bound> bound, bool reading_is_free);

  const std::optional<Bound>& bound() const { return bound_; }
  // The logarithm of the bound, or without one, of the formula's length.
  double log_value(const Extent& extent) const;
  // The same on a formula that is smaller by a few variables and clauses. A count such as
  // n(n-1)(n-2) rises faster than n^3 at every size, but never faster than (n-2)^3.
  double log_lenient_value(const Extent& extent) const;
  // The logarithm of the factor by which work may outgrow an exponential bound between two sizes.
  double log_allowance(const Extent& from, const Extent& to) const;

 private:
  std::optional<Bound> bound_;
  bool reading_is_free_;
  double variable_shift_ = 0;
  double clause_shift_ = 0;
};

// What the rules need to know of any formula that has been tried.
struct Rival {
  double log_bound = 0;
  double peak = 0;  // the count of its busiest place
};

// What the noise of a measure allows.
struct Margins {
  double floor = 16;      // smaller counts are not told apart
  double step = 2;        // the factor by which the ratio must rise, several times in a row
  double exponent = 0.3;  // of that rise, in the length of the formula; a logarithm stays below it
};

struct Rise {
  PlaceId place = 0;
  std::size_t from = 0;      // the index at which the steps that decide start; they last to the end
  std::size_t earliest = 0;  // the index from which the ratio has risen in the same way
  double factor = 0;         // by which the place's count has outgrown the bound since then
};

// A place whose ratio to the bound has risen by `steps` steps up to the end of the series. It ends
// at least `steps - 1` steps above all rivals that are as small as the start, and as costly.
std::optional<Rise> find_rise(const std::vector<Measured>& series, const Yardstick& yardstick,
                              const std::vector<Rival>& rivals, const Margins& margins, int steps);

// The variables, or the clauses if those grow faster in this series and explain its work.
struct Axis {
  char name = 'n';

  double of(const Extent& extent) const { return name == 'n' ? extent.variables : extent.clauses; }
};

Axis axis_of(const std::vector<Measured>& series);

// The laws fitted to one place's counts, from where those are clear of the floor.
Growth growth_of(const std::vector<Measured>& series, PlaceId place, double floor);

// Whether the growth is exponential over so long a range that only a polynomial of high degree
// could match it.
bool outgrows_polynomials(const Growth& growth);

}  // namespace sataudit::complexity
