// Turns each row of a table into a run: a size, a cost, and whether the run is censored, which
// means that it did not finish and its cost is only a lower bound.
#pragma once

#include "complexity/csv/endings.hpp"
#include "complexity/csv/measurements.hpp"

namespace sataudit::complexity {

// Reads column `cost` into a series for each solver. `sizes` and `solvers` have an entry for each
// row. Notes the runs that it censors or leaves out. Throws Error.
std::vector<Series> read_runs(Sheet& sheet, const Columns& columns, std::size_t cost,
                              const std::vector<StatusColumn>& statuses,
                              const std::vector<double>& sizes,
                              const std::vector<std::string>& solvers, const TableOptions& options);

}  // namespace sataudit::complexity
