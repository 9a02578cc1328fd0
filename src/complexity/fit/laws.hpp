// Laws of growth, and the contest between the polynomial and the exponential ones.
//
// Real costs seldom follow a*n^b or a*b^n exactly: start-up time bends a polynomial until it looks
// exponential. So each class also enters laws with one more term, which must pay for that term with
// a much better fit, and a class is named only if its best law clearly beats the other's.
#pragma once

#include <string_view>
#include <vector>

#include "complexity/fit/regression.hpp"
#include "complexity/fit/sample.hpp"

namespace sataudit::complexity {

enum class Law {
  polynomial,   // a * n^b
  exponential,  // a * b^n
  logarithmic,  // a + b * log2(n)
};

struct FittedLaw {
  Law law = Law::polynomial;
  Line line;  // log(cost) against log(n) or n; for the logarithmic law, cost against log2(n)
  double misfit = 0;

  double log_cost(double size) const;
};

// One datum for each point: the size, the logarithm of the cost, and its weight.
std::vector<Datum> data_of(const std::vector<Point>& points);

// Requires two sizes.
FittedLaw fit_law(Law law, const std::vector<Datum>& data);

enum class GrowthClass { polynomial, exponential, undecided };

std::string_view name_of(GrowthClass growth);

struct Contest {
  GrowthClass winner = GrowthClass::undecided;
  std::string_view extra_term;  // what the best law adds to its plain form, if anything
  double parameter = 0;         // with an extra term, the exponent or base of that law
  double misfit = 0;            // of the best law
  double freedom = 0;           // the degrees of freedom of that misfit
  // If the exponential leads: the degree of a low polynomial with a constant overhead that fits
  // about as well, or 0.
  double overhead_degree = 0;
  double variance_factor = 1;  // by which the test widened the noise
};

// Requires three measured sizes.
Contest hold_contest(const std::vector<Datum>& data, bool replicated);

}  // namespace sataudit::complexity
