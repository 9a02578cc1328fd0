// The steps of reading a table, in the order in which measurements.cpp takes them. Each is in a
// file of its own. The first finds the table in a file: its delimiter, and its header below any
// title.
#pragma once

#include "complexity/csv/columns.hpp"
#include "complexity/csv/endings.hpp"
#include "complexity/csv/measurements.hpp"
#include "complexity/csv/sheet.hpp"
#include "complexity/csv/table_options.hpp"

namespace sataudit::complexity {

// The sheet has at least one row, and no row is wider than the header. Fills in the options that
// follow from the form of the file. Throws Error.
Sheet find_table(std::string_view text, const std::string& name, TableOptions& options);

// The formats of particular tools: BenchExec, runsolver, Google Benchmark, hyperfine and `scale`
// itself. The other steps of reading a table go by general rules.

// These two rearrange a file into one row for each run, and return nothing for another format.
// BenchExec's table-generator writes three header lines, and its run sets side by side.
std::optional<Sheet> benchexec_table(std::string_view text, const std::string& name,
                                     TableOptions& options);
// `runsolver -v` writes KEY=VALUE lines, a file for each run. `cat`, `grep` or `tail` joins them.
std::optional<Sheet> runsolver_table(std::string_view text, const std::string& name);

enum class Writer {
  unknown,
  timer,  // hyperfine or Google Benchmark, which name a row by a program and its arguments
  scale,
};

// Recognises the tool by the header. Fills in the options that the user has left open, and removes
// rows that are not measurements.
Writer follow_writer(Sheet& sheet, TableOptions& options);

// In the table that `scale` writes, this starts the header of a count from a single run. The column
// `censored` does not apply to such a count.
inline constexpr std::string_view one_run_prefix = "one_run_";

// Removes rows of totals and averages, which would otherwise be fitted as if they were runs.

// Leaves out, with a note, rows that are called "Total", "mean" or the like, and a first or last
// row that is the sum or the mean of the others whatever it is called.
void leave_out_totals(Sheet& sheet, const Columns& columns);

// Reads the size of each run, from a column of numbers or from names such as "rand-20-3.cnf",
// "BM_Solve/100" or "./solve 100".

// One size for each row that remains. A row without a size is left out if there is a `pattern`, or
// if the rows are named by `programs` with their arguments. Otherwise it is an Error.
std::vector<double> read_sizes(Sheet& sheet, const Columns& columns, const std::string& pattern,
                               bool programs);

// The name with '#' for each number: "rand-#-#.cnf". Names of one shape are compared together.
std::string shape_of(std::string_view name);

// Each row's cell with "{n}" for the number that always equals the row's size.
std::vector<std::string> without_sizes(const Sheet& sheet, std::size_t column,
                                       const std::vector<double>& sizes);

// Decides which solver each row belongs to, and warns where runs may be grouped wrongly.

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

// Turns each row of a table into a run: a size, a cost, and whether the run is censored, which
// means that it did not finish and its cost is only a lower bound.

// Reads column `cost` into a series for each solver. `sizes` and `solvers` have an entry for each
// row. Notes the runs that it censors or leaves out. Throws Error.
std::vector<Series> read_runs(Sheet& sheet, const Columns& columns, std::size_t cost,
                              const std::vector<StatusColumn>& statuses,
                              const std::vector<double>& sizes,
                              const std::vector<std::string>& solvers, const TableOptions& options);

}  // namespace sataudit::complexity
