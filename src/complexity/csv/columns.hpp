// Decides, from the options and the headers, which columns hold the size, the cost and the solver.
#pragma once

#include "complexity/csv/sheet.hpp"
#include "complexity/csv/table_options.hpp"

namespace sataudit::complexity {

struct Columns {
  std::size_t size = 0;
  bool size_in_name = false;  // the size column holds names, such as "rand-20-3.cnf"
  ColumnList costs;
  ColumnList solvers;
  std::optional<std::size_t> name;  // of the instance
  std::optional<std::size_t> variables;
  std::optional<std::size_t> clauses;
  std::optional<std::size_t> unit;   // of each row's cost
  std::optional<std::size_t> limit;  // on each row's cost

  bool has(std::size_t column) const;
};

// Keywords for a size, and for numbers that vary between runs but are not sizes.
inline constexpr std::string_view size_words = "n|size|variables|vars|nvars|numvars";
inline constexpr std::string_view not_size_words =
    "seed|run|rep|repeat|repeats|repetition|replicate|trial|try|sample|index|id|threads|jobs";

// Whether these cells name both a size and a cost, and so could be the header.
bool names_size_and_cost(const std::vector<std::string>& header, const TableOptions& options);

// Finds a column by its header, with or without a unit, or by its number from 1. Throws Error.
std::size_t column_named(const Sheet& sheet, const std::string& name);

// The one candidate for a `role`, "size" or "cost". Throws Error if there are none or several.
std::size_t sole_or_ask(const Sheet& sheet, const ColumnList& candidates, std::string_view role);

// Notes the columns that were passed over. Throws Error if two are equally likely.
Columns find_columns(Sheet& sheet, const TableOptions& options);

}  // namespace sataudit::complexity
