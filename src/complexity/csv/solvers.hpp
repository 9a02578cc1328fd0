// Decides which solver each row belongs to, and warns where runs may be grouped wrongly.
#pragma once

#include "complexity/csv/runs.hpp"

namespace sataudit::complexity {

// A solver's name for each row; all are empty if there is one solver. Where the rows are named by
// `programs`, their arguments other than the size tell solvers apart too.
std::vector<std::string> solvers_of_rows(const Sheet& sheet, const Columns& columns,
                                         const std::vector<double>& sizes, bool programs);

// Notes the solvers with too few sizes for a fit, since such a name may be misspelt or may not be a
// solver's at all. Throws Error if that holds for every solver.
void question_solvers(Sheet& sheet, const Columns& columns, const std::vector<Series>& all);

// Notes each column that sorts the runs into a few groups, and is neither in `columns` nor among
// `statuses`. It may hold solvers or statuses under an unknown header.
void note_unused_columns(Sheet& sheet, const Columns& columns, const ColumnList& statuses,
                         const std::vector<double>& sizes, const std::vector<std::string>& solvers);

}  // namespace sataudit::complexity
