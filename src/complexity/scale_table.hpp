// `scale` for measurements that someone else has made: a fit and a verdict for each solver.
#pragma once

#include "complexity/csv/measurements.hpp"
#include "complexity/scale.hpp"

namespace sataudit::complexity {

// Of the options it takes the claim, the quantile and the seed. Throws Error.
Scaling scale_table(const Measurements& table, const ScaleOptions& options);

}  // namespace sataudit::complexity
