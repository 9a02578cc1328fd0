// How fast cost / bound rises, after allowing for the lower-order term that favours the bound most.
#pragma once

#include <vector>

#include "complexity/fit/regression.hpp"
#include "complexity/fit/sample.hpp"

namespace sataudit::complexity {

struct Ratio {
  Datum datum;  // the size, and the logarithm of cost / bound
  double log_bound = 0;
};

struct Excess {
  Interval exponent;         // what is left of the rise with the best-fitting lower-order term
  bool significant = false;  // no such term explains the rise, at 99.9% confidence
};

// The ratio goes as size^exponent, or as bound^exponent if the bound is `steep` (superpolynomial).
// `replicated` is as in Sample. Both functions require three sizes.
Excess measure_excess(const std::vector<Ratio>& ratios, bool steep, bool replicated);
// The exponent without any lower-order term.
Interval plain_excess(const std::vector<Ratio>& ratios, bool steep, bool replicated);

}  // namespace sataudit::complexity
