// Reads measurements from a table that a spreadsheet, a script or a benchmarking tool has saved.
// This is the entry point of the folder, and measurements.cpp calls the other steps in order.
//
// The reader never guesses silently. What the table leaves open is either an Error or is decided
// with a note, and both name the option that settles it.
#pragma once

#include "complexity/csv/table_options.hpp"
#include "complexity/fit/sample.hpp"

namespace sataudit::complexity {

// The runs of one solver.
struct Series {
  std::string solver;  // empty if the table has only one
  std::string cost_name;
  std::vector<Observation> runs;
  bool said_finished = false;  // a status says that the uncensored runs finished
  bool bounds_given = false;   // censored costs are known to be limits, as in ">60", not penalties
  // A cost of unfinished runs that may be a penalty, such as ten times the limit; or 0.
  double possible_penalty = 0;
  // A cost from which runs may have been cut off, although they count as finished; or 0.
  double possible_cutoff = 0;
};

struct Measurements {
  std::string name;  // of the file
  std::string size_name;
  std::vector<Series> series;  // at least one, in the order of the table
  std::vector<std::string> notes;
};

// Throws Error with a message of the form "NAME:LINE: cause".
Measurements parse_measurements(std::string bytes, const std::string& name,
                                TableOptions options = {});

}  // namespace sataudit::complexity
