// What the columns and rows mean in the tables of Google Benchmark, hyperfine and `scale` itself.
#pragma once

#include "complexity/csv/sheet.hpp"
#include "complexity/csv/table_options.hpp"

namespace sataudit::complexity {

enum class Writer {
  unknown,
  timer,  // hyperfine or Google Benchmark: a row is named by a program and its arguments
  scale,
};

// Tells the writer by the header. Fills in the options that the user has left open, and removes
// rows that are no measurements.
Writer follow_writer(Sheet& sheet, TableOptions& options);

// The start of the headers of the counts of a single run, to which `censored` does not apply.
inline constexpr std::string_view one_run_prefix = "one_run_";

}  // namespace sataudit::complexity
