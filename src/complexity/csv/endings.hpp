// Decides whether each run finished, from columns of statuses, yes/no flags and exit codes. A cell
// that is not understood is an error, because a timeout that passes for a finished run would make
// the solver look faster than it is.
#pragma once

#include <map>

#include "complexity/csv/columns.hpp"

namespace sataudit::complexity {

enum class RowEnding {
  unstated,
  finished,
  failed,   // the run crashed or never started, so without a cost it tells nothing
  cut_off,  // the run reached a limit, or gave up
};

struct StatusColumn {
  std::size_t column = 0;
  // For each distinct cell of the sheet; nothing if the cell is not understood.
  std::map<std::string_view, std::optional<RowEnding>> meanings;
};

// The columns that say how the runs ended whose costs are in column `cost`.
std::vector<StatusColumn> find_status_columns(const Sheet& sheet, const Columns& columns,
                                              std::size_t cost, const TableOptions& options);

// What a word means in place of a cost, or in a column of statuses.
std::optional<RowEnding> ending_by_word(std::string_view cell, const TableOptions& options);

// Whether a header is about the instance or a later check, and not about the run, as "expected
// result" and "model_validator_status" are.
bool is_not_about_the_run(const Words& title);

// The value of "yes", "0", "TRUE" and the like.
std::optional<bool> truth_of(std::string_view cell);

}  // namespace sataudit::complexity
