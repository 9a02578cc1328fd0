// Which columns of someone's table hold the size, the cost and the solver.
#pragma once

#include "complexity/csv/sheet.hpp"
#include "complexity/csv/table_options.hpp"

namespace sataudit::complexity {

struct Columns {
  std::size_t size = 0;
  bool size_in_name = false;  // that column holds names, such as "rand-20-3.cnf"
  ColumnList costs;
  ColumnList solvers;
  std::optional<std::size_t> name;  // of the instance
  std::optional<std::size_t> variables;
  std::optional<std::size_t> clauses;
  std::optional<std::size_t> unit;   // of each row's cost
  std::optional<std::size_t> limit;  // on each row's cost

  bool has(std::size_t column) const;
};

// Lists for Words: what a size is called, and numbers that vary but are no size.
inline constexpr std::string_view size_words = "n|size|variables|vars|nvars|numvars";
inline constexpr std::string_view not_size_words =
    "seed|run|rep|repeat|repeats|repetition|replicate|trial|try|sample|index|id|threads|jobs";

// Whether this line could be the header.
bool names_size_and_cost(const std::vector<std::string>& header, const TableOptions& options);

// By its header, with or without a unit, or by its number from 1. Throws Error.
std::size_t column_named(const Sheet& sheet, const std::string& name);

// Notes a choice between columns that rests on a preference. Throws Error where there is none.
Columns find_columns(Sheet& sheet, const TableOptions& options);

}  // namespace sataudit::complexity
