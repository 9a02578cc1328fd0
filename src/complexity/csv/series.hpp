// The runs of one solver in a table.
#pragma once

#include <string>
#include <vector>

#include "complexity/fit/sample.hpp"

namespace sataudit::complexity {

struct Series {
  std::string solver;  // empty if the table has only one
  std::string cost_name;
  std::vector<Observation> runs;
  bool said_finished = false;  // a column says so of the runs that are not censored
  bool bounds_given = false;   // as in ">60", so that they are no penalties
  // A cost of unfinished runs that may be a penalty, such as ten times the limit; 0 if none may be.
  double possible_penalty = 0;
  // A cost from which runs may have been cut off, although they count as finished; or 0.
  double possible_cutoff = 0;
};

}  // namespace sataudit::complexity
