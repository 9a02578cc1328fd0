// The options of `scale --from` that say how to read a table. The reader works out from the table
// whatever is left empty here.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace sataudit::complexity {

struct TableOptions {
  // Columns, each by its header or by its number from 1.
  std::string size;
  std::vector<std::string> costs;  // several get a fit each
  std::string censored;
  std::string clauses;
  std::vector<std::string> statuses;  // "none" ignores all statuses
  std::vector<std::string> solvers;   // "none" fits all runs together

  std::vector<std::string> finished;  // statuses of finished runs; "blank" is the empty cell
  std::vector<std::string> unfinished;
  std::optional<double> cutoff;  // the cost at which runs were stopped; infinite if there was none
  std::string size_pattern;      // finds the size in a name
  std::optional<char> decimal_mark;
};

}  // namespace sataudit::complexity
