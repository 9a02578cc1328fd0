// How a cost grows: the fitted laws with bootstrap intervals, their predictions of the larger sizes
// from the smaller, and the class. The split and the bootstrap follow Mu and Hoos, "On the
// Empirical Time Complexity of Random 3-SAT at the Phase Transition".
#pragma once

#include <optional>

#include "complexity/fit/laws.hpp"

namespace sataudit::complexity {

struct Fit {
  FittedLaw best;
  std::vector<FittedLaw> replicates;

  // With 95% intervals: the exponent, the base, or what the logarithmic law adds per doubling.
  Interval parameter() const;
  Interval cost(double size) const;
};

struct Model {
  enum class Prediction { untested, consistent, too_high, too_low };

  Fit fit;
  Prediction prediction = Prediction::untested;
  // Unless untested: the fit to the smaller sizes alone, and predicted over measured cost at the
  // larger ones, as a geometric mean.
  Fit of_smaller;
  Interval ratio;
};

// "consistent", "over-predicts", "under-predicts" or "untested".
std::string_view name_of(Model::Prediction prediction);

struct Growth {
  Sample sample;
  double quantile = 0.5;
  GrowthClass best = GrowthClass::undecided;

  // Polynomial, exponential, then logarithmic if that fits about as well as the polynomial. Empty
  // if fewer than three sizes are measured; what follows is then unset.
  std::vector<Model> models;
  double smallest = 0;  // the fits leave out sizes below this, where no one law fits them all
  double split = 0;     // the largest size from which the rest are predicted; 0 if none is
  double largest = 0;   // the largest size whose quantile is measured, not a lower bound
  Contest contest;
  bool grows = false;

  // If the class is undecided, either of these should decide it: measuring up to `size_needed`, or
  // `runs_needed` times as many runs.
  std::optional<double> size_needed;
  std::optional<double> runs_needed;

  const Model& polynomial() const { return models.at(0); }
  const Model& exponential() const { return models.at(1); }
};

Growth fit_growth(const std::vector<Observation>& observations, double quantile = 0.5,
                  std::uint64_t seed = 1);

}  // namespace sataudit::complexity
