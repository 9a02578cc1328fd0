// The formats of particular tools: BenchExec, runsolver, Google Benchmark, hyperfine and `scale`
// itself. The other steps of reading a table go by general rules.
#pragma once

#include "complexity/csv/columns.hpp"

namespace sataudit::complexity {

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

}  // namespace sataudit::complexity
