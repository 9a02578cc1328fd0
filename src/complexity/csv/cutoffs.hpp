// Runs that were stopped without a mark, and penalties that stand in for costs.
#pragma once

#include "complexity/csv/series.hpp"
#include "complexity/csv/sheet.hpp"

namespace sataudit::complexity {

// Censors the runs that reach `cutoff`. Without one, it censors a plain pile of costs and notes
// that, throws Error at a strong one, and notes a slight one.
void settle_cutoffs(Sheet& sheet, std::vector<Series>& all, std::optional<double> cutoff);

// As if its possible cut-off were one, or a penalty.
Series with_cutoff(Series series);

// The runs with no more taken from a possible penalty than that they outlasted all that finished.
std::vector<Observation> without_penalty(const Series& series);

}  // namespace sataudit::complexity
