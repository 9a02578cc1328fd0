// Removes rows of totals and averages, which would otherwise be fitted as if they were runs.
#pragma once

#include "complexity/csv/columns.hpp"

namespace sataudit::complexity {

// Leaves out, with a note, rows that are called "Total", "mean" or the like, and a first or last
// row that is the sum or the mean of the others whatever it is called.
void leave_out_totals(Sheet& sheet, const Columns& columns);

}  // namespace sataudit::complexity
