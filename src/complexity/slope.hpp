// What a quick climb through one family tells of a solver's time, and the study that follows from
// it. Nothing here runs a solver or reads a clock.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "complexity/bound/bound.hpp"
#include "complexity/fit/sample.hpp"

namespace sataudit::complexity {

struct Climb {
  std::string family;
  int step = 1;                   // sizes between its multiples give no new formulas
  int largest = 1'000'000;        // size that the family makes and the solver takes
  double start_up = 0;            // seconds on a formula of one clause
  double usual_noise = 0.3;       // of the family, for most solvers; see Slope::noise
  std::vector<Observation> runs;  // by size; one that was cut off has the time until then

  // Whether the time of this run is mostly that of starting.
  bool hides(const Observation& run) const { return !run.censored && run.cost <= 1.5 * start_up; }
  // The nearest that gives new formulas.
  int size_near(double size) const;
};

// A power law through the time beyond starting, at the last runs of a climb.
struct Slope {
  double exponent = 0;  // of the size
  double error = 0;     // the standard error of that
  double noise = 0;     // the standard deviation of the logarithm of one run
  double seconds = 0;   // beyond starting, at the last size
  Observation from;     // the first and the last of those runs
  Observation to;
};

// Nothing unless the time has risen clear of starting, and two sizes were run.
std::optional<Slope> slope_of(const Climb& climb);

// Those that have a slope, by how surely they outgrow the bound.
std::vector<Climb> by_steepness(std::vector<Climb> climbs, const std::optional<Bound>& bound);

// How clearly a study would show growth beyond a low polynomial: a steep slope under much noise
// proves little. Zero if there is no such growth. Requires a slope.
double clarity(const Climb& climb);

struct Ladder {
  std::vector<int> sizes;
  int runs = 0;  // a size
};

// From where starting no longer hides the growth, to a little beyond where `seconds` of CPU time
// should be used up. Requires a slope.
Ladder ladder_for(const Climb& climb, double seconds);

}  // namespace sataudit::complexity
