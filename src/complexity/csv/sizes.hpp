// Reads the size of each run, from a column of numbers or from names such as "rand-20-3.cnf",
// "BM_Solve/100" or "./solve 100".
#pragma once

#include "complexity/csv/columns.hpp"

namespace sataudit::complexity {

// One size for each row that remains. A row without a size is left out if there is a `pattern`, or
// if the rows are named by `programs` with their arguments. Otherwise it is an Error.
std::vector<double> read_sizes(Sheet& sheet, const Columns& columns, const std::string& pattern,
                               bool programs);

// The name with '#' for each number: "rand-#-#.cnf". Names of one shape are compared together.
std::string shape_of(std::string_view name);

// Each row's cell with "{n}" for the number that always equals the row's size.
std::vector<std::string> without_sizes(const Sheet& sheet, std::size_t column,
                                       const std::vector<double>& sizes);

}  // namespace sataudit::complexity
