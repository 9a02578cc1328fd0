// The files of BenchExec and runsolver, which are not a row a run, turned into tables that are.
// Each function gives nothing for a file of another form.
#pragma once

#include "complexity/csv/sheet.hpp"
#include "complexity/csv/table_options.hpp"

namespace sataudit::complexity {

// What table-generator writes: three lines of headers, and the run sets side by side. Adds
// BenchExec's words for an answer to the options.
std::optional<Sheet> benchexec_table(std::string_view text, const std::string& name,
                                     TableOptions& options);

// The KEY=VALUE files of `runsolver -v`, joined by `cat`, or with their names by `grep` or `tail`.
std::optional<Sheet> runsolver_table(std::string_view text, const std::string& name);

}  // namespace sataudit::complexity
