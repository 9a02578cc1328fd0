// `scale --from`: fits the runs in a table, and judges the claim for each solver. Where the table
// can be read in two ways that give different verdicts, the claim is inconclusive.
#pragma once

#include "complexity/csv/measurements.hpp"
#include "complexity/scale.hpp"

namespace sataudit::complexity {

// Uses only the claim, the quantile and the seed from the options. Throws Error.
Scaling scale_table(const Measurements& table, const ScaleOptions& options);

}  // namespace sataudit::complexity
