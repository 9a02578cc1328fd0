// Which solver each row of a table belongs to.
#pragma once

#include "complexity/csv/columns.hpp"

namespace sataudit::complexity {

// A name for each row, whose size is in `sizes`; all are empty if there is one solver. Where the
// names are those of `programs`, their other arguments tell solvers apart too.
std::vector<std::string> solvers_of_rows(const Sheet& sheet, const Columns& columns,
                                         const std::vector<double>& sizes, bool programs);

// Notes each column that sorts the runs into a few kinds, and is neither in `columns` nor among
// `statuses`. It may hold solvers or statuses under a header that is not known.
void note_unused_columns(Sheet& sheet, const Columns& columns, const ColumnList& statuses,
                         const std::vector<double>& sizes, const std::vector<std::string>& solvers);

}  // namespace sataudit::complexity
