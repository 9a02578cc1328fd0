// What the user has said about a table. Whatever is left open is found, or asked for.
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
  std::vector<std::string> statuses;  // "none" for none
  std::vector<std::string> solvers;   // the same

  std::vector<std::string> finished;  // cells that mean so; "blank" is the empty one
  std::vector<std::string> unfinished;
  std::optional<double> cutoff;  // the cost at which runs were stopped; infinite if there was none
  std::string size_pattern;      // finds the size in a name
  std::optional<char> decimal_mark;
};

}  // namespace sataudit::complexity
