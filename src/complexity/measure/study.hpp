// Runs a target on a workload, size after size, and keeps one row a formula.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "complexity/fit/sample.hpp"
#include "complexity/measure/meter.hpp"
#include "complexity/measure/workload.hpp"
#include "support/shard.hpp"

namespace sataudit::complexity {

struct Row {
  std::uint64_t item = 0;  // its place in the study: all formulas of the first size come first
  int size = 0;
  int variables = 0;  // of the formula as the target got it, after any conversion
  std::size_t clauses = 0;
  Reading reading;
};

struct Study {
  Workload workload;
  Meter meter;
  std::vector<int> sizes;  // rising; the workload's ladder if empty
  int runs = 30;           // formulas of each size
  // A size is started only if it looks set to end within this many seconds in all. Without a limit
  // and without timeouts, the rows depend on nothing but the seed.
  double seconds = forever;
  double quantile = 0.5;  // the study ends after two sizes in a row at which this is censored
  std::uint64_t seed = 1;
  int jobs = 1;
  Shard shard;
  Deadline deadline;  // when it passes, the study ends with the rows that it has

  std::vector<Row> done;  // by an earlier, unfinished run of the same study
  std::function<void(const std::vector<Row>&)> on_rows;  // takes all rows, after each batch
  std::function<void(const std::string&)> progress;
};

struct StudyResult {
  std::vector<Row> rows;  // in order of item
  std::string counter;    // the one that is the cost
  std::string stopped;    // why it ended before its last size, unless that was the budget
  bool expired = false;
};

// Throws Error if the very first size cannot be measured.
StudyResult run_study(const Target& target, const Study& study);

// Formula `index` of a size, as the target gets it. It depends on nothing else but the seed.
Formula study_formula(const Target& target, const Study& study, int size, std::uint64_t index);

// The cost of each row.
std::vector<Observation> costs_of(const std::vector<Row>& rows);
// One counter of the first run on each formula.
std::vector<Observation> first_runs_of(const std::vector<Row>& rows, const std::string& counter);
// The counters that the rows have, in the target's order.
std::vector<std::string> counters_of(const std::vector<Row>& rows);

}  // namespace sataudit::complexity
