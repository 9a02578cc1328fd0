// Handles runs that were stopped at a limit but are not marked so, and penalties such as PAR2,
// which charge an unfinished run a multiple of the limit.
#pragma once

#include "complexity/csv/measurements.hpp"
#include "complexity/csv/sheet.hpp"

namespace sataudit::complexity {

// Censors the runs that reach `cutoff`. Without a cutoff, it looks for a ceiling in the costs:
// conclusive evidence censors the runs, strong evidence is an Error, and slight evidence is a note.
void settle_cutoffs(Sheet& sheet, std::vector<Series>& all, std::optional<double> cutoff);

// The series as it would be if runs were stopped at its `possible_cutoff`.
Series with_cutoff(Series series);

// The runs, with each `possible_penalty` lowered to the largest cost of a finished run.
std::vector<Observation> without_penalty(const Series& series);

}  // namespace sataudit::complexity
