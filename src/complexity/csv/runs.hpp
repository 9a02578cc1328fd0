// From the rows of a table to runs: the cost of each in one unit, and whether it is only a bound.
#pragma once

#include "complexity/csv/endings.hpp"
#include "complexity/csv/numbers.hpp"
#include "complexity/csv/series.hpp"

namespace sataudit::complexity {

class RunReader {
 public:
  RunReader(Sheet& sheet, const Columns& columns, std::size_t cost, const TableOptions& options,
            const NumberReader& numbers);

  // Adds the run of this row, unless it failed without a cost. Throws Error.
  void read(const Record& row, double size, Series& series);
  // Notes what was decided about the rows so far.
  void conclude();

  ColumnList statuses() const { return endings_.columns(); }

 private:
  double in_first_unit(const Record& row, const Quantity& quantity);
  void apply_limit(const Record& row, Observation& run);

  Sheet& sheet_;
  const Columns& columns_;
  std::size_t cost_;
  const TableOptions& options_;
  const NumberReader& numbers_;
  EndingReader endings_;
  std::optional<std::string> unit_;  // of the first cost
  std::size_t without_cost_ = 0;
  std::size_t at_limit_ = 0;
};

}  // namespace sataudit::complexity
