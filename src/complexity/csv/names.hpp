// The size in a name such as "rand-20-3.cnf", "BM_Solve/100" or "./solve 100".
//
// Names that differ only in their numbers have one shape. Among those, the size is the one number
// that varies and does not merely count, or the one that is called n.
#pragma once

#include <map>

#include "complexity/csv/sheet.hpp"

namespace sataudit::complexity {

// "rand-#-#.cnf".
std::string shape_of(std::string_view name);

// The size of each name in the column, by `pattern` if there is one. Notes an example. A row whose
// name has no size is left out if there is a pattern, or if the names are those of `programs` with
// their arguments. Otherwise it throws Error, as any doubt does.
std::map<std::string, double, std::less<>> sizes_in_names(Sheet& sheet, std::size_t column,
                                                          const std::string& pattern,
                                                          bool programs);

// Each row's cell with "{n}" for the number that is always the size. `sizes` has one for each row.
std::vector<std::string> without_sizes(const Sheet& sheet, std::size_t column,
                                       const std::vector<double>& sizes);

}  // namespace sataudit::complexity
